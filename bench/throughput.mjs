// Lines into a file, beside pino and winston. page/throughput.mjs makes the page of these figures.
// Each run is a process of its own. Contenders take turns, and the best round of each counts, since
// other load can only slow one down.
import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { closeSync, cpSync, openSync, readSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import autocannon from "autocannon";
import { buildSync } from "esbuild";
import { inScratch, ROOT } from "./compare/scratch.mjs";

/** Name, program and mode. */
const WRITERS = [
  ["pino, sync with minLength 4096", "pino.mjs", "buffered"],
  ["pino, default (asynchronous)", "pino.mjs", "default"],
  ["pino, sync (a write for each line)", "pino.mjs", "sync"],
  ["winston", "winston.mjs", "buffered"],
  ["tacet buffered, compiled chain", "built.mjs", "chain"],
  ["tacet buffered, uncompiled chain", "tacet-uncompiled.mjs", "chain"],
  ["tacet unbuffered, compiled chain", "built.mjs", "unbuffered"],
  ["a bare writeSync for each line", "bare-write.mjs", "unbuffered"],
];

const SILENT = [
  ["pino", "pino.mjs", "off"],
  ["tacet, compiled chain", "built.mjs", "off"],
  ["tacet, uncompiled debug()", "tacet-uncompiled.mjs", "off"],
  ["tacet, uncompiled chain", "tacet-uncompiled.mjs", "off-chain"],
];

const LINES_FOR_A_REQUEST = 3;
const WARM_UP_REQUESTS = 20_000;

function prepare(dir) {
  cpSync(join(ROOT, "bench/throughput"), dir, { recursive: true });
  // The command needs tacet's own dependencies.
  symlinkSync(join(ROOT, "node_modules"), join(dir, "node_modules/tacet/node_modules"), "junction");
  const build = (entry, output) =>
    execFileSync(
      process.execPath,
      ["node_modules/tacet/dist/cli.js", "build", entry, "-o", output],
      { cwd: dir },
    );
  build("tacet.ts", "built.mjs");
  // This comes before there is a workloads.js, so that the build takes workloads.ts.
  build("workload-tacet.mjs", "workload-built.mjs");
  buildSync({ absWorkingDir: dir, entryPoints: ["workloads.ts"], outfile: "workloads.js" });
}

/** Counts the lines of a file, and removes it. */
function takeLineCount(path) {
  const descriptor = openSync(path, "r");
  const chunk = Buffer.alloc(1 << 20);
  let count = 0;
  for (let length; (length = readSync(descriptor, chunk)) > 0;) {
    const bytes = chunk.subarray(0, length);
    for (let at = -1; (at = bytes.indexOf(10, at + 1)) >= 0;) count++;
  }
  closeSync(descriptor);
  rmSync(path);
  return count;
}

function node(dir, ...args) {
  return JSON.parse(execFileSync(process.execPath, args, { cwd: dir, encoding: "utf8" }));
}

/** Has a program write `count` lines, and checks that they had all arrived when its clock stopped. */
function run(dir, program, mode, count, expected = count) {
  const file = join(dir, "out.log");
  const result = node(dir, "--expose-gc", program, mode, file, String(count));
  if (statSync(file).size !== result.size) {
    throw new Error(`${program} ${mode} was still writing when the clock stopped`);
  }
  const found = takeLineCount(file);
  if (found !== expected) throw new Error(`${program} ${mode} wrote ${found} lines of ${expected}`);
  return result;
}

/** For each contender, its result with the fewest `ms`. */
function best(contenders, rounds, measure) {
  const results = Array.from({ length: rounds }, () => contenders.map(measure));
  const quicker = (a, b) => (a.ms <= b.ms ? a : b);
  return contenders.map((_, i) => results.map((round) => round[i]).reduce(quicker));
}

async function workloads(dir, { lines, rounds }) {
  const { WORKLOADS } = await import(pathToFileURL(join(dir, "workloads.js")));
  const programs = ["workload-pino.mjs", "workload-built.mjs", "workload-tacet.mjs"];
  return Object.keys(WORKLOADS).map((name) => {
    // Its lines are ten times as long as the others.
    const count = name === "long text" ? lines / 3 : lines;
    const results = best(programs, rounds, (program) => run(dir, program, name, count));
    const [pino, compiled, uncompiled] = results.map(({ ms }) => (count / ms) * 1000);
    return { name, pino, compiled, uncompiled };
  });
}

/** The requests a second that Fastify answers on the loopback interface. */
async function serve(dir, logger, seconds) {
  const file = join(dir, "out.log");
  const server = fork("fastify.mjs", [logger, file], { cwd: dir });
  const ended = once(server, "exit");
  const [port] = await Promise.race([once(server, "message"), ended]);
  if (!server.connected) throw new Error(`Fastify with ${logger} did not start`);
  const load = { url: `http://127.0.0.1:${port}/users/7`, connections: 20, pipelining: 10 };
  let result;
  try {
    await autocannon({ ...load, amount: WARM_UP_REQUESTS });
    result = await autocannon({ ...load, duration: seconds });
  } finally {
    server.disconnect();
    await ended;
  }
  const answered = result["2xx"];
  if (result.errors + result.non2xx > 0) throw new Error(`Fastify with ${logger} failed requests`);
  if (logger !== "none" && takeLineCount(file) < answered * LINES_FOR_A_REQUEST) {
    throw new Error(`Fastify with ${logger} lost lines`);
  }
  return answered / result.duration;
}

async function fastify(dir, { rounds, seconds }) {
  const rates = { none: 0, pino: 0, tacet: 0 };
  for (let round = 0; round < rounds; round++) {
    for (const logger in rates) {
      rates[logger] = Math.max(rates[logger], await serve(dir, logger, seconds));
    }
  }
  return rates;
}

function flatLine(dir, { lines, rounds }) {
  const results = best(WRITERS, rounds, ([, program, mode]) => run(dir, program, mode, lines));
  return results.map(({ ms }, i) => ({ name: WRITERS[i][0], linesPerSecond: (lines / ms) * 1000 }));
}

/** One byte for each call would fill the young generation several times over. */
function off(dir, { lines, rounds }) {
  const calls = lines * 200;
  const results = best(SILENT, rounds, ([, program, mode]) => run(dir, program, mode, calls, 0));
  return results.map(({ ms, collections }, i) => ({
    name: SILENT[i][0],
    calls,
    nsPerCall: (ms * 1e6) / calls,
    collections,
  }));
}

/** Changing keys fill every cache. */
function memory(dir, { lines }) {
  const overTenfold = (program, mode) =>
    [lines, lines * 10].map((count) => ({ lines: count, ...run(dir, program, mode, count) }));
  return {
    flat: overTenfold("built.mjs", "chain"),
    changing: overTenfold("workload-built.mjs", "changing keys"),
  };
}

function imports(dir, { rounds }) {
  const names = ["pino", "tacet/node"];
  const results = best(names, rounds * 4, (name) => node(dir, "import.mjs", name));
  return names.map((name, i) => ({ name, ms: results[i].ms }));
}

/** The figures, as data. `lines` is a multiple of 3000. */
export function throughput(settings) {
  // These differ by far more than their noise.
  const fewer = { ...settings, rounds: Math.min(settings.rounds, 2) };
  return inScratch(async (dir) => {
    prepare(dir);
    return {
      workloads: await workloads(dir, settings),
      fastify: await fastify(dir, fewer),
      flatLine: flatLine(dir, fewer),
      off: off(dir, fewer),
      memory: memory(dir, settings),
      imports: imports(dir, settings),
    };
  });
}
