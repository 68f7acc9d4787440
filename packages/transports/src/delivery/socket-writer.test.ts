import { once } from "node:events";
import { connect, createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { SocketWriter } from "./socket-writer.js";

async function pair() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const near = connect(server.address().port, "127.0.0.1");
  const [[far]] = await Promise.all([once(server, "connection"), once(near, "connect")]);
  onTestFinished(() => void (near.destroy(), far.destroy(), server.close()));
  return { near, far };
}

const received = async (socket) => Buffer.concat(await socket.toArray());

test("a write that is cut off says exactly how many bytes the far end gets", async () => {
  const { near, far } = await pair();
  const writer = new SocketWriter(near);
  const sent = new Promise((done) => writer.write(Buffer.alloc(2 ** 25), done));
  near.destroy();
  writer.attempt();
  expect(await sent).toBeLessThan(2 ** 25);
  expect((await received(far)).length).toBe(await sent);
});

test("a socket that shows no descriptor, as on Windows, is written as a stream", async () => {
  const { near, far } = await pair();
  const writer = new SocketWriter({
    destroyed: false,
    _handle: { fd: -1 },
    write: near.write.bind(near),
  });
  expect(await new Promise((done) => writer.write(Buffer.from("whole"), done))).toBe(5);
  near.end();
  expect(String(await received(far))).toBe("whole");
});
