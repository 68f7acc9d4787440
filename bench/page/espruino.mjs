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

function tableOf({ name, rows }) {
  return table(
    [`The ${name}`, "Bundle bytes:", "RAM blocks:", "Bytes sent:", "µs a line:"],
    rows.map((row) => [
      row.name,
      number(row.bytes),
      number(row.blocks),
      number(row.sent),
      number(row.microseconds, 1),
    ]),
  );
}

const atMost = (what, share, limit) => [
  `${what}: at most ${percent(limit)} of by hand`,
  percent(share),
  share <= limit,
];

export async function section({ quick }) {
  const [thermostat, sensorNode] = await measureEspruino(quick ? { rounds: 1 } : {});
  const ofHand = ({ rows }, way) => named(rows, way).ofHand;
  const [fused, interned] = ["fused", "interned"].map((way) => ofHand(thermostat, way));
  const slower = interned.microseconds > AS_FAST;
  return {
    text: `
Two firmwares are built with \`--target espruino\` and run by Espruino ${await version()} for Linux. The thermostat sends numbers to the console.
[The sensor node](../test/cases/sensor-node.ts) has ${sensorNode.statements} statements, and sends packets, records and caught errors to a UART, with time stamps
and a switch. Each figure is what logging adds. RAM is in the interpreter's blocks, of ${thermostat.blockSize} bytes here, with the whole program held in a
function. The time is the best of many runs, and leaves out the port. A board is far slower and has other blocks, so only the ratios
carry over. "Fused" is an ordinary build, which joins each statement into one expression, and "unfused" is the same source with no compiler.

${tableOf(thermostat)}

${tableOf(sensorNode)}

${targets([
  atMost("The thermostat's time, fused, with room for noise", fused.microseconds, AS_FAST),
  atMost("Its RAM, interned", interned.blocks, 0.4),
  atMost("Its bundle bytes, interned", interned.bytes, 0.3),
  atMost("Its bytes sent, interned", interned.sent, 0.3),
  atMost("The sensor node's bundle bytes, fused", ofHand(sensorNode, "fused").bytes, 1.15),
  atMost("Its RAM, fused", ofHand(sensorNode, "fused").blocks, 1.15),
])}

**Where the others win.** A hand-written line can be read with no table and no decoder${slower ? ", and takes less time to make than a frame" : ""}.`,
  };
}
