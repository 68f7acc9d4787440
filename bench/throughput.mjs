// JSON lines into a file, beside pino and winston: `npm run build && (cd bench && npm ci) && node bench/throughput.mjs [LINES] [ROUNDS]`.
// Each run is a process of its own. Contenders take turns, and the best round of each counts, since other load can only slow one down.
import { execFileSync } from "node:child_process";
import {
  closeSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Name, program and mode. The first three are what each rate is held against. */
const WRITERS = [
  ["pino, sync with minLength 4096", "pino.mjs", "buffered"],
  ["pino, default (asynchronous)", "pino.mjs", "default"],
  ["pino, sync (a write for each line)", "pino.mjs", "sync"],
  ["winston", "winston.mjs", "buffered"],
  ["tacet buffered, compiled chain", "built.mjs", "chain"],
  ["tacet buffered, compiled info()", "built.mjs", "method"],
  ["tacet buffered, uncompiled chain", "tacet-uncompiled.mjs", "chain"],
  ["tacet buffered, uncompiled info()", "tacet-uncompiled.mjs", "method"],
  ["tacet unbuffered, compiled chain", "built.mjs", "unbuffered"],
  ["tacet unbuffered, uncompiled info()", "tacet-uncompiled.mjs", "unbuffered"],
  ["a bare writeSync for each line", "bare-write.mjs", "unbuffered"],
];

const SILENT = [
  ["pino", "pino.mjs", "off"],
  ["tacet, compiled chain", "built.mjs", "off"],
  ["tacet, uncompiled debug()", "tacet-uncompiled.mjs", "off"],
  ["tacet, uncompiled chain", "tacet-uncompiled.mjs", "off-chain"],
];

function prepare() {
  const dir = mkdtempSync(join(tmpdir(), "tacet-throughput-"));
  cpSync(here("throughput"), dir, { recursive: true });
  writeFileSync(join(dir, "package.json"), '{ "type": "module" }');
  mkdirSync(join(dir, "node_modules/tacet"), { recursive: true });
  symlinkSync(here("../node_modules"), join(dir, "node_modules/tacet/node_modules"), "junction");
  for (const part of ["package.json", "dist"])
    cpSync(here(`../${part}`), join(dir, "node_modules/tacet", part), { recursive: true });
  for (const peer of ["pino", "winston"])
    symlinkSync(here(`node_modules/${peer}`), join(dir, "node_modules", peer), "junction");
  execFileSync(
    process.execPath,
    ["node_modules/tacet/dist/cli.js", "build", "tacet.ts", "-o", "built.mjs"],
    { cwd: dir },
  );
  return dir;
}

/** Counts the lines of a file, and reads the last. */
function inspect(path) {
  const descriptor = openSync(path, "r");
  const chunk = Buffer.alloc(1 << 20);
  let count = 0;
  let end = "";
  for (let length; (length = readSync(descriptor, chunk)) > 0;) {
    const bytes = chunk.subarray(0, length);
    for (let at = -1; (at = bytes.indexOf(10, at + 1)) >= 0;) count++;
    end = end.slice(-500) + bytes.subarray(-500).toString();
  }
  closeSync(descriptor);
  return { count, last: count > 0 ? JSON.parse(end.trimEnd().split("\n").at(-1)) : undefined };
}

/** The figures, as data. */
export function throughput({ lines = 1_000_000, rounds = 3 } = {}) {
  const dir = prepare();
  const node = (...args) =>
    JSON.parse(execFileSync(process.execPath, args, { cwd: dir, encoding: "utf8" }));
  const run = (program, mode, count, expected = count) => {
    const file = join(dir, "out.log");
    const result = node(program, mode, file, String(count));
    const found = inspect(file);
    if (statSync(file).size !== result.size)
      throw new Error(`${program} ${mode} was still writing when the clock stopped`);
    rmSync(file);
    if (found.count !== expected || (expected > 0 && found.last.id !== expected - 1)) {
      throw new Error(`${program} ${mode} wrote ${found.count} lines of ${expected}`);
    }
    return result;
  };
  const best = (rows, times, measure) => {
    const results = Array.from({ length: times }, () => rows.map(measure));
    return rows.map((_, i) =>
      results.map((round) => round[i]).reduce((a, b) => (a.ms <= b.ms ? a : b)),
    );
  };

  try {
    const written = best(WRITERS, rounds, ([, program, mode]) => run(program, mode, lines));
    const calls = lines * 200;
    const silent = best(SILENT, rounds, ([, program, mode]) => run(program, mode, calls, 0));
    const imported = best(["pino", "tacet/node"], rounds * 5, (name) => node("import.mjs", name));
    return {
      lines,
      write: written.map(({ ms }, i) => ({
        name: WRITERS[i][0],
        linesPerSecond: (lines / ms) * 1000,
        timesPinoFastest: written[0].ms / ms,
        timesPinoDefault: written[1].ms / ms,
        timesPinoSync: written[2].ms / ms,
      })),
      // One byte for each call would fill the young generation dozens of times over.
      off: silent.map(({ ms, collections }, i) => ({
        name: SILENT[i][0],
        calls,
        nsPerCall: (ms * 1e6) / calls,
        collections,
      })),
      memory: [lines, lines * 10].map((count) => ({
        lines: count,
        maxRssMb: run("built.mjs", "chain", count).maxRssMb,
      })),
      import: ["pino", "tacet/node"].map((name, i) => ({ name, ms: imported[i].ms })),
    };
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [lines, rounds] = process.argv.slice(2).map(Number);
  const { lines: _, ...tables } = throughput({ lines, rounds });
  const rounded = (_key, value) =>
    typeof value === "number" ? Number(value.toFixed(value > 1000 ? 0 : 2)) : value;
  for (const [title, rows] of Object.entries(tables)) {
    console.log(title);
    console.table(JSON.parse(JSON.stringify(rows, rounded)));
  }
}
