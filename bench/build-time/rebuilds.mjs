// Rebuilds in one process, memory, and a project of many times the size. The cache on disk is off.
import { execFileSync } from "node:child_process";
import { inProject, median } from "./install.mjs";

const LEVELS = ["all", "off"];

const build = (cwd, level, edited = []) =>
  JSON.parse(
    execFileSync(process.execPath, ["build.mjs", level, ...edited.map(String)], {
      cwd,
      encoding: "utf8",
      env: { ...process.env, TACET_CACHE: "off" },
    }),
  );

/** Each figure is the median of `rounds` fresh processes, taken in turn. The large project is built once. */
export function rebuilds({ files, rounds, factor }) {
  // From a file that nearly all others depend on, to one that none does.
  const edited = [0.002, 0.1, 0.3, 0.6, 0.999].map((share) => Math.floor(share * files));
  const runs = inProject(files, (dir) =>
    Array.from({ length: rounds }, () => LEVELS.map((level) => build(dir, level, edited))),
  );
  const builds = LEVELS.map((level, i) => {
    const own = runs.map((run) => run[i]);
    const coldMs = median(own.map((each) => each.coldMs));
    const times = edited.map((_, n) => median(own.map((each) => each.rebuildsMs[n])));
    return {
      level,
      coldMs,
      maxRssMb: Math.max(...own.map((each) => each.maxRssMb)),
      rebuildMs: median(times),
      rebuildShare: median(times) / coldMs,
      slowestRebuildShare: Math.max(...times) / coldMs,
    };
  });
  const scaling = inProject(files * factor, (dir) =>
    builds.map(({ level, coldMs: smallMs }) => {
      const { coldMs, maxRssMb } = build(dir, level);
      return { level, files: files * factor, coldMs, timesSmall: coldMs / smallMs, maxRssMb };
    }),
  );
  return { builds, scaling };
}
