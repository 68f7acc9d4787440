import { setTimeout as sleep } from "node:timers/promises";
import type { SerialPort } from "serialport";
import { systemErrorText } from "./system-error.js";

/** The port was opened, lost or refused. The bytes after this do not continue those before it. */
export interface PortEvent {
  readonly message: string;
}

/**
 * How often a port is checked, and tried once it is gone. A board starts to print as soon as it is
 * back.
 */
const RETRY_MS = 100;

/**
 * A port that is just back is often busy or forbidden for a moment, which is not worth a report.
 */
const TRIES_BEFORE_REPORT = 20;

async function loadSerialPort(): Promise<typeof SerialPort> {
  try {
    return (await import("serialport")).SerialPort;
  } catch (error) {
    const advice = "Install it, or pipe the port into tacet decode.";
    throw new Error(`--port needs the package serialport, which did not load.\n  ${advice}`, {
      cause: error,
    });
  }
}

/** Gives the open port, or why it did not open. */
function open(port: SerialPort): Promise<SerialPort | Error> {
  return new Promise((done) => port.open((error) => done(error ?? port)));
}

async function* readUntilGone(port: SerialPort): AsyncGenerator<Uint8Array> {
  // A port has no end: its stream only closes, when the device goes away.
  port.once("close", () => port.push(null));
  // If the device is unplugged between two reads, serialport gets 0 bytes and reads again for ever.
  // A `drain` does fail then, so it is used to notice.
  const watch = setInterval(() => {
    if (port.isOpen) port.drain((error) => error && port.close(() => {}));
  }, RETRY_MS);
  try {
    yield* port.iterator({ destroyOnReturn: false });
  } catch {
    // A failed read is one more way in which a device goes away.
  } finally {
    clearInterval(watch);
    if (port.isOpen) await new Promise((done) => port.close(done));
  }
}

async function* waitFor(
  path: string,
  attempt: () => Promise<SerialPort | Error>,
): AsyncGenerator<PortEvent, SerialPort> {
  for (let refusals = 0; ;) {
    await sleep(RETRY_MS);
    const port = await attempt();
    if (!(port instanceof Error)) return port;
    const missing = /no such file|not found/i.test(port.message);
    refusals = missing ? 0 : refusals + 1;
    if (refusals === TRIES_BEFORE_REPORT) {
      yield { message: `${path}: cannot open the port: ${systemErrorText(port)}. Still waiting.` };
    }
  }
}

/**
 * Reads a port for ever. A USB board takes its port away at each reset, so that is waited out.
 * A port that does not open the first time is an error, since its name may be mistyped.
 */
export async function* readPort(
  path: string,
  baudRate: number,
): AsyncGenerator<Uint8Array | PortEvent> {
  const Port = await loadSerialPort();
  const attempt = (): Promise<SerialPort | Error> =>
    open(new Port({ path, baudRate, autoOpen: false }));
  const first = await attempt();
  if (first instanceof Error) {
    throw new Error(`${path}: cannot open the port: ${systemErrorText(first)}.`, { cause: first });
  }
  for (let port = first; ; port = yield* waitFor(path, attempt)) {
    yield { message: `reading ${path} at ${baudRate} baud` };
    yield* readUntilGone(port);
    yield { message: `${path}: the port was disconnected. Waiting for it to come back.` };
  }
}
