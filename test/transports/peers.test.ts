// The optional peers are needed only by the appenders that use them.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { isBuiltin } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import commonjs from "@rollup/plugin-commonjs";
import { build } from "esbuild";
import { rollup } from "rollup";
import { expect, onTestFinished, test } from "vitest";
import webpack from "webpack";
import { HOME } from "../support/paths.js";
import { project } from "../support/project.js";
import { node } from "../support/run.js";
import { mailServer } from "./rigs/mail-server.js";

/** Each bundles main.js into out.cjs, and gives its warnings and errors. */
const BUNDLERS = {
  async esbuild(dir) {
    const options = {
      absWorkingDir: dir,
      entryPoints: ["main.js"],
      outfile: "out.cjs",
      bundle: true,
      platform: "node",
      logLevel: "silent",
    };
    return (await build(options)).warnings;
  },
  async rollup(dir) {
    const warnings = [];
    const plugins = [nodeResolve(), commonjs()];
    const bundle = await rollup({
      input: join(dir, "main.js"),
      external: isBuiltin,
      plugins,
      onwarn: ({ message }) => warnings.push(message),
    });
    await bundle.write({ file: join(dir, "out.cjs"), format: "cjs" });
    return warnings;
  },
  webpack: (dir) =>
    new Promise((done, fail) => {
      const output = { path: dir, filename: "out.cjs" };
      webpack(
        { context: dir, entry: "./main.js", mode: "none", target: "node", output },
        (error, stats) =>
          error
            ? fail(error)
            : done([...stats.compilation.errors, ...stats.compilation.warnings].map(String)),
      );
    }),
};

/** The bundle alone, in a folder from which no package can be found. */
function alone(dir) {
  const cwd = mkdtempSync(join(tmpdir(), "tacet-bundle-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  cpSync(join(dir, "out.cjs"), join(cwd, "out.cjs"));
  return node(["out.cjs"], { cwd, env: { NODE_PATH: "" } });
}

test.for(Object.keys(BUNDLERS))(
  "%s bundles the appenders without the peers, and a missing one is named",
  async (name) => {
    const dir = project({
      "main.js": `
      import { configure, OpenTelemetryAppender, SMTPAppender } from "tacet/node";
      for (const appender of [new SMTPAppender({ to: "ops@example.org", port: ${(await mailServer()).port} }), new OpenTelemetryAppender()]) {
        try { configure({ root: { appenders: [appender] } }); } catch (error) { console.log(error.message); }
      }`,
    });
    expect(await BUNDLERS[name](dir)).toEqual([]);
    const { out, err } = await alone(dir);
    expect(err).toBe("");
    expect(out).toMatch(
      /SMTPAppender needs the package nodemailer, .*npm install nodemailer.* transport\.\n/,
    );
    expect(out).toMatch(
      /OpenTelemetryAppender needs the package @opentelemetry\/api-logs, .* loggerProvider\.\n/,
    );
  },
);

test("an application in one file uses them by passing its own transport and provider", async () => {
  const server = await mailServer();
  const main = `
    import { LoggerProvider } from "@opentelemetry/sdk-logs";
    import { createTransport } from "nodemailer";
    import { configure, getLogger, OpenTelemetryAppender, SMTPAppender } from "tacet/node";
    const transport = createTransport({ host: "127.0.0.1", port: ${server.port}, ignoreTLS: true });
    const loggerProvider = new LoggerProvider({ processors: [{ onEmit: ({ body }) => console.log(body), forceFlush: async () => {} }] });
    configure({ root: { appenders: [new SMTPAppender({ to: "ops@example.org", transport }), new OpenTelemetryAppender({ loggerProvider })] } });
    getLogger("app").error("bundled");`;
  const dir = project({ "main.js": main }, ["nodemailer", "@opentelemetry/sdk-logs"]);
  await BUNDLERS.esbuild(dir);
  expect(await alone(dir)).toMatchObject({ code: 0, out: "bundled\n", err: "" });
  expect(server.mails).toMatchObject([{ subject: "ERROR app: bundled" }]);
});

test("the declarations import no peer", () => {
  const dist = join(HOME, "node_modules/tacet/dist");
  const files = readdirSync(dist, { recursive: true }).filter((name) => /\.d\.c?ts$/.test(name));
  const declarations = files.map((name) => readFileSync(join(dist, name), "utf8")).join("");
  expect(declarations).toContain("class SMTPAppender");
  expect(declarations).not.toMatch(/(from |import\()["'](nodemailer|@opentelemetry)/);
});

test("importing tacet/node and making the appenders loads no network module and opens nothing", async () => {
  const { port } = await mailServer();
  const cwd = project({
    "main.js": `
      const loaded = () => process.moduleLoadList.filter((name) => /^NativeModule (net|tls|dgram|dns)$/.test(name));
      const before = loaded();
      const { OpenTelemetryAppender, SMTPAppender, SocketAppender, SocketHubAppender, SyslogAppender } = await import("tacet/node");
      for (const protocol of ["udp", "tcp", "tls"]) new SyslogAppender({ protocol, port: ${port} });
      new SocketHubAppender({ port: 0 }), new OpenTelemetryAppender();
      new SocketAppender({ port: ${port} }), new SMTPAppender({ port: ${port}, to: "ops@example.org" });
      const added = loaded().filter((name) => !before.includes(name));
      console.log(added, process.listenerCount("beforeExit"));`,
  });
  expect(await node(["main.js"], { cwd })).toMatchObject({ out: "[] 0\n", err: "" });
});
