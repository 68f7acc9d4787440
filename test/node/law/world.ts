// All that is outside the program under test: its disk, its receivers and its operator.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { createServer as createTlsServer } from "node:tls";
import { gunzipSync, gzipSync } from "node:zlib";
import { project } from "../../support/project.js";
import { mailServer } from "../../transports/rigs/mail-server.js";
import { launch, until } from "../../transports/rigs/program.js";

/** A receiver that reads to the end when it is stopped, since TCP cannot tell what else is lost. */
async function receiver(tls = undefined) {
  const streams = [];
  const readers = new Set();
  const connections = new Set();
  const server = (tls ? createTlsServer : createServer)({ ...tls }, (socket) => {
    const index = streams.push("") - 1;
    readers.add(socket);
    socket.on("error", () => {}).on("close", () => readers.delete(socket));
    socket.on("data", (bytes) => (streams[index] += bytes));
  });
  server.on("connection", (socket) => {
    connections.add(socket);
    socket.on("close", () => connections.delete(socket));
  });
  const listen = (port) => once(server.listen(port, "127.0.0.1"), "listening");
  await listen(0);
  const { port } = server.address();
  return {
    port,
    start: () => server.listening || listen(port),
    async stop() {
      // A connection that is still to be accepted would be reset.
      await setImmediate();
      await setImmediate();
      server.close();
      for (const socket of readers) socket.end();
    },
    async text() {
      await this.stop();
      await until(() => connections.size === 0 && readers.size === 0);
      return streams.join(" ");
    },
  };
}

export async function world(prlimit, { cert, key }) {
  const receivers = {
    socket: await receiver(),
    sparedSocket: await receiver(),
    syslog: await receiver({ cert, key }),
  };
  let away = false;
  const busy = Object.assign(new Error("later"), { responseCode: 451 });
  const mail = await mailServer({
    onMailFrom: (_from, _session, done) => done(away ? busy : undefined),
  });
  const ports = Object.fromEntries(
    Object.entries({ ...receivers, mail }).map(([name, { port }]) => [name, port]),
  );
  const source = fs.readFileSync(join(import.meta.dirname, "subject.mjs"), "utf8");
  const dir = project(
    { "subject.mjs": source, "places.json": JSON.stringify({ ports, ca: cert }) },
    ["nodemailer"],
  );
  const app = launch(process.execPath, ["subject.mjs"], dir);

  let steps = 0;
  const answers = () => [...app.out.matchAll(/^done (.*)\n/gm)];
  const send = (step) => app.child.stdin.write(`${JSON.stringify(step)}\n`);
  async function tell(step) {
    send(step);
    steps++;
    await until(() => answers().length === steps || app.child.exitCode !== null);
    if (answers().length < steps) throw new Error(`it ended in ${step.name}: ${app.err}`);
    return answers().at(-1)[1];
  }

  let fromHub = "";
  const client = connect(Number(await tell({ name: "start" })), "127.0.0.1");
  const clientClosed = once(
    client.on("data", (bytes) => (fromHub += bytes)),
    "close",
  );
  await tell({ name: "awaitClient" });

  const names = (appender) =>
    fs.readdirSync(dir).filter((name) => name.startsWith(`${appender}.log`));
  function contents(name) {
    const bytes = fs.readFileSync(join(dir, name));
    return String(name.endsWith(".gz") ? gunzipSync(bytes) : bytes);
  }

  return {
    app,
    tell,
    /** No file of the program's can grow past this size. */
    limitFiles: (size) => execFileSync(prlimit, [`--pid=${app.child.pid}`, `--fsize=${size}:`]),
    async setAway(value) {
      away = value;
      for (const each of Object.values(receivers)) await (away ? each.stop() : each.start());
    },
    /** What logrotate does with `compress`. The pause stands for the time that it takes to start gzip. */
    async rotate(appender) {
      const path = join(dir, `${appender}.log`);
      if (!fs.existsSync(path)) return;
      const moved = `${path}.${steps}`;
      fs.renameSync(path, moved);
      await tell({ name: "log", from: 0, to: 0 });
      fs.writeFileSync(`${moved}.gz`, gzipSync(fs.readFileSync(moved)));
      fs.rmSync(moved);
    },
    async end(step) {
      send(step);
      const [status] = await Promise.all([app.ended, clientClosed]);
      return status;
    },
    /** All that arrived where an appender or its fallback writes, once the program has ended. */
    async arrived(appender) {
      const printed = app.out.split("\n").filter((line) => line.startsWith(`${appender} `));
      return [
        ...names(appender).map(contents),
        ...printed.map((line) => `${line}\n`),
        (await receivers[appender]?.text()) ?? "",
        appender === "hub" ? fromHub : "",
        ...(appender === "mail" ? mail.mails.map(({ text }) => text) : []),
      ].join(" ");
    },
  };
}
