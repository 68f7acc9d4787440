/** The process and thread that this module runs in. */
export interface Origin {
  readonly pid: number;
  readonly hostname: string;
  readonly thread: string;
  readonly isMainThread: boolean;
}

let known: Origin | undefined;

export function origin(): Origin {
  return known ?? lookUp();
}

function lookUp(): Origin {
  const { isMainThread, threadId } = process.getBuiltinModule("node:worker_threads");
  const hostname = process.getBuiltinModule("node:os").hostname();
  const thread = isMainThread ? "main" : `worker-${threadId}`;
  return (known = { pid: process.pid, hostname, thread, isMainThread });
}
