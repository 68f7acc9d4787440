import type { Socket, SocketOptions } from "node:dgram";
import { sleep } from "@tacet/node";
import { LOOPBACK } from "../address.js";
import type { Dial } from "./channel.js";

/**
 * UDP has no flow control, and Linux's default receive buffer holds about 250 short datagrams, so a
 * burst is spread out.
 */
export const LINES_PER_MILLISECOND = 32;
const MAX_BURST = 1024;
/** A receiver that has moved sends no refusal, so its name is looked up again this often. */
const LOOKUP_INTERVAL = 30_000;

/**
 * Given an IP address, the socket is connected when this returns, so a program that exits at once
 * can still send.
 */
function connectUdp(host: string, port: number, connected: (error?: Error) => void): Socket {
  const family = process.getBuiltinModule("node:net").isIP(host);
  const atOnce: SocketOptions["lookup"] = (address, _options, found) =>
    found(null, address, family);
  const socket = process.getBuiltinModule("node:dgram").createSocket({
    type: family === 6 ? "udp6" : "udp4",
    lookup: family ? atOnce : undefined,
  });
  socket.on("error", (error) => process.nextTick(connected, error));
  // A cluster's worker would otherwise ask the primary for its socket, and wait for the answer.
  socket.unref().bind({ exclusive: true });
  // Only a connected socket hears that nothing listens on the port.
  socket.connect(port, host, connected);
  return socket;
}

function peerOf(socket: Socket): string | undefined {
  try {
    return socket.remoteAddress().address;
  } catch {
    // It is not connected yet, or no longer.
    return undefined;
  }
}

/**
 * Calls `moved` if the name no longer has the socket's address. A failed look-up changes nothing.
 */
function watchName(socket: Socket, name: string, moved: () => void): void {
  if (process.getBuiltinModule("node:net").isIP(name)) return;
  const lookUp = (): void =>
    process.getBuiltinModule("node:dns").lookup(name, { family: 4, all: true }, (error, found) => {
      const peer = peerOf(socket);
      if (!error && peer && !found.some(({ address }) => address === peer)) moved();
    });
  const timer = setInterval(lookUp, LOOKUP_INTERVAL).unref();
  socket.once("close", () => clearInterval(timer));
}

export function dialUdp(name: string, port: number): Dial {
  const host = name.toLowerCase() === "localhost" ? LOOPBACK : name;
  return (events) => {
    let failure: NodeJS.ErrnoException | undefined;
    let open = true;
    let burst = LINES_PER_MILLISECOND;
    let finishSend: (() => void) | undefined;
    /**
     * Whether the current send has as many lines as the rate allows, so that the next must wait.
     */
    let paced = false;

    const close = (error?: Error): void => {
      if (!open) return;
      open = false;
      failure = error;
      socket.close();
    };
    const socket = connectUdp(host, port, (error) => (error ? close(error) : events.opened()));
    socket.on("close", () => {
      finishSend?.();
      events.closed(failure);
    });
    watchName(socket, host, close);

    return {
      ready: peerOf(socket) !== undefined,
      blocked: false,
      get maxLines() {
        return burst;
      },
      send({ bytes, ends }, done) {
        if (!open) return done(0);
        const started = performance.now();
        let accepted = ends.length;
        paced = ends.length >= burst;
        ends.forEach((end, i) =>
          socket.send(
            bytes.subarray(ends[i - 1] ?? 0, end),
            (error: NodeJS.ErrnoException | null) => {
              // A datagram that is too large for this system would be so on every later attempt
              // too.
              if (!error || error.code === "EMSGSIZE") return;
              accepted = Math.min(accepted, i);
              close(error);
            },
          ),
        );
        const finish = (finishSend = () => {
          if (finishSend !== finish) return;
          finishSend = undefined;
          // If the event loop was busy, more than a millisecond has passed, and the next burst may
          // be larger to match.
          const elapsed = paced ? Math.max(1, Math.floor(performance.now() - started)) : 1;
          burst = Math.min(MAX_BURST, elapsed * LINES_PER_MILLISECOND);
          // The system reports a refusal on the next send, so the datagram before that one was lost
          // too.
          if (failure?.code === "ECONNREFUSED") accepted--;
          done(ends[accepted - 1] ?? 0);
        });
        // The immediate comes after the loop has polled for a refusal.
        setTimeout(() => setImmediate(() => open && finish()), 1).unref();
      },
      sendNow(last) {
        if (!finishSend || (open && !last)) return;
        if (open && paced) sleep(1);
        paced = false;
        finishSend();
      },
      end: () => close(),
      destroy: () => close(),
    };
  };
}
