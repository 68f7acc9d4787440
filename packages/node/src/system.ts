// Importing Node's modules by name would leave those imports in a bundle from which all logging was
// removed.
import type { Cluster } from "node:cluster";
import type { Stats } from "node:fs";

let fileSystem: typeof import("node:fs") | undefined;

export function fs(): typeof import("node:fs") {
  return (fileSystem ??= process.getBuiltinModule("node:fs"));
}

export function paths(): typeof import("node:path") {
  return process.getBuiltinModule("node:path");
}

/**
 * Node keeps the result of the last stat in one shared array. While that tells of a pipe or a
 * socket, `realpathSync` stops early, and so `require` misses the links that pnpm installs.
 */
function withoutTrace<Found extends Stats | undefined>(found: Found): Found {
  if (found?.isFIFO() || found?.isSocket()) fs().statSync(paths().sep);
  return found;
}

/** What a descriptor is open on, which may be a pipe. */
export const statOfDescriptor = (descriptor: number): Stats =>
  withoutTrace(fs().fstatSync(descriptor));

/** What is at a path, which may be a pipe. */
export const statOfPath = (path: string): Stats | undefined =>
  withoutTrace(fs().statSync(path, { throwIfNoEntry: false }));

/** Holds up this thread, without using the processor. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export function isClusterWorker(): boolean {
  // Only a process with a channel to its parent can be one, which spares the others the module.
  if (!process.send) return false;
  return (process.getBuiltinModule("node:cluster") as unknown as Cluster).isWorker;
}
