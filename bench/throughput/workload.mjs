// Runs one of workloads.ts on a logger, in bursts with a turn of the event loop between them.
import { lines, measure, mode } from "./measure.mjs";

const BURST = 1000;

/** `open` is given the workload, and gives a logger and the function that writes out its buffer. */
export async function runWorkload(workloads, open) {
  const workload = workloads[mode];
  const { log, finish } = await open(workload);
  const { write } = workload;
  workload.prepare?.();
  const burst = (from) => {
    for (let i = from; i < from + BURST; i++) write(log, i);
  };
  await measure(async () => {
    for (let from = 0; from < lines; from += BURST) {
      burst(from);
      await new Promise((next) => setImmediate(next));
    }
    await finish();
  });
}
