import { buildTime } from "../build-time.mjs";
import { generate } from "../build-time/project.mjs";
import { coldMs, inScratch } from "../compare/scratch.mjs";
import { number, percent, table, targets, times } from "./markdown.mjs";

export const packages = ["esbuild", "typescript", "ts-morph"];
export const timed = true;

function withoutPlugin(files, rounds) {
  return inScratch((dir) => {
    generate(dir, files);
    const options = {
      absWorkingDir: dir,
      entryPoints: ["src/main.ts"],
      bundle: true,
      format: "esm",
      outfile: "out.js",
    };
    return coldMs(
      `import { build } from "esbuild"; await build(${JSON.stringify(options)});`,
      rounds,
    );
  });
}

export async function section({ quick }) {
  const options = quick
    ? { files: 20, rounds: 1, factor: 2 }
    : { files: 500, rounds: 3, factor: 10 };
  const { files, statements, tscMs, builds, bare, scaling } = buildTime(options);
  const plainMs = await withoutPlugin(files, options.rounds);
  const worst = (rows, key) => Math.max(...rows.map((row) => row[key]));
  const [timesTsc, rss, share, slowest] = [
    "timesTsc",
    "maxRssMb",
    "rebuildShare",
    "slowestRebuildShare",
  ].map((key) => worst(builds, key));
  const growth = worst(scaling, "timesSmall");
  const label = ({ level }) =>
    `esbuild with tacet, ${level === "off" ? "logging off" : "every level on"}`;
  return {
    text: `
[A generated application](../bench/build-time/project.mjs) of ${number(files)} files has ${number(statements)} statements. A cold build is a new process,
and includes loading the compiler; it is the median of ${options.rounds}, and the larger project is built once. A rebuild follows an edit to
the text of one statement, which changes no type; several files are tried, from one that nearly all others depend on to one that none does.
Memory is the peak of the Node process, without esbuild's own. The bare project has as many statements and next to no other code, so that
\`tsc\` has little to check.

${table(
  ["Build", "Files:", "Cold, ms:", "Rebuild, ms:", "Memory, MB:"],
  [
    ["esbuild alone", number(files), number(plainMs), "", ""],
    ["`tsc --noEmit`", number(files), number(tscMs), "", ""],
    ...builds.map((row) => [
      label(row),
      number(files),
      number(row.coldMs),
      number(row.rebuildMs),
      number(row.maxRssMb),
    ]),
    ...scaling.map((row) => [
      label(row),
      number(row.files),
      number(row.coldMs),
      "",
      number(row.maxRssMb),
    ]),
    ["The bare project: `tsc --noEmit`", number(files), number(bare.tscMs), "", ""],
    [
      "The bare project: esbuild with tacet, every level on",
      number(files),
      number(bare.coldMs),
      "",
      number(bare.maxRssMb),
    ],
  ],
)}

For the application, each result is the worse of on and off.

${targets([
  ["A cold build takes no longer than `tsc --noEmit`", times(timesTsc), timesTsc <= 1],
  ["The same, on the bare project", times(bare.coldMs / bare.tscMs), bare.coldMs <= bare.tscMs],
  [`It stays within 1 GB at ${number(files)} files`, `${percent(rss / 1024)} of that`, rss <= 1024],
  [
    `${options.factor} times the files take at most ${options.factor} times as long`,
    times(growth),
    growth <= options.factor,
  ],
  [
    "A rebuild takes under a tenth of the cold build: the median file",
    percent(share, 1),
    share < 0.1,
  ],
  ["The same: the slowest file", percent(slowest, 1), slowest < 0.1],
])}

**Where the others win.** A logger that needs no build step leaves the build at the time of esbuild alone.`,
  };
}
