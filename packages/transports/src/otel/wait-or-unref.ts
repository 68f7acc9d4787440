import { holdWhile } from "../delivery/waiting.js";

/**
 * Waits for `work` until the deadline. If that comes first, the timers and sockets that the work
 * made stop keeping the process alive. An exporter retries on referenced timers for its own time
 * limit, and has no way to be called off.
 */
export async function waitOrUnref(work: () => unknown, deadline: AbortSignal): Promise<void> {
  const { createHook, executionAsyncId } = process.getBuiltinModule("node:async_hooks");
  const descendants = new Set<number>();
  const holders: { unref?(): void }[] = [];
  let starting = true;
  const hook = createHook({
    init(id, type, _trigger, resource) {
      if (!starting && !descendants.has(executionAsyncId())) return;
      descendants.add(id);
      // A socket that is kept alive between requests comes wrapped when it is used again.
      if (type === "Timeout" || type === "TCPWRAP")
        holders.push((resource as { handle?: object }).handle ?? resource);
    },
  }).enable();

  let finished = false;
  const outcome = (async () => work())().finally(() => (finished = true));
  outcome.catch(() => {});
  starting = false;
  await holdWhile(() => !finished, deadline);
  hook.disable();
  if (finished) return void (await outcome);
  for (const holder of holders) holder.unref?.();
  throw new Error("its provider did not finish exporting in time, so its last lines may be lost");
}
