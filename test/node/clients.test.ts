import { readFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { build } from "esbuild";
import { expect, test, vi } from "vitest";
import { ROOT } from "../support/paths.js";
import { project } from "../support/project.js";
import { node } from "../support/run.js";
import { typeErrors } from "../support/types.js";
import { freePort } from "../transports/rigs/receiver.js";
import { compiled } from "./compile.js";
import { linesOf, program, start } from "./program.js";

test("the example: Fastify logs its requests, which keep their own context over a buffer, and pino-pretty reads the file", async () => {
  const cwd = compiled("server.ts", readFileSync(join(ROOT, "examples/server/server.ts"), "utf8"), [
    "fastify",
    "@types/node",
  ]);
  expect(typeErrors(cwd, ["server.ts"], { skipLibCheck: true })).toEqual([]);
  vi.stubEnv("PORT", "0");
  const running = start(cwd);
  vi.unstubAllEnvs();
  let shown = "";
  running.child.stdout.on("data", (chunk) => (shown += chunk));
  const url = await vi.waitFor(() => /listening at (\S+)\n/.exec(shown)[1], { timeout: 60_000 });

  const order = (item) =>
    fetch(`${url}/orders`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ item, card: { password: "hunter2" } }),
    });
  const responses = [
    ...(await Promise.all([order("tea"), order("jam")])),
    await fetch(`${url}/broken`),
  ];
  expect(responses.map(({ status }) => status)).toEqual([201, 201, 500]);
  running.child.kill("SIGTERM");
  expect(await running.finish()).toMatchObject({ code: 0, err: "" });

  const text = readFileSync(join(cwd, "logs/server.log"), "utf8");
  const records = linesOf(cwd, "logs/server.log").map((line) => JSON.parse(line));
  for (const item of ["tea", "jam"]) {
    const { reqId } = records.find((record) => record.order?.item === item);
    expect(records.filter((record) => record.reqId === reqId)).toMatchObject([
      { name: "http", msg: "incoming request", req: { method: "POST", url: "/orders" } },
      {
        name: "shop.orders",
        level: 20,
        msg: "checking stock",
        caller: expect.stringMatching(/^server.ts:\d+ \(placeOrder\)$/),
      },
      { msg: "order placed", order: { item, card: { password: "[Redacted]" } } },
      { name: "http", msg: "request completed", res: { statusCode: 201 } },
    ]);
  }
  expect(text + shown).not.toContain("hunter2");

  const pretty = stripVTControlCharacters(
    (await node([join(ROOT, "node_modules/pino-pretty/bin.js")], { input: text })).out,
  );
  expect(pretty).toMatch(
    new RegExp(`^\\[[\\d:.]{12}\\] INFO \\(http/${running.child.pid}\\): request completed$`, "m"),
  );
  expect(pretty).toMatch(
    /ERROR \(http\/\d+\): out of order\n[^]*"stack":\s+Error: out of order\n[^]*RangeError: no stock/,
  );
});

test("esbuild can bundle a program into one CommonJS file, and leaves out what it does not use", async () => {
  const cwd = project({
    "only-context.mjs": `import { MDC } from "tacet/node"; console.log(MDC.get("a"));`,
  });
  const bundle = (entry, options) =>
    build({
      entryPoints: [entry],
      bundle: true,
      platform: "node",
      minify: true,
      logLevel: "silent",
      ...options,
    });
  const small = await bundle(join(cwd, "only-context.mjs"), { write: false, format: "esm" });
  expect(small.outputFiles[0].text).not.toMatch(/Appender|Layout|dropped/);

  const source = program(`
    use(new tacet.RollingFileAppender({ path: "a.log", fileNamePattern: "a.%i.gz", maxFileSize: 2, layout, buffered: true }), new ConsoleAppender({ layout }));
    tacet.MDC.run({}, () => count(0, 2));`);
  await bundle(join(source, "main.mjs"), { outfile: join(cwd, "one.cjs") });
  expect(await node(["one.cjs"], { cwd })).toMatchObject({ out: "0\n1\n", err: "" });
  expect(linesOf(cwd, "a.log")).toEqual(["1"]);
});

test("every appender keeps its name under a minifier", async () => {
  const port = await freePort();
  const cwd = program(`
    const OPTIONS = {
      Async: { appenders: [] }, Rewrite: { appenders: [] }, Callback: () => {}, Stream: { stream: process.stdout },
      SMTP: { to: "a@example.org", port: ${port} }, Socket: { port: ${port} }, SocketHub: { port: 0 }, Syslog: { port: ${port} },
    };
    const types = Object.entries(tacet).filter(([name]) => /^[A-Z].*Appender$/.test(name));
    const made = types.map(([name, Type]) => [name, new Type(name.includes("File") ? { path: "a" } : OPTIONS[name.slice(0, -8)]).name]);
    console.log(JSON.stringify(made));`);
  await build({
    absWorkingDir: cwd,
    entryPoints: ["main.mjs"],
    outfile: "one.mjs",
    bundle: true,
    minify: true,
    platform: "node",
    format: "esm",
  });
  const made = JSON.parse((await node(["one.mjs"], { cwd })).out);
  expect(made).toHaveLength(14);
  expect(made.filter(([type, name]) => type !== name)).toEqual([]);
});
