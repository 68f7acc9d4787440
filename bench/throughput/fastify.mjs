// A server that logs each request twice, as Fastify does, and once more in its handler.
import Fastify from "fastify";
import { mode } from "./measure.mjs";

const OPENERS = {
  none: async () => ({ finish() {} }),
  pino: async () => (await import("./open-pino.mjs")).openPino(),
  tacet: async () => (await import("./open-tacet.mjs")).openTacet(),
};
const { log, finish } = await OPENERS[mode]();

const app = Fastify({ loggerInstance: log });
app.get("/users/:id", async (request) => {
  const user = { id: request.params.id, name: "alice", roles: ["buyer"] };
  request.log.info({ user }, "user found");
  return user;
});
await app.listen({ port: 0, host: "127.0.0.1" });

process.send(app.server.address().port);
process.once("disconnect", async () => {
  await app.close();
  await finish();
});
