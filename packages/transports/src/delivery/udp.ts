import type { Dial } from "./channel.js";

/** UDP has no flow control, and Linux's default receive buffer holds about 250 short datagrams, so a burst is spread out. */
const LINES_PER_MILLISECOND = 32;
const MAX_BURST = 1024;

export function dialUdp(host: string, port: number): Dial {
  return (events) => {
    const type = process.getBuiltinModule("node:net").isIPv6(host) ? "udp6" : "udp4";
    const socket = process.getBuiltinModule("node:dgram").createSocket(type).unref();
    let failure: Error | undefined;
    let open = true;
    let burst = LINES_PER_MILLISECOND;
    let finishSend: (() => void) | undefined;

    const close = (error?: Error): void => {
      if (!open) return;
      open = false;
      failure = error;
      socket.close();
    };
    socket.on("error", close);
    socket.on("close", () => {
      finishSend?.();
      events.closed(failure);
    });
    // Only a connected socket hears that nothing listens on the port.
    socket.connect(port, host, (error?: Error) => (error ? close(error) : events.opened()));

    return {
      get maxLines() {
        return burst;
      },
      send({ bytes, ends }, done) {
        if (!open) return done(0);
        const started = performance.now();
        let accepted = ends.length;
        ends.forEach((end, i) =>
          socket.send(
            bytes.subarray(ends[i - 1] ?? 0, end),
            (error: NodeJS.ErrnoException | null) => {
              // A datagram that is too large for this system would be so on every later attempt too.
              if (!error || error.code === "EMSGSIZE") return;
              accepted = Math.min(accepted, i);
              close(error);
            },
          ),
        );
        const finish = (finishSend = () => {
          if (finishSend !== finish) return;
          finishSend = undefined;
          // A busy program comes back late, and makes up for it if lines are waiting.
          const elapsed =
            ends.length < burst ? 1 : Math.max(1, Math.floor(performance.now() - started));
          burst = Math.min(MAX_BURST, elapsed * LINES_PER_MILLISECOND);
          // A refusal is about the datagram before the one that meets it.
          if ((failure as NodeJS.ErrnoException | undefined)?.code === "ECONNREFUSED") accepted--;
          done(ends[accepted - 1] ?? 0);
        });
        // The immediate comes after the loop has polled for a refusal.
        setTimeout(() => setImmediate(() => open && finish()), 1).unref();
      },
      hurry: (last) => last && finishSend?.(),
      end: () => close(),
      destroy: () => close(),
    };
  };
}
