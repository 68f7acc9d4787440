import { throughput } from "../throughput.mjs";
import { named, number, table, targets, times } from "./markdown.mjs";

export const packages = ["pino", "winston"];
export const timed = true;

/** The garbage collector's timing alone moves a peak by a few percent. */
const FLAT = 1.1;

export function section({ quick }) {
  const rounds = quick ? 1 : 3;
  const {
    lines,
    write,
    off,
    memory,
    import: imports,
  } = throughput({ lines: quick ? 20_000 : 1_000_000, rounds });
  const fastest = (prefix) =>
    write
      .filter(({ name }) => name.startsWith(prefix))
      .reduce((a, b) => (a.linesPerSecond >= b.linesPerSecond ? a : b));
  const over = (name, peer) => named(write, name).linesPerSecond / peer.linesPerSecond;
  const [usual, best] = [named(write, "pino, sync with minLength 4096"), fastest("pino")];
  const buffered = [...new Set([usual, best])].map((peer) => {
    const ratio = over("tacet buffered, compiled chain", peer);
    return [
      `Buffered, at least 4 times the rate of ${peer === usual ? "pino with `minLength: 4096`" : "pino's fastest row"}`,
      times(ratio),
      ratio >= 4,
    ];
  });
  const [unbuffered, likeForLike] = ["pino, default", "pino, sync ("].map((peer) =>
    over("tacet unbuffered, compiled chain", fastest(peer)),
  );
  const silent = named(off, "tacet, compiled chain");
  const offRatio = silent.nsPerCall / named(off, "pino").nsPerCall;
  const growth = memory[1].maxRssMb / memory[0].maxRssMb;
  const importRatio = named(imports, "tacet/node").ms / named(imports, "pino").ms;
  return {
    text: `
${number(lines)} JSON lines with three changing fields go into a file, in one burst. The time includes the last flush and no fsync, and the
lines are counted afterwards. Each run is a process of its own, contenders take turns, and the best of ${rounds} counts.

${table(
  ["Writer", "Lines a second:"],
  write.map(({ name, linesPerSecond }) => [name, number(Number(linesPerSecond.toPrecision(3)))]),
)}

A statement whose level is in the build but off at run time, ${number(off[0].calls)} times in a loop. The engine can inline most of such a
loop away, so read a figure of about a nanosecond as "nothing".

${table(
  ["Statement", "ns a call:", "Garbage collections:"],
  off.map(({ name, nsPerCall, collections }) => [name, number(nsPerCall, 2), number(collections)]),
)}

${table(
  ["Footprint", "Result:"],
  [
    ...memory.map((each) => [
      `tacet's peak memory over ${number(each.lines)} lines`,
      `${number(each.maxRssMb)} MB`,
    ]),
    ...imports.map(({ name, ms }) => [
      `\`import("${name}")\`, before any set-up`,
      `${number(ms, 1)} ms`,
    ]),
  ],
)}

The targets are for compiled chains.

${targets([
  ...buffered,
  [
    "Unbuffered, at least 1.5 times the rate of pino's default",
    times(unbuffered),
    unbuffered >= 1.5,
  ],
  ["Off at run time, no more time than pino", times(offRatio), offRatio <= 1],
  [
    "Off at run time, nothing allocated",
    silent.collections === 0 ? "no collection" : "collections",
    silent.collections === 0,
  ],
  [
    `Flat memory: at most ${FLAT} times as much for ten times the lines`,
    times(growth),
    growth <= FLAT,
  ],
  ["Importing takes no longer than pino", times(importRatio), importRatio <= 1],
])}

pino's default is not like for like with "unbuffered": it holds a burst in memory and writes later, where tacet hands each line to the
system before it returns. Against pino doing the same, the rate is ${times(likeForLike)}, and the bare \`writeSync\` is the ceiling for both.
The ratio to pino's default sets system calls against computing, so it does not carry over between machines: where system calls are
costly, it falls short of the target.

**Where the others win.** pino needs no compiler for its rate, so without one hold it against the uncompiled rows. Its transports, which are not
measured here, move formatting and sending to another thread, while tacet's appenders all run on the thread that logs. Buffered JSON with flat
fields is also tacet's fastest path: another layout or a filter leaves it.`,
  };
}
