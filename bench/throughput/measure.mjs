// What every contender shares: its arguments, the values that it logs, and the clock.
import { statSync } from "node:fs";
import { peakMb } from "./peak.mjs";

export const [mode, file, count] = process.argv.slice(2);
export const lines = Number(count);
export const PATHS = ["/api/users", "/api/orders/recent", "/health", "/static/app.js"];

/**
 * Prints how long `work` took, how much of the file was written by then, and the memory that the
 * process has held and still holds.
 */
export async function measure(work) {
  // What loading left behind would bring on a collection that the work did not cause.
  if (mode.startsWith("off")) globalThis.gc({ type: "minor" });
  const collections = [];
  new PerformanceObserver((list) => collections.push(...list.getEntries())).observe({
    entryTypes: ["gc"],
  });
  const start = performance.now();
  await work();
  const ms = performance.now() - start;
  const { size } = statSync(file);
  const maxRssMb = peakMb();
  await new Promise((resolve) => setTimeout(resolve, 5));
  const result = { ms, size, maxRssMb, collections: collections.length };
  globalThis.gc();
  console.log(JSON.stringify({ ...result, keptMb: process.memoryUsage().heapUsed / 2 ** 20 }));
}
