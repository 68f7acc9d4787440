import { buildTime } from "../build-time.mjs";
import { STATEMENTS_PER_FILE } from "../build-time/project.mjs";
import { number, table, targets, times } from "./markdown.mjs";

export const packages = ["esbuild", "typescript", "ts-morph", "tsx"];
export const timed = true;

export function section({ quick }) {
  const options = quick
    ? { files: 20, smallFiles: 3, coldRounds: 1, warmRounds: 1 }
    : { files: 500, smallFiles: 20, coldRounds: 3, warmRounds: 7 };
  const { files, smallFiles, coldRounds, warmRounds } = options;
  const { large, small, bare } = buildTime(options);
  const row = (what, count, ms, other, otherMs) => ({ what, count, ms, other, otherMs });
  const start = (what, count, { tacet, tsx }) => row(what, count, tacet, "tsx", tsx);
  const tsc = "`tsc --noEmit`";
  const starts = [
    start("A second start, as ES modules", smallFiles, small.start),
    start("The same, as CommonJS", smallFiles, small.commonJsStart),
    start("The same, as ES modules", files, large.start),
  ];
  const warm = [
    row(
      "A second build, every level on",
      files,
      large.warm.on,
      "esbuild alone",
      large.warm.esbuild,
    ),
    row("The same, logging off", files, large.warm.off, "esbuild alone", large.warm.esbuild),
  ];
  const cold = [
    row("A cold build, every level on", files, large.cold.on, tsc, large.cold.tsc),
    row("The same, logging off", files, large.cold.off, tsc, large.cold.tsc),
  ];
  const coldBare = [row("The bare project, every level on", files, bare.on, tsc, bare.tsc)];
  const target = (text, rows, limit) => {
    const worst = Math.max(...rows.map(({ ms, otherMs }) => ms / otherMs));
    return [text, times(worst), worst <= limit];
  };
  const cells = ({ what, count, ms, other, otherMs }) => [
    what,
    number(count),
    number(ms),
    other,
    number(otherMs),
  ];
  return {
    text: `
[A generated application](../bench/build-time/project.mjs) has ${STATEMENTS_PER_FILE} statements in each file. It is started by \`node --import\`, and built by esbuild with the plugin.
Each time is that of a whole process: the median of ${warmRounds}, or of ${coldRounds} for a cold build and the large start. A cold build starts with an empty
[cache](guides/bundlers.md#the-cache), and a second run follows it with nothing changed. The bare project has little but statements, so \`tsc\` has little to check.

${table(["With tacet", "Files:", "ms:", "Beside", "ms:"], [...starts, ...warm, ...cold, ...coldBare].map(cells))}

Each result is the worst of its rows.

${targets([
  target("A second start under `tacet/register` takes at most 1.2 times tsx", starts, 1.2),
  target("A second build takes at most twice esbuild alone", warm, 2),
  target("A cold build takes no longer than `tsc --noEmit`", cold, 1),
  target("The same, on the bare project", coldBare, 1),
])}

**Where the others win.** A logger that needs no build step leaves every build at the time of esbuild alone.`,
  };
}
