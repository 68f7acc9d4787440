import { openPino } from "./open-pino.mjs";
import { runWorkload } from "./workload.mjs";
import { WORKLOADS } from "./workloads.js";

await runWorkload(WORKLOADS, openPino);
