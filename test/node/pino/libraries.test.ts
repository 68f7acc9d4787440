// Libraries that were written for pino, given each logger in turn.
import { expect, test } from "vitest";
import { project } from "../../support/project.js";
import { node } from "../../support/run.js";
import { lines, program } from "../program.js";

const LOGGER = `
import pino from "pino";
import { configure, ConsoleAppender, getLogger, JsonLayout } from "tacet/node";
const options = { redact: ["req.headers.authorization"], serializers: { err: ({ message }) => ({ why: message }) } };
configure({ ...options, root: { level: "info", appenders: [new ConsoleAppender({ layout: new JsonLayout() })] } });
export const logger = process.argv[2] === "pino" ? pino({ ...options, name: "http" }) : getLogger("http");
export async function visit(port, paths) {
  for (const path of paths) await (await fetch("http://127.0.0.1:" + port + path, { headers: { authorization: "s3cr3t" } })).text();
}`;

const PINO_HTTP = `
import { once } from "node:events";
import { createServer } from "node:http";
import pinoHttp from "pino-http";
import { logger, visit } from "./logger.mjs";
const middleware = {
  "/plain": pinoHttp({ logger }),
  "/custom": pinoHttp({
    logger,
    quietReqLogger: true,
    redact: ["req.headers.authorization", "req.headers.accept"],
    customProps: (req) => ({ route: req.url }),
    customLogLevel: () => "audit",
    customLevels: { audit: 35 },
    customSuccessMessage: () => "done",
  }),
  "/failing": pinoHttp({ logger, serializers: { err: ({ message }) => ({ message }) } }),
};
const server = createServer((req, res) => {
  middleware[req.url](req, res);
  req.log.info({ step: 1 }, "handling");
  res.writeHead(req.url === "/failing" ? 500 : 204).end();
});
await once(server.listen(0, "127.0.0.1"), "listening");
await visit(server.address().port, Object.keys(middleware));
server.close();`;

const FASTIFY = `
import Fastify from "fastify";
import { logger, visit } from "./logger.mjs";
const app = Fastify({ loggerInstance: logger });
app.get("/raw", async (request) => request.log.info(request.raw, "raw") ?? "ok");
app.get("/broken", async () => { throw new Error("out of order"); });
app.get("/quiet", { logLevel: "warn" }, async () => "ok");
await app.listen({ port: 0, host: "127.0.0.1", listenTextResolver: () => "listening" });
await visit(app.server.address().port, ["/raw", "/broken", "/quiet", "/none"]);
await app.close();`;

/** These differ from run to run. Fastify's serializer finds a port only on a request that it made. */
const VARYING = ["time", "pid", "responseTime", "remotePort", "host"];

test.each([
  ["pino-http", PINO_HTTP, 6],
  ["fastify", FASTIFY, 10],
])("%s writes the lines that it writes with pino", async (library, source, count) => {
  const cwd = project({ "main.mjs": source, "logger.mjs": LOGGER }, ["pino", library]);
  const [ours, theirs] = await Promise.all(
    ["tacet", "pino"].map((name) => node(["main.mjs", name], { cwd })),
  );
  const steady = (key, value) => (VARYING.includes(key) ? undefined : value);
  const records = ({ out }) => lines(out).map((line) => JSON.parse(line, steady));
  expect([records(ours), ours.err]).toEqual([records(theirs), ""]);
  expect(records(ours)).toHaveLength(count);
  expect(ours.out).not.toContain("s3cr3t");
});

test("a child says once that it does not know an option, and a logger that it has no appender", async () => {
  const cwd = program(`
    for (let i = 0; i < 2; i++) log.child({}, { redacts: ["a"], formatters: { logs: () => ({}) } });
    configure({ loggers: { db: { appenders: [new ConsoleAppender({ layout })] } } });
    count(0, 2);`);
  expect(lines((await node(["main.mjs"], { cwd })).err)).toEqual([
    expect.stringContaining('child() has no option "redacts"'),
    expect.stringContaining('child() has no formatter "logs"'),
    expect.stringContaining('the logger "app" has no appender'),
  ]);
});
