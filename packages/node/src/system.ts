// Importing Node's modules by name would leave those imports in a bundle from which all logging was removed.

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
