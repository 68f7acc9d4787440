import { throughput } from "../throughput.mjs";
import { named, number, percent, table, targets, times } from "./markdown.mjs";

export const packages = ["pino", "winston", "fastify", "autocannon"];
export const timed = true;

/** The garbage collector's timing alone moves a peak by a few percent. */
const FLAT = 1.1;
const CHANGING = "changing keys";

const rate = (value) => number(Number(value.toPrecision(3)));
const geometricMean = (ratios) => ratios.reduce((a, b) => a * b) ** (1 / ratios.length);
const growth = ([few, many], figure) => many[figure] / few[figure];
const atLeast = (target, ratio, least) => [target, times(ratio), ratio >= least];
const atMost = (target, ratio, most) => [target, times(ratio), ratio <= most];

function targetRows({ workloads, flatLine, off, memory, imports }) {
  const nine = workloads.filter(({ name }) => name !== CHANGING);
  const [compiled, uncompiled] = ["compiled", "uncompiled"].map((way) =>
    nine.map((each) => each[way] / each.pino),
  );
  const changing = named(workloads, CHANGING);
  const flat = (ours, theirs) =>
    named(flatLine, ours).linesPerSecond / named(flatLine, theirs).linesPerSecond;
  const silent = named(off, "tacet, compiled chain");
  return [
    atLeast(
      "Compiled, the geometric mean of the first nine workloads is at least 3.3 times pino",
      geometricMean(compiled),
      3.3,
    ),
    atLeast("Compiled, none of them is under 2", Math.min(...compiled), 2),
    atLeast("Uncompiled, their mean is at least 2.5", geometricMean(uncompiled), 2.5),
    atLeast("Changing keys are quicker than in pino", changing.compiled / changing.pino, 1),
    atLeast(
      "The flat line, buffered, is at least 4 times pino with `minLength`",
      flat("tacet buffered, compiled chain", "pino, sync with minLength 4096"),
      4,
    ),
    atLeast(
      "Unbuffered, it is at least 1.5 times pino's default",
      flat("tacet unbuffered, compiled chain", "pino, default (asynchronous)"),
      1.5,
    ),
    atMost(
      "Off at run time, no more time than pino",
      silent.nsPerCall / named(off, "pino").nsPerCall,
      1,
    ),
    [
      "Off at run time, nothing allocated",
      `${silent.collections} collections`,
      silent.collections === 0,
    ],
    atMost(
      `Flat memory: ten times the flat lines take at most ${FLAT} times the peak`,
      growth(memory.flat, "maxRssMb"),
      FLAT,
    ),
    atMost(
      "Bounded caches: the same for the heap that changing keys leave in use",
      growth(memory.changing, "keptMb"),
      FLAT,
    ),
    atMost(
      "Importing takes no longer than pino",
      named(imports, "tacet/node").ms / named(imports, "pino").ms,
      1,
    ),
  ];
}

function memoryRows(what, runs) {
  return runs.map(({ lines, maxRssMb, keptMb }) => [
    `Memory for ${number(lines)} ${what}: peak, and heap afterwards`,
    `${number(maxRssMb)} MB, ${number(keptMb, 1)} MB`,
  ]);
}

function tablesOf({ workloads, fastify, flatLine, off, memory, imports }) {
  const loggers = { none: "None", pino: "pino", tacet: "tacet" };
  return {
    workloads: table(
      ["Workload", "pino, lines a second:", "tacet, compiled:", "tacet, uncompiled:"],
      workloads.map(({ name, pino, compiled, uncompiled }) => [
        name,
        rate(pino),
        times(compiled / pino),
        times(uncompiled / pino),
      ]),
    ),
    fastify: table(
      ["Logger", "Requests a second:", "Of those with none:"],
      Object.entries(loggers).map(([key, name]) => [
        name,
        rate(fastify[key]),
        percent(fastify[key] / fastify.none),
      ]),
    ),
    flatLine: table(
      ["Writer", "Lines a second:"],
      flatLine.map(({ name, linesPerSecond }) => [name, rate(linesPerSecond)]),
    ),
    off: table(
      ["Statement", "ns a call:", "Garbage collections:"],
      off.map(({ name, nsPerCall, collections }) => [
        name,
        number(nsPerCall, 2),
        number(collections),
      ]),
    ),
    footprint: table(
      ["Footprint", "Result:"],
      [
        ...memoryRows("flat lines", memory.flat),
        ...memoryRows("lines with changing keys", memory.changing),
        ...imports.map(({ name, ms }) => [`\`import("${name}")\``, `${number(ms, 1)} ms`]),
      ],
    ),
  };
}

export async function section({ quick }) {
  const settings = quick
    ? { lines: 15_000, rounds: 1, seconds: 1 }
    : { lines: 300_000, rounds: 3, seconds: 3 };
  const figures = await throughput(settings);
  const tables = tablesOf(figures);
  return {
    text: `
[The lines that services write](../bench/throughput/workloads.ts) go into a buffered file, ${number(settings.lines)} of each in bursts of 1,000. pino is at its
fastest, with \`sync\` and \`minLength: 4096\`, and writes JSON in the text row too. The time includes the last flush and no fsync.
Each run is a process of its own, contenders take turns, and the best of ${settings.rounds} counts (of 2, in the later tables).

${tables.workloads}

[Fastify](../bench/throughput/fastify.mjs) logs three uncompiled lines for each request, under 20 connections that each keep 10 requests under
way, for ${settings.seconds} seconds after a warm-up. The client shares the machine.

${tables.fastify}

One flat line with three changing fields, in one burst, by each way of writing:

${tables.flatLine}

A statement whose level is in the build but off at run time, ${number(figures.off[0].calls)} times in a loop. Read a nanosecond or two as
nothing, since the engine can inline most of such a loop away.

${tables.off}

${tables.footprint}

${targets(targetRows(figures))}

pino's default holds a burst in memory, while unbuffered tacet makes a system call for each line, so that ratio depends on the machine.

**Where the others win.** pino's transports, not measured here, move work to another thread. Over a process's first few thousand lines, before the
engine has optimized it, pino is as quick or quicker. tacet's lead shrinks with a filter, a second appender or another layout, which copy each
line. It also shrinks where no text repeats, since tacet caches each key's last value, and these workloads repeat some.`,
  };
}
