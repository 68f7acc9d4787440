// How long an esbuild build with the plugin takes, beside `tsc --noEmit` on the same files. Run `npm run build` first.
//   node bench/build-time.mjs [files] [rounds] [factor]
import { execFileSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generate, STATEMENTS_PER_FILE } from "./build-time/project.mjs";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const LEVELS = ["all", "off"];

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** A project with tacet in its node_modules, as a user has it. */
function install(files, bare) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), "tacet-build-time-")));
  const tacet = join(dir, "node_modules/tacet");
  mkdirSync(tacet, { recursive: true });
  for (const name of ["dist", "package.json"])
    cpSync(join(ROOT, name), join(tacet, name), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(tacet, "node_modules"), "dir");
  symlinkSync(join(ROOT, "node_modules/esbuild"), join(dir, "node_modules/esbuild"), "dir");
  for (const name of readdirSync(join(ROOT, "bench/build-time")))
    cpSync(join(ROOT, "bench/build-time", name), join(dir, name));
  generate(dir, files, bare);
  return dir;
}

function typeCheck(cwd) {
  const start = performance.now();
  execFileSync(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), "--noEmit"], {
    cwd,
    stdio: ["ignore", "inherit", "inherit"],
  });
  return performance.now() - start;
}

const build = (cwd, level, edited = []) =>
  JSON.parse(
    execFileSync(process.execPath, ["build.mjs", level, ...edited.map(String)], {
      cwd,
      encoding: "utf8",
    }),
  );

function inProject(files, work, bare = false) {
  const dir = install(files, bare);
  try {
    return work(dir);
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

/** Each figure is the median of `rounds` fresh processes, taken in turn. With `factor` 0 the large project is left out. */
export function buildTime({ files = 500, rounds = 3, factor = 10 } = {}) {
  // From a file that nearly all others depend on, to one that none does.
  const edited = [0.002, 0.1, 0.3, 0.6, 0.999].map((share) => Math.floor(share * files));
  const runs = inProject(files, (dir) =>
    Array.from({ length: rounds }, () => ({
      tscMs: typeCheck(dir),
      builds: LEVELS.map((level) => build(dir, level, edited)),
    })),
  );
  const tscMs = median(runs.map((run) => run.tscMs));
  const builds = LEVELS.map((level, i) => {
    const own = runs.map((run) => run.builds[i]);
    const coldMs = median(own.map((each) => each.coldMs));
    const rebuilds = edited.map((_, n) => median(own.map((each) => each.rebuildsMs[n])));
    const [rebuildMs, slowestRebuildMs] = [median(rebuilds), Math.max(...rebuilds)];
    const maxRssMb = Math.max(...own.map((each) => each.maxRssMb));
    return {
      level,
      coldMs,
      timesTsc: coldMs / tscMs,
      maxRssMb,
      rebuildMs,
      rebuildShare: rebuildMs / coldMs,
      slowestRebuildShare: slowestRebuildMs / coldMs,
    };
  });
  const larger = (dir) =>
    builds.map(({ level, coldMs: smallMs }) => {
      const { coldMs, maxRssMb } = build(dir, level);
      return { level, files: files * factor, coldMs, timesSmall: coldMs / smallMs, maxRssMb };
    });
  const bareRuns = inProject(
    files,
    (dir) =>
      Array.from({ length: rounds }, () => ({ tscMs: typeCheck(dir), ...build(dir, "all") })),
    true,
  );
  const bare = Object.fromEntries(
    ["tscMs", "coldMs", "maxRssMb"].map((key) => [key, median(bareRuns.map((run) => run[key]))]),
  );
  return {
    files,
    statements: files * STATEMENTS_PER_FILE,
    tscMs,
    builds,
    bare,
    scaling: factor ? inProject(files * factor, larger) : [],
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [files, rounds, factor] = process.argv.slice(2).map(Number);
  const figures = buildTime({ files, rounds, factor });
  const round = (row) =>
    Object.fromEntries(
      Object.entries(row).map(([name, value]) => [
        name,
        typeof value === "number" ? +value.toPrecision(3) : value,
      ]),
    );
  console.log(
    `${figures.files} files, ${figures.statements} statements; tsc --noEmit takes ${Math.round(figures.tscMs)} ms`,
  );
  for (const rows of [figures.builds, [figures.bare], figures.scaling])
    if (rows.length) console.table(rows.map(round));
}
