import { grouped } from "../terminal.js";
import type { Baseline, Report } from "./report.js";

/**
 * The ways in which a build exceeds `--max` or its baseline. Only raw bytes are compared, because
 * gzip's differ between versions of zlib.
 */
export function failuresOf(
  report: Report,
  max: number | undefined,
  baseline: Baseline | undefined,
): string[] {
  const failures: string[] = [];
  const compare = (
    what: string,
    bytes: number,
    limit: number | undefined,
    source: string,
  ): void => {
    if (limit !== undefined && bytes > limit)
      failures.push(
        `${what} is ${grouped(bytes)} bytes, ${grouped(bytes - limit)} over ${source} of ${grouped(limit)}.`,
      );
  };
  compare("the build", report.bytes, max, "the limit");
  if (!baseline) return failures;
  if (baseline.target !== report.target)
    return [
      ...failures,
      `the baseline is for the target ${baseline.target}, and this build is for ${report.target}.`,
    ];
  compare("the build", report.bytes, baseline.bytes, "the baseline");
  for (const { level, bytes } of report.levels)
    compare(
      `the level "${level}"`,
      bytes,
      baseline.levels.find((row) => row.level === level)?.bytes,
      "the baseline",
    );
  return failures;
}
