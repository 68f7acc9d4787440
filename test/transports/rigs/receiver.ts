import { once } from "node:events";
import { createServer } from "node:net";
import { createServer as createTlsServer } from "node:tls";
import { onTestFinished } from "vitest";

/** A server on loopback that keeps what it is sent. With `paused`, it reads nothing until `resume()`. */
export async function receiver({ port = 0, paused = false, tls = undefined } = {}) {
  const sockets = new Set();
  const accept = (socket) => {
    const index = self.streams.push("") - 1;
    sockets.add(socket);
    socket.on("error", () => {}).on("close", () => sockets.delete(socket));
    socket.setEncoding("utf8").on("data", (text) => (self.streams[index] += text));
    if (paused) socket.pause();
  };
  const server = tls ? createTlsServer(tls, accept) : createServer(accept);
  await once(server.listen(port, "127.0.0.1"), "listening");
  const self = {
    port: server.address().port,
    sockets,
    /** What each connection has sent. */
    streams: [],
    lines: () => self.streams.flatMap((text) => text.split("\n").slice(0, -1)),
    events: () => self.lines().map((line) => JSON.parse(line)),
    resume() {
      paused = false;
      for (const socket of sockets) socket.resume();
    },
    stop() {
      for (const socket of sockets) socket.destroy();
      return new Promise((done) => server.close(done));
    },
  };
  onTestFinished(self.stop);
  return self;
}

/** A port that was ours a moment ago, and on which nothing listens now. */
export async function freePort() {
  const server = await receiver();
  await server.stop();
  return server.port;
}
