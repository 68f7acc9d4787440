import { type Output, OutputStream } from "@tacet/core";
import { bytesOf, droppedNotice } from "./lines.js";
import { guardedByBuffer } from "./transmit-buffer.js";

declare const global: { USB?: Port; Bluetooth?: Port };
declare const process: { env: { BOARD: string } };

/** What `SerialOutput` needs of `Serial1`, `USB`, `Bluetooth` or a device of your own. */
export interface Port {
  write(data: string): void;
  isConnected?(): boolean;
}

export interface SerialOutputOptions {
  /** How many bytes may wait in RAM. The default is 1024. */
  readonly maxBytes?: number;
  /**
   * The speed of the link, which lines are paced to, at ten bits a byte. The default is 9600. It
   * does not set the port up.
   */
  readonly baud?: number;
  /**
   * The most bytes handed to the port at once. It must be less than the firmware's transmit buffer.
   * The default is 120, and 30 on the smallest boards.
   */
  readonly burst?: number;
  /** Whether the other end can take data now. The default asks the port's `isConnected`. */
  readonly ready?: () => boolean;
}

export interface QueuedOutput extends Output {
  /** How many lines have been dropped since the program started. */
  dropped(): number;
  /**
   * Hands all that waits to the port now, if it is ready. This can block, so keep it for just
   * before a reset or deep sleep.
   * @tacet switch
   */
  flush(): void;
}

/** How often a port that is not ready is asked again. */
const RETRY_MS = 250;

function isConnected(port: Port & { _baudrate?: number }): boolean {
  if (!port.isConnected || port.isConnected()) return true;
  // In the interpreter for Linux, USB is standard output, and yet says that it is not connected.
  if (port === global.USB) return process.env.BOARD === "LINUX";
  // A software `Serial` never says that it is. Its `setup` leaves this property.
  return port !== global.Bluetooth && !!port._baudrate;
}

/**
 * Writes lines to a serial port or the Bluetooth UART without ever waiting for it. Espruino's own
 * `write` blocks once the transmit buffer is full, so lines wait in a bounded queue and go out no
 * faster than the link takes them. A line that does not fit is dropped whole, and the count is
 * written in its place.
 * @tacet layer SerialOutput
 */
export function SerialOutput(port: Port, options?: SerialOutputOptions): QueuedOutput {
  const given = options || {};
  const maxBytes = given.maxBytes || 1024;
  // The boards whose transmit buffer has only 32 bytes are among those that lack `reduce`.
  const burst = given.burst || (([] as { reduce?: unknown }).reduce ? 120 : 30);
  const msPerByte = 10000 / (given.baud || 9600);
  if (!(maxBytes >= 1 && burst >= 1 && msPerByte > 0))
    throw new Error("tacet: maxBytes, baud and burst are positive numbers");
  let queue = "";
  let dropped = 0;
  let unreported = 0;
  /** When the port can take more. */
  let due = 0;
  /**
   * When a timer that has not fired is given up for lost, as it is after a bare `clearTimeout()`.
   */
  let timerLost = 0;
  let patience = 1000;

  const notice = (): string => (unreported ? droppedNotice(unreported) + "\r\n" : "");
  const ready = given.ready || ((): boolean => isConnected(port));

  const send = (limit: number): boolean => {
    if (!queue) {
      queue = notice();
      unreported = 0;
    }
    // Whole lines where they fit, so that `console.log` on the same port cannot land inside one.
    const head = queue.substring(0, limit);
    const data = head.substring(0, head.lastIndexOf("\n") + 1) || head;
    queue = queue.substring(data.length);
    due = Date.now() + data.length * msPerByte;
    try {
      port.write(data);
      return true;
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- ES5 needs the binding
    } catch (_error) {
      queue = data + queue;
      due += RETRY_MS;
      return false;
    }
  };

  const trySend = guardedByBuffer(send, burst);

  const pump = (): void => {
    const now = Date.now();
    // The clock may have been set back.
    if ((queue || unreported) && (now >= due || due - now > RETRY_MS + burst * msPerByte)) {
      if (!ready()) due = now + RETRY_MS;
      else if (!trySend()) due = now + 20 * msPerByte;
    }
    if ((queue || unreported) && now >= timerLost) {
      // Timers fire only when the program is idle. The wait before one counts as lost doubles each
      // time, so that a busy program does not pile them up.
      timerLost = due + (patience *= 2);
      setTimeout(
        () => {
          timerLost = 0;
          patience = 1000;
          pump();
        },
        Math.max(1, due - now),
      );
    }
  };

  const output = OutputStream((line) => {
    const data = notice() + bytesOf(line) + "\r\n";
    if (queue.length + data.length > maxBytes) {
      dropped++;
      unreported++;
    } else {
      queue += data;
      unreported = 0;
    }
    pump();
  }) as QueuedOutput;
  output.dropped = () => dropped;
  output.flush = () => {
    // A port that logs as it writes must not keep this going.
    for (let left = maxBytes + 50; left && (queue || unreported) && ready() && send(burst);) left--;
  };
  return output;
}
