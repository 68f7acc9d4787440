import Fastify from "fastify";
import type { Debug, Info } from "tacet";
import {
  configure,
  ConsoleAppender,
  getLogger,
  installCrashHandler,
  JsonLayout,
  MDC,
  RollingFileAppender,
  shutdown,
} from "tacet/node";

configure({
  redact: ["password", "authorization"],
  root: {
    level: "info",
    appenders: [
      new ConsoleAppender(),
      new RollingFileAppender({
        path: "logs/server.log",
        fileNamePattern: "logs/server.%i.log.gz",
        maxFileSize: "10MB",
        layout: new JsonLayout({ locationInfo: true }),
        buffered: true,
      }),
    ],
  },
  loggers: { "shop.orders": { level: "debug" } },
});
installCrashHandler();

const orders = getLogger("shop.orders");

/** It is given no request, yet its lines carry the request's id. */
async function placeOrder(order: unknown): Promise<number> {
  orders.emit<Debug>().put("checking stock").endl();
  await new Promise((resolve) => setTimeout(resolve, 10));
  orders.emit<Info>().field("order", order).put("order placed").endl();
  return 201;
}

const app = Fastify({ loggerInstance: getLogger("http") });

app.post("/orders", (request, reply) =>
  MDC.run({ reqId: request.id }, async () => reply.code(await placeOrder(request.body)).send()),
);

app.get("/broken", () => {
  throw new Error("out of order", { cause: new RangeError("no stock") });
});

process.once("SIGTERM", async () => {
  await app.close();
  await shutdown();
});

await app.listen({ host: "127.0.0.1", port: Number(process.env.PORT ?? 3000) });
