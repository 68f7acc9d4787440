import { execFileSync } from "node:child_process";
import { inScratch, write } from "../compare/scratch.mjs";
import { measureEspruino } from "../espruino.mjs";
import { named, number, percent, table, targets } from "./markdown.mjs";

export const packages = [];
export const timed = true;
export const missing = process.env.ESPRUINO
  ? undefined
  : "$ESPRUINO does not name Espruino's interpreter for Linux";

/** Two runs of one bundle differ by about this much. */
const AS_FAST = 1.05;

function version() {
  return inScratch((dir) => {
    write(dir, { "version.js": 'console.log("VERSION " + process.version);' });
    return /VERSION (\S+)/.exec(
      execFileSync(process.env.ESPRUINO, ["version.js"], { cwd: dir, encoding: "utf8", input: "" }),
    )[1];
  });
}

export async function section({ quick }) {
  const { blockSize, rows } = measureEspruino(quick ? { rounds: 1 } : {});
  const [fused, interned] = ["fused", "interned"].map((name) => named(rows, name).ofHand);
  const slower = interned.microseconds > AS_FAST;
  return {
    text: `
The thermostat again, built with \`--target espruino\` and run by Espruino ${await version()} for Linux. Each figure is what logging adds. RAM is
in the interpreter's blocks, of ${blockSize} bytes here, with the whole program held in a function. The time is the best of many runs, and leaves out the
port, for which the bytes sent stand. A board has other blocks and is far slower, so only the ratios carry over.

"Unfused" is the line builder with no compiler, and "fused" is an ordinary build.

${table(
  ["Logging", "Bundle bytes:", "RAM blocks:", "Bytes sent:", "µs a statement:"],
  rows.map((row) => [
    row.name,
    number(row.bytes),
    number(row.blocks),
    number(row.sent),
    number(row.microseconds, 1),
  ]),
)}

${targets([
  [
    `Fused is as fast as by hand: at most ${percent(AS_FAST)} of its time, to allow for noise`,
    percent(fused.microseconds),
    fused.microseconds <= AS_FAST,
  ],
  [
    "Interned takes at most 40% of the RAM of by hand",
    percent(interned.blocks),
    interned.blocks <= 0.4,
  ],
  [
    "Interned takes at most 30% of its bundle bytes",
    percent(interned.bytes),
    interned.bytes <= 0.3,
  ],
  ["Interned takes at most 30% of its bytes sent", percent(interned.sent), interned.sent <= 0.3],
])}

**Where the others win.** A hand-written line can be read with no table and no decoder${slower ? ", and takes less time to make than a frame" : ""}.`,
  };
}
