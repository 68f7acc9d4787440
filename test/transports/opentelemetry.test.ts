import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { firstFault, program } from "./rigs/program.js";
import { freePort } from "./rigs/receiver.js";

const PACKAGES = ["api", "api-logs", "sdk-logs", "sdk-trace-node", "exporter-logs-otlp-http"].map(
  (name) => `@opentelemetry/${name}`,
);

const valueOf = ({ kvlistValue, arrayValue, ...scalar }) =>
  kvlistValue
    ? objectOf(kvlistValue.values)
    : arrayValue
      ? arrayValue.values.map(valueOf)
      : Object.values(scalar)[0];
const objectOf = (pairs) =>
  Object.fromEntries(pairs.map(({ key, value }) => [key, valueOf(value)]));

/** An OTLP/HTTP receiver on loopback. */
async function collector() {
  const records = [];
  const server = createServer(async (request, response) => {
    for (const { scope, logRecords } of (await json(request)).resourceLogs.flatMap(
      ({ scopeLogs }) => scopeLogs,
    )) {
      for (const record of logRecords)
        records.push({
          ...record,
          scope: scope.name,
          body: valueOf(record.body),
          attributes: objectOf(record.attributes),
        });
    }
    response.setHeader("content-type", "application/json").end("{}");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return { port: server.address().port, records };
}

const sdk = (port) => `
  import { logs } from "@opentelemetry/api-logs";
  import { OTLPLogExporter } from "@opentelemetry/exporter-logs-otlp-http";
  import { BatchLogRecordProcessor, LoggerProvider } from "@opentelemetry/sdk-logs";
  const exporter = new OTLPLogExporter({ url: "http://127.0.0.1:${port}/v1/logs", timeoutMillis: 600000 });
  const loggerProvider = new LoggerProvider({ processors: [new BatchLogRecordProcessor({ exporter })] });`;

test("records reach a collector with their severity, fields and span, also through an AsyncAppender", async () => {
  const { port, records } = await collector();
  const app = program(
    `${sdk(port)}
    import { NodeTracerProvider } from "@opentelemetry/sdk-trace-node";
    const tracing = new NodeTracerProvider();
    tracing.register();
    configure({
      root: { appenders: [new tacet.OpenTelemetryAppender()] },
      loggers: { later: { additive: false, appenders: [new tacet.AsyncAppender({ appenders: [new tacet.OpenTelemetryAppender()] })] } },
    });
    logs.setGlobalLoggerProvider(loggerProvider);

    const spans = {};
    for (const name of ["a", "b"]) {
      tracing.getTracer("test").startActiveSpan(name, (span) => {
        spans[name] = span.spanContext();
        log.info(name);
        getLogger("later").info("later " + name);
      });
    }
    for (const level of ["trace", "debug", "warn", "fatal"]) log[level](level);
    dispatch({
      time: 1772694489010, severity: 50, logger: "io.bus", message: "温度 😀\\nsecond line", mdc: { user: "zoë" }, ndc: ["checkout"],
      fields: { status: 503, deep: { list: [true] }, err: new RangeError("no", { cause: new Error("root") }) },
      location: { file: "src/bus.ts", line: 7, func: "poll" },
    });
    console.log(JSON.stringify(spans));
    await shutdown({ timeout: 60000 });
    process.exit();`,
    PACKAGES,
  );
  expect([await app.ended, app.err]).toEqual([0, ""]);

  const byBody = Object.fromEntries(records.map((record) => [record.body, record]));
  expect(records).toHaveLength(9);
  for (const [name, { traceId, spanId }] of Object.entries(JSON.parse(app.out))) {
    expect([byBody[name], byBody[`later ${name}`]]).toMatchObject([
      { traceId, spanId },
      { traceId, spanId },
    ]);
  }
  expect(byBody.warn.traceId).toBeUndefined();
  expect(
    ["trace", "debug", "a", "warn", "fatal"].map((body) => byBody[body].severityNumber),
  ).toEqual([1, 5, 9, 13, 21]);
  expect(byBody["温度 😀\nsecond line"]).toMatchObject({
    scope: "io.bus",
    timeUnixNano: "1772694489010000000",
    severityNumber: 17,
    severityText: "ERROR",
    attributes: {
      user: "zoë",
      ndc: ["checkout"],
      status: 503,
      deep: { list: [true] },
      "exception.type": "RangeError",
      "exception.message": "no",
      "exception.stacktrace": expect.stringContaining("Caused by: Error: root"),
      "code.file.path": "src/bus.ts",
      "code.line.number": 7,
      "code.function.name": "poll",
    },
  });
});

test("a program that simply ends delivers to a collector that is there, and gives up on one that is not", async () => {
  const { port, records } = await collector();
  const short = (at) =>
    program(
      `${sdk(at)} use(new tacet.OpenTelemetryAppender({ loggerProvider })); log.info("last");`,
      PACKAGES,
    );
  const [served, unserved] = [short(port), short(await freePort())];
  expect(await served.ended).toBe(0);
  expect(records).toMatchObject([{ body: "last" }]);
  expect(await unserved.ended).toBe(0);
  expect(unserved.err).toContain("did not finish exporting in time");
});

test("lines that no provider would take are not lost without a word", async () => {
  const app = program('use(new tacet.OpenTelemetryAppender()); log.info("a");', PACKAGES);
  expect(await app.ended).toBe(0);
  expect(app.err).toContain("no logger provider is registered");
});

test.for(["await shutdown({ timeout: 60000 })", "await flush({ timeout: 60000 }); process.exit()"])(
  "a burst of 10,000 lines passes the SDK's default queue, each with its span, before %s",
  async (end) => {
    const { port, records } = await collector();
    const app = program(
      `${sdk(port)}
      import { NodeTracerProvider } from "@opentelemetry/sdk-trace-node";
      const tracing = new NodeTracerProvider();
      tracing.register();
      logs.setGlobalLoggerProvider(loggerProvider);
      use(new tacet.OpenTelemetryAppender());
      for (let i = 0; i < 10000; i++) {
        tracing.getTracer("test").startActiveSpan("s", (span) => log.info({ i }, span.spanContext().spanId));
      }
      ${end};`,
      PACKAGES,
    );
    expect([await app.ended, app.err]).toEqual([0, ""]);
    const numbers = records.map(({ attributes }) => Number(attributes.i));
    expect(
      firstFault(
        numbers.sort((a, b) => a - b),
        10000,
      ),
    ).toBeUndefined();
    expect(records.filter(({ body, spanId }) => body !== spanId)).toHaveLength(0);
  },
);

test("the part of a burst that the SDK was never given is counted at an exit", async () => {
  const app = program(
    `${sdk(await freePort())} use(new tacet.OpenTelemetryAppender({ loggerProvider }));
    for (let i = 0; i < 2024; i++) log.info("x");
    process.exit();`,
    PACKAGES,
  );
  await app.ended;
  expect(app.err).toContain("dropped 1000 lines");
});

test("a finished program does not sit through a whole burst for a collector that is away", async () => {
  const app = program(
    `${sdk(await freePort()).replace("600000", "1500")}
    use(new tacet.OpenTelemetryAppender({ loggerProvider }));
    for (let i = 0; i < 50000; i++) log.info("x");`,
    PACKAGES,
  );
  expect(await app.ended).toBe(0);
  expect(Number(/dropped (\d+) lines/.exec(app.err)[1])).toBeGreaterThan(30000);
});
