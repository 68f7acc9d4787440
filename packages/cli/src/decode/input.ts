import { open } from "node:fs/promises";
import { type PortEvent, readPort } from "./port.js";
import { systemErrorText } from "./system-error.js";

export interface InputOptions {
  readonly input?: string;
  readonly port?: string;
  readonly baud: number;
}

async function* readFile(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* (await open(path)).createReadStream();
  } catch (error) {
    throw new Error(`${path}: cannot read it: ${systemErrorText(error)}.`, { cause: error });
  }
}

/** The bytes of the port, the file or standard input. */
export function openInput({
  input,
  port,
  baud,
}: InputOptions): AsyncIterable<Uint8Array | PortEvent> {
  if (port !== undefined) return readPort(port, baud);
  return input === undefined || input === "-" ? process.stdin : readFile(input);
}
