import type { AddressInfo, Socket } from "node:net";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { report } from "@tacet/node";
import { backOff, failureText, showAddress } from "@tacet/transports";
import { readEvents } from "./reader.js";

const MAX_RETRY_DELAY = 5000;
/** When stopping: how often a connection is checked, and how long a sender may go on sending. */
const STOP_INTERVAL = 500;
const STOP_GRACE = 5000;
/**
 * The most that one read gives. A connection that brings this much in one interval has a backlog,
 * and may go on until `STOP_LIMIT`.
 */
const FULL_READ = 65536;
const STOP_LIMIT = 60_000;

/** Where events come from. */
export interface ListenSource {
  /** Takes no new connection, and resolves when what was on its way has been logged. */
  stop(): Promise<void>;
}

/**
 * Closes our side of a connection, and reads until the sender closes its own. A SocketAppender
 * stops sending and queues its lines when it sees that, so none is lost.
 */
function readToEnd(socket: Socket): Promise<void> {
  if (socket.destroyed || socket.connecting) return Promise.resolve(void socket.destroy());
  const start = performance.now();
  let seen = -Infinity;
  // Each look comes after the event loop has polled, so that being too busy to read is never taken
  // for silence.
  const lookLater = (): unknown => setTimeout(() => setImmediate(look), STOP_INTERVAL).unref();
  const look = (): unknown => {
    const read = socket.bytesRead - seen;
    seen = socket.bytesRead;
    if (socket.destroyed) return;
    if (read && performance.now() - start < (read < FULL_READ ? STOP_GRACE : STOP_LIMIT))
      return lookLater();
    if (read)
      report(
        `cut off ${showAddress(socket.remoteAddress ?? "", socket.remotePort ?? 0)}, which was still sending.`,
      );
    return socket.destroy();
  };
  lookLater();
  return new Promise((done) => socket.end().once("close", () => done()));
}

/** Accepts connections from socket appenders. */
export async function serve(
  host: string,
  port: number,
  maxConnections: number,
  maxLineSize: number,
): Promise<ListenSource> {
  const sockets = new Set<Socket>();
  let full = false;
  const server = createServer((socket) => {
    const peer = showAddress(socket.remoteAddress ?? "", socket.remotePort ?? 0);
    full = false;
    sockets.add(socket);
    socket
      .on("error", (error) => report(`lost ${peer}: ${failureText(error)}.`))
      .on("close", () => sockets.delete(socket));
    readEvents(socket, peer, maxLineSize);
  });
  server.maxConnections = maxConnections;
  server.on("drop", () => {
    if (!full)
      report(`turning senders away, since ${maxConnections} are connected (--max-connections).`);
    full = true;
  });
  await once(server.listen({ host, port }), "listening").catch((cause: NodeJS.ErrnoException) => {
    const why =
      cause.code === "EADDRINUSE"
        ? "the port is in use. Choose another with --port."
        : failureText(cause);
    throw new Error(`cannot listen on ${showAddress(host, port)}: ${why}`, { cause });
  });
  server.on("error", (error) => report(`cannot accept a connection: ${failureText(error)}.`));
  const bound = server.address() as AddressInfo;
  report(`listening on ${showAddress(bound.address, bound.port)}`);
  return {
    async stop() {
      server.close();
      await Promise.all([...sockets].map(readToEnd));
    },
  };
}

/** Connects to a hub appender, and does so again whenever the connection is lost. */
export function followHub(host: string, port: number, maxLineSize: number): ListenSource {
  const peer = showAddress(host, port);
  let socket: Socket;
  let retry: NodeJS.Timeout | undefined;
  let failures = 0;
  let stopped = false;

  const attempt = (): void => {
    let why = "it hung up";
    socket = connect({ host, port }, () => report(`connected to ${peer}`));
    // A hub that is full accepts and hangs up, so only data shows that the outage is over.
    socket.once("data", () => (failures = 0)).on("error", (error) => (why = failureText(error)));
    readEvents(socket, peer, maxLineSize);
    socket.on("close", () => {
      if (stopped) return;
      if (!failures) report(`waiting for ${peer}: ${why}.`);
      retry = setTimeout(attempt, backOff(++failures, MAX_RETRY_DELAY));
    });
  };
  attempt();
  return {
    stop() {
      stopped = true;
      clearTimeout(retry);
      return readToEnd(socket);
    },
  };
}
