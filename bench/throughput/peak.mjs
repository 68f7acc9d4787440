// The most memory that this process has held.
import { existsSync, readFileSync } from "node:fs";

/** On Linux, `maxRSS` starts at the size of the parent process, which would hide a smaller peak. */
export function peakMb() {
  const status = "/proc/self/status";
  const kilobytes = existsSync(status)
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, "utf8"))[1])
    : process.resourceUsage().maxRSS;
  return kilobytes / 1024;
}
