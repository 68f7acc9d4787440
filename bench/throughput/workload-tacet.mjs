// It is run both as it is, with the types taken out of workloads.ts, and after `tacet build`.
import { openTacet } from "./open-tacet.mjs";
import { runWorkload } from "./workload.mjs";
import { WORKLOADS } from "./workloads.js";

await runWorkload(WORKLOADS, openTacet);
