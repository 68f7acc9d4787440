// A signal that has a listener waits in a pipe of libuv's until the event loop turns. If the
// program exits first, the signal is forgotten, and a job that was told to stop reports success.
// Node has no call that asks for such signals, but on Linux the pipe can be found and read.
import { fs } from "../system.js";

/** Node makes its own loops at start-up, so their descriptors are low. */
const LAST_DESCRIPTOR = 128;
/** The main loop is the last of three. Those of worker threads come later, and may be closed. */
const OWN_LOOPS = 3;
const MOST_MESSAGES = 256;

interface SignalPipe {
  readonly reader: number;
  readonly writer: number;
}

let pipes: SignalPipe[] | undefined;

function describe(descriptor: number): string {
  try {
    return fs().readlinkSync(`/proc/self/fd/${descriptor}`);
  } catch {
    return "";
  }
}

function neverBlocks(descriptor: number): boolean {
  const info = fs().readFileSync(`/proc/self/fdinfo/${descriptor}`, "latin1");
  const flags = parseInt(/^flags:\s*(\d+)/m.exec(info)?.[1] ?? "0", 8);
  return (flags & fs().constants.O_NONBLOCK) !== 0;
}

/** A loop opens both ends of its signal pipe, which never blocks, and then an eventfd. */
function findPipes(): SignalPipe[] {
  const found: SignalPipe[] = [];
  const open = fs()
    .readdirSync("/proc/self/fd")
    .map(Number)
    .filter((descriptor) => descriptor <= LAST_DESCRIPTOR)
    .sort((a, b) => a - b);
  const names = open.map(describe);
  for (const [index, name] of names.entries()) {
    const bothEnds = name.startsWith("pipe:") && names[index + 1] === name;
    if (!bothEnds || names[index + 2] !== "anon_inode:[eventfd]") continue;
    const [reader, writer] = open.slice(index) as [number, number];
    if (neverBlocks(reader)) found.push({ reader, writer });
  }
  return found.slice(0, OWN_LOOPS);
}

function signalPipes(): SignalPipe[] {
  try {
    pipes ??= process.platform === "linux" ? findPipes() : [];
  } catch {
    // There is no /proc, or Node's permission model forbids it.
    pipes = [];
  }
  return pipes;
}

/** Each message is a pointer and then the signal's number, padded to a pointer's size. */
function peek({ reader, writer }: SignalPipe): number[] {
  const pointerSize = /64|s390x/.test(process.arch) ? 8 : 4;
  const words = new Int32Array((MOST_MESSAGES * 2 * pointerSize) / 4);
  const numbers: number[] = [];
  try {
    const length = fs().readSync(reader, words);
    // libuv counts its messages, so they all go back.
    fs().writeSync(writer, words, 0, length);
    for (let at = pointerSize; at < length; at += 2 * pointerSize) {
      numbers.push(words[at / 4] as number);
    }
  } catch {
    // The pipe is empty.
  }
  return numbers;
}

/** Whether `pendingSignals` can tell on this system. */
export const seesPendingSignals = (): boolean => signalPipes().length > 0;

/** Those of `signals` that have come, and whose listeners have not yet been called. */
export function pendingSignals(signals: readonly NodeJS.Signals[]): NodeJS.Signals[] {
  if (signals.length === 0) return [];
  const numbers = signalPipes().flatMap(peek);
  if (numbers.length === 0) return [];
  const known = process.getBuiltinModule("node:os").constants.signals;
  return numbers.flatMap((number) => signals.filter((signal) => known[signal] === number));
}
