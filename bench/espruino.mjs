// What the statements of two firmwares cost on the real Espruino interpreter, which $ESPRUINO names. Run `npm run build` first.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { Builder } from "../dist/builder.js";
import { byHand, withoutLogging } from "../tools/size-gate/twins.mjs";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const read = (relative) => readFileSync(path(relative), "utf8");

/** Espruino forgets top-level code once it has run it, so only in a function does every statement take RAM. */
function asFunction(source) {
  const OUTSIDE = /^(import|declare) .*\n/gm;
  const outside = source.match(OUTSIDE) ?? [];
  return `${outside.join("")}(global as any).firmware = function () {\n${source.replace(OUTSIDE, "")}\n};\n`;
}

/** The value form with the line builder bundled in, which leaves the compiler nothing to recognize. */
function uncompiled(source) {
  const contents = source.replace(/emit<(\w+)>\(\)/g, "emit($1)");
  const alias = { tacet: path("../dist/index.js") };
  const stdin = { contents, loader: "ts", resolveDir: path(".") };
  return buildSync({ stdin, alias, bundle: true, format: "esm", write: false }).outputFiles[0].text;
}

function variants(chains, hand, none) {
  return {
    none,
    unfused: { source: chains, prepare: uncompiled },
    fused: { source: chains },
    "by hand": { source: hand },
    interned: { source: chains, options: { intern: "table.json" } },
    "interned, checksum": { source: chains, options: { intern: "table.json", checksum: true } },
  };
}

function firmwares() {
  const thermostat = read("../test/cases/programs/thermostat.ts");
  const sensorNode = read("../test/cases/sensor-node.ts");
  return {
    thermostat: variants(thermostat, read("../test/cases/thermostat-by-hand.ts"), {
      source: thermostat,
      options: { level: "off" },
    }),
    "sensor node": variants(sensorNode, byHand(sensorNode), { source: withoutLogging(sensorNode) }),
  };
}

async function build(root, source, { options, prepare = (text) => text }) {
  writeFileSync(join(root, "main.ts"), prepare(source));
  const { code } = await new Builder("main.ts", { root, target: "espruino", ...options }).build();
  return code;
}

// The port is left out of the time, since on a board its speed would hide all else. The bytes sent stand for it.
const PROBE = `;(function () {
  var blocks = process.memory().usage, log = console.log, lines = 0, sent = 0, best = Infinity;
  console.log = Serial1.println = function (line) { lines++; sent += line.length + 1; };
  firmware();
  console.log = Serial1.println = function (line) {};
  for (var i = 0; i < 40; i++) { var start = getTime(); firmware(); best = Math.min(best, getTime() - start); }
  log("RESULT" + JSON.stringify({ blocks: blocks, lines: lines, sent: sent, seconds: best, blockSize: process.memory().blocksize }));
})();`;

function probe(dir, bundle) {
  writeFileSync(join(dir, "probe.js"), bundle + PROBE);
  const out = execFileSync(process.env.ESPRUINO, ["probe.js"], {
    cwd: dir,
    encoding: "utf8",
    input: "",
  });
  const result = /RESULT(\{.*\})/.exec(out);
  if (!result) throw new Error(`the interpreter printed no result:\n${out}`);
  return JSON.parse(result[1]);
}

async function measure(dir, ways, rounds) {
  const runs = [];
  for (const [name, variant] of Object.entries(ways)) {
    const bytes = Buffer.byteLength(await build(dir, variant.source, variant));
    const bundle = await build(dir, asFunction(variant.source), variant);
    runs.push({ name, bytes, bundle, seconds: Infinity });
  }
  // By turns, and the best of each, so that a busy moment on the machine favors none.
  for (let round = 0; round < rounds; round++) {
    for (const run of runs) {
      const result = probe(dir, run.bundle);
      Object.assign(run, result, { seconds: Math.min(run.seconds, result.seconds) });
    }
  }
  const [none, ...logging] = runs;
  const rows = logging.map(({ name, bytes, blocks, sent, seconds, lines }) => ({
    name,
    bytes: bytes - none.bytes,
    blocks: blocks - none.blocks,
    sent: sent - none.sent,
    microseconds: ((seconds - none.seconds) * 1e6) / (lines - none.lines),
  }));
  const hand = rows.find(({ name }) => name === "by hand");
  const shares = (row) =>
    Object.fromEntries(
      ["bytes", "blocks", "sent", "microseconds"].map((key) => [key, row[key] / hand[key]]),
    );
  return {
    statements: ways.fused.source.match(/\bemit</g).length,
    blockSize: none.blockSize,
    rows: rows.map((row) => ({ ...row, ofHand: shares(row) })),
  };
}

/**
 * For each firmware and each way to log, what it adds to the program without logging: bundle bytes, RAM blocks, bytes sent with one
 * for each line end, and microseconds for each line that is written. `ofHand` has the same as shares of the hand-written calls.
 */
export async function measureEspruino({ rounds = 9 } = {}) {
  if (!process.env.ESPRUINO)
    throw new Error("Set ESPRUINO to the path of Espruino's interpreter for Linux.");
  const dir = mkdtempSync(join(tmpdir(), "tacet-bench-"));
  try {
    const results = [];
    for (const [name, ways] of Object.entries(firmwares())) {
      results.push({ name, ...(await measure(dir, ways, rounds)) });
    }
    return results;
  } finally {
    rmSync(dir, { recursive: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const cell = (row, key, digits = 0) =>
    `${row[key].toFixed(digits)} (${Math.round(100 * row.ofHand[key])}%)`;
  for (const { name, statements, blockSize, rows } of await measureEspruino()) {
    const columns = (row) => ({
      "bundle bytes": cell(row, "bytes"),
      [`RAM blocks of ${blockSize} bytes`]: cell(row, "blocks"),
      "bytes sent": cell(row, "sent"),
      "µs a line": cell(row, "microseconds", 1),
    });
    console.log(`The ${name}, with ${statements} statements`);
    console.table(Object.fromEntries(rows.map((row) => [row.name, columns(row)])));
  }
}
