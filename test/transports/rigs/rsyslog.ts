import { createSocket } from "node:dgram";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { project, write } from "../../support/project.js";
import { need } from "../../support/run.js";
import { certificate } from "./certificates.js";
import { launch, until } from "./program.js";
import { freePort } from "./receiver.js";

const PROPERTIES = {
  facility: "syslogfacility-text",
  severity: "syslogseverity-text",
  version: "protocol-version",
  hostname: "hostname",
  app: "app-name",
  pid: "procid",
  id: "msgid",
  data: "$!rfc5424-sd",
  text: "msg",
};

const property = ([key, name]) => `property(outname="${key}" name="${name}" format="jsonf")`;
const RECORD = `template(name="record" type="list" option.jsonf="on") {
  property(outname="time" name="timereported" dateFormat="rfc3339" format="jsonf")
  ${Object.entries(PROPERTIES).map(property).join("\n")}
}`;

async function freeUdpPort() {
  const socket = createSocket("udp4");
  await once(socket.bind(0, "127.0.0.1"), "listening");
  const { port } = socket.address();
  await once(socket.close(), "close");
  return port;
}

/** The path of one of rsyslog's modules, or an empty text if it is not installed. */
export function rsyslogModule(name) {
  const roots = ["/usr/lib", ...readdirSync("/usr/lib").map((name) => join("/usr/lib", name))];
  return (
    roots.map((root) => join(root, `rsyslog/${name}.so`)).find((path) => existsSync(path)) ?? ""
  );
}

/**
 * A real rsyslogd on a loopback port, with a configuration of its own. Over TLS it demands a client certificate.
 * `options` is what a SyslogAppender needs to reach it. With `textOnly`, it keeps only each message's text, which is quicker.
 */
export async function rsyslog(context, protocol, { textOnly = false } = {}) {
  const program = need(context, "rsyslogd");
  if (protocol === "tls") need(context, "rsyslog's GnuTLS driver", rsyslogModule("lmnsd_gtls"));
  const { certFile, keyFile } = protocol === "tls" ? certificate(context) : {};
  const port = await (protocol === "udp" ? freeUdpPort() : freePort());
  const dir = project();
  const [out, pid] = [join(dir, "out.log"), join(dir, "pid")];
  const module = protocol === "udp" ? "imudp" : "imtcp";
  const keys = `defaultNetstreamDriverCAFile="${certFile}" defaultNetstreamDriverCertFile="${certFile}" defaultNetstreamDriverKeyFile="${keyFile}"`;
  const driver =
    'streamDriver.name="gtls" streamDriver.mode="1" streamDriver.authMode="x509/certvalid"';
  write(dir, {
    "out.log": "",
    "rsyslog.conf": `
      global(workDirectory="${dir}" net.enableDNS="off" ${certFile ? keys : ""})
      module(load="${module}" ${certFile ? driver : ""})
      module(load="mmpstrucdata")
      ${textOnly ? 'template(name="record" type="string" string="%msg%\\n")' : RECORD}
      ruleset(name="received") {
        ${textOnly ? "" : 'action(type="mmpstrucdata" sd_name.lowercase="off")'}
        action(type="omfile" file="${out}" template="record")
      }
      input(type="${module}" address="127.0.0.1" port="${port}" ruleset="received")
      action(type="omfile" file="${dir}/own.log")`,
  });

  let daemon;
  const lines = () => readFileSync(out, "utf8").split("\n").slice(0, -1);
  const self = {
    options: { port, protocol, ...(certFile && { tls: { caFile: certFile, certFile, keyFile } }) },
    async start() {
      daemon = launch(program, ["-n", "-f", join(dir, "rsyslog.conf"), "-i", pid]);
      // It writes the file once its inputs are bound.
      await until(() => existsSync(pid) || daemon.child.exitCode !== null);
      if (!existsSync(pid)) throw new Error(`rsyslogd did not start: ${daemon.err}`);
    },
    stop: () => daemon.stop(),
    /** Its lines, once there are `count` of them. */
    async lines(count) {
      let size = -1;
      await until(() => size !== (size = statSync(out).size) && lines().length >= count);
      return lines();
    },
    async records(count) {
      return (await self.lines(count))
        .map((line) => JSON.parse(line))
        .map((record) => ({ ...record, data: JSON.parse(record.data || "null") }));
    },
  };
  await self.start();
  return self;
}
