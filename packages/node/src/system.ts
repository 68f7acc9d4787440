// Importing Node's modules by name would leave those imports in a bundle from which all logging was removed.
import type { Cluster } from "node:cluster";

let fileSystem: typeof import("node:fs") | undefined;

export function fs(): typeof import("node:fs") {
  return (fileSystem ??= process.getBuiltinModule("node:fs"));
}

export function paths(): typeof import("node:path") {
  return process.getBuiltinModule("node:path");
}

/** Holds up this thread, without using the processor. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export function isClusterWorker(): boolean {
  // Only a process with a channel to its parent can be one, which spares the others the module.
  if (!process.send) return false;
  return (process.getBuiltinModule("node:cluster") as unknown as Cluster).isWorker;
}
