import type { Socket } from "node:net";
import type { Channel, ChannelEvents, Dial } from "./channel.js";
import { noticeHangUp, SocketWriter } from "./socket-writer.js";

const KEEP_ALIVE_DELAY = 30_000;

export function connectTcp(host: string, port: number, connected?: () => void): Socket {
  const socket = process.getBuiltinModule("node:net").connect({ host, port }, () => {
    // Trying a host's next address gives the socket a new handle, which is referenced.
    socket.unref();
    // When a local port is closed, the system may pick that same port for our end, and the socket
    // then connects to itself.
    if (socket.localPort === port && socket.localAddress === socket.remoteAddress)
      socket.destroy(new Error("nothing listens there"));
    else connected?.();
  });
  return socket;
}

/** A channel over a socket that is connected or connecting. */
export function socketChannel(socket: Socket, closed: ChannelEvents["closed"]): Channel {
  const writer = new SocketWriter(socket, noticeHangUp);
  let failure: Error | undefined;
  socket.setNoDelay(true).setKeepAlive(true, KEEP_ALIVE_DELAY).unref();
  socket.on("error", (error) => (failure ??= error));
  socket.on("end", () => socket.destroy());
  socket.on("close", () => {
    writer.attempt();
    closed(failure);
  });
  // Only a socket that is being read notices that the far end has gone.
  socket.resume();
  return {
    maxLines: Infinity,
    get blocked() {
      return writer.blocked;
    },
    send: (run, done) => writer.write(run.bytes, done),
    sendNow: () => writer.attempt(),
    end: () => socket.end(),
    destroy: () => socket.destroy(),
  };
}

export function dialTcp(host: string, port: number): Dial {
  return (events) => socketChannel(connectTcp(host, port, events.opened), events.closed);
}
