// Node cannot connect, look up a name or finish a TLS write once its event loop has stopped. A
// worker thread has a loop of its own, and the thread that is exiting can wait for it.
import type { Channel } from "./channel.js";
import type { Endpoint } from "./endpoint.js";
import { connectionOptions } from "./tls-options.js";
import { LINES_PER_MILLISECOND } from "./udp.js";
import { PATIENCE } from "./waiting.js";

const WAITING = 0;
const DONE = 1;
const FAILED = 2;
/**
 * How long a TLS server has to send its tickets. Exiting with those unread resets the connection.
 */
const TICKET_WAIT = 200;

/**
 * The worker's code. It is text, and not a file or a function, so that no bundler can lose or
 * rewrite it.
 */
const WORKER = `
const load = process.getBuiltinModule;
const { parentPort, workerData } = load("node:worker_threads");
const { protocol, host, port, tls, status } = workerData;
let failed = false;
const answer = (error) => {
  failed ||= error instanceof Error;
  Atomics.store(status, 0, failed ? ${FAILED} : ${DONE});
  Atomics.notify(status, 0);
};
let socket;
if (protocol === "udp") {
  socket = load("node:dgram").createSocket(load("node:net").isIPv6(host) ? "udp6" : "udp4");
  socket.connect(port, host, answer);
} else if (protocol === "tcp") {
  socket = load("node:net").connect({ host, port }, answer).resume();
} else {
  const servername = load("node:net").isIP(host) ? undefined : host;
  const pause = load("node:timers/promises").setTimeout;
  socket = load("node:tls").connect({ host, port, servername, ...tls }).resume();
  const ticket = new Promise((resolve) => socket.once("session", resolve));
  socket.once("secureConnect", () => Promise.race([ticket, pause(${TICKET_WAIT})]).then(answer));
}
socket.on("error", answer);
socket.setNoDelay?.(true);
parentPort.on("message", ({ bytes, ends }) => {
  if (failed) return answer();
  if (protocol !== "udp") return socket.write(bytes, answer);
  ends.forEach((end, i) => socket.send(bytes.subarray(ends[i - 1] ?? 0, end)));
  setTimeout(answer, 1);
});
`;

/** A channel whose `send` is done when it returns, or nothing if the receiver cannot be reached. */
export function connectAtExit(endpoint: Endpoint, timeout: number): Channel | undefined {
  const status = new Int32Array(new SharedArrayBuffer(4));
  const succeeds = (limit: number): boolean => {
    Atomics.wait(status, 0, WAITING, limit);
    return Atomics.exchange(status, 0, WAITING) === DONE;
  };
  try {
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    const tls = endpoint.protocol === "tls" ? connectionOptions(endpoint.tls) : undefined;
    // With no flags and no environment, it runs none of the modules that the program preloads.
    const worker = new Worker(WORKER, {
      eval: true,
      execArgv: [],
      env: {},
      workerData: { ...endpoint, tls, status },
    });
    worker.on("error", () => {}).unref();
    const destroy = (): void => void worker.terminate();
    if (!succeeds(timeout)) return void destroy();
    return {
      maxLines: endpoint.protocol === "udp" ? LINES_PER_MILLISECOND : Infinity,
      blocked: false,
      send({ bytes, ends }, done) {
        worker.postMessage({ bytes, ends });
        done(succeeds(PATIENCE) ? bytes.length : 0);
      },
      sendNow: () => {},
      end: destroy,
      destroy,
    };
  } catch {
    // Node's permission model may forbid workers. The lines are then counted as dropped.
    return undefined;
  }
}
