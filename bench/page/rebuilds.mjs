import { rebuilds } from "../build-time/rebuilds.mjs";
import { number, percent, table, targets, times } from "./markdown.mjs";

export const packages = ["esbuild", "typescript", "ts-morph"];
export const timed = true;

export function section({ quick }) {
  const options = quick
    ? { files: 20, rounds: 1, factor: 2 }
    : { files: 500, rounds: 3, factor: 10 };
  const { files, rounds, factor } = options;
  const { builds, scaling } = rebuilds(options);
  const worst = (rows, key) => Math.max(...rows.map((row) => row[key]));
  const rss = worst(builds, "maxRssMb");
  const share = worst(builds, "rebuildShare");
  const slowest = worst(builds, "slowestRebuildShare");
  const growth = worst(scaling, "timesSmall");
  const rowOf = (row) => [
    `esbuild with tacet, ${row.level === "off" ? "logging off" : "every level on"}`,
    number(row.files ?? files),
    number(row.coldMs),
    row.rebuildMs ? number(row.rebuildMs) : "",
    number(row.maxRssMb),
  ];
  return {
    text: `
This is the same application, with no cache. A cold build is the median of ${rounds}, and the larger project is built once. A rebuild follows an edit to
one statement's text, in files with many dependents and with none. Memory is Node's peak, without esbuild's. Each result is the worse of on and off.

${table(["Build", "Files:", "Cold, ms:", "Rebuild, ms:", "Memory, MB:"], [...builds, ...scaling].map(rowOf))}

${targets([
  [`It stays within 1 GB at ${number(files)} files`, `${percent(rss / 1024)} of that`, rss <= 1024],
  [
    `${factor} times the files take at most ${factor} times as long`,
    times(growth),
    growth <= factor,
  ],
  [
    "A rebuild takes under a tenth of the cold build: the median file",
    percent(share, 1),
    share < 0.1,
  ],
  ["The same: the slowest file", percent(slowest, 1), slowest < 0.1],
])}`,
  };
}
