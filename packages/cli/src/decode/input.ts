import { open } from "node:fs/promises";

export interface InputOptions {
  readonly input?: string;
  readonly port?: string;
  readonly baud: number;
}

/** Node's message, less the code before it and the call after it. */
export const reason = (error: unknown): string =>
  (error as Error).message.replace(/^(?:Error|E[A-Z]+):? /, "").replace(/, \w+(?: '.*')?$/, "");

async function* readFile(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* (await open(path)).createReadStream();
  } catch (error) {
    throw new Error(`${path}: cannot read it: ${reason(error)}.`, { cause: error });
  }
}

async function* readPort(path: string, baudRate: number): AsyncGenerator<Uint8Array> {
  const { SerialPort } = await import("serialport").catch((error: unknown) => {
    const advice = "Install it, or pipe the port into tacet decode.";
    throw new Error(`--port needs the package serialport, which did not load.\n  ${advice}`, {
      cause: error,
    });
  });
  const port = new SerialPort({ path, baudRate, autoOpen: false });
  await new Promise<void>((done, fail) =>
    port.open((error) =>
      error
        ? fail(new Error(`${path}: cannot open the port: ${reason(error)}.`, { cause: error }))
        : done(),
    ),
  );
  process.stderr.write(`tacet: reading ${path} at ${baudRate} baud\n`);
  // A port has no end: its stream only closes, when the device goes away.
  port.once("close", () => port.push(null));
  try {
    yield* port.iterator({ destroyOnReturn: false });
  } catch {
    // Reported below, since every way to get here means the same to the user.
  } finally {
    if (port.isOpen) port.close(() => {});
  }
  throw new Error(`${path}: the port was disconnected.`);
}

/** The bytes of the port, the file or standard input. */
export function openInput({ input, port, baud }: InputOptions): AsyncIterable<Uint8Array> {
  if (port !== undefined) return readPort(port, baud);
  return input === undefined || input === "-" ? process.stdin : readFile(input);
}
