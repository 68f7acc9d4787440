/** The process and thread that this module runs in. */
export interface Origin {
  readonly pid: number;
  readonly hostname: string;
  readonly thread: string;
  readonly isMainThread: boolean;
}

let known: Origin | undefined;

export function origin(): Origin {
  if (known) return known;
  const { isMainThread, threadId } = process.getBuiltinModule("node:worker_threads");
  const hostname = process.getBuiltinModule("node:os").hostname();
  return (known = { pid: process.pid, hostname, thread: isMainThread ? "main" : `worker-${threadId}`, isMainThread });
}

/** `node:fs`. Importing it by name would leave that import in a bundle from which all logging was removed. */
export function fs(): typeof import("node:fs") {
  return (fileSystem ??= process.getBuiltinModule("node:fs"));
}

let fileSystem: typeof import("node:fs") | undefined;

/** `node:path`, for the same reason. */
export function paths(): typeof import("node:path") {
  return process.getBuiltinModule("node:path");
}

/** Holds up this thread, without using the processor. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
