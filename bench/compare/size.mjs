// The bytes that logging adds to the thermostat, with tacet and with other libraries.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Decoder, parseTable } from "../../dist/decode.js";
import { bundle, withStrip, withTacet } from "./bundle.mjs";
import { LIBRARIES } from "./libraries.mjs";
import { inScratch, printedBy, ROOT, write } from "./scratch.mjs";

const thermostat = (extension) =>
  readFileSync(join(ROOT, `test/cases/programs/thermostat.${extension}`), "utf8");
const SOURCE = thermostat("ts");
const IMPORT = /^import .*$/m;
const CHAIN = /emit<(\w+)>\(\)\.put\((.*)\)\.endl\(\)/g;
const PREFIXES = {
  Trace: "[ TRACE ] ",
  Debug: "[ DEBUG ] ",
  Info: "[ INFO  ] ",
  Warning: "[Warning] ",
  Error: "[ ERROR ] ",
};

/** The thermostat with another start, and each chain as `call(level, text)`. Every chain starts with a string, so `+` joins it. */
function rewritten(start, call) {
  return SOURCE.replace(IMPORT, () => start).replace(CHAIN, (_, level, puts) =>
    call(level, puts.replaceAll(").put(", " + ")),
  );
}

/** Libraries mark a line's level in their own ways, so each line need only hold the expected text. */
function expectLines(name, printed, expected, exactly) {
  const [lines, wanted] = [printed, expected].map((text) => text.trimEnd().split("\n"));
  const fits = (line, i) =>
    exactly ? lines[i] === line : lines[i]?.includes(line.replace(/^\[.{7}\] /, ""));
  const wrong = wanted.findIndex((line, i) => !fits(line, i));
  if (wrong >= 0)
    throw new Error(
      `${name} printed ${JSON.stringify(lines[wrong])} for ${JSON.stringify(wanted[wrong])}`,
    );
  if (lines.length !== wanted.length)
    throw new Error(`${name} printed ${lines.length} lines of ${wanted.length}`);
}

function decoded(dir, printed) {
  const decoder = new Decoder(parseTable(readFileSync(join(dir, "table.json"), "utf8")));
  return [...decoder.push(printed), ...decoder.end()].map(({ text }) => text).join("");
}

/** Each way to log, with a source and a build for every column that it has. */
function contenders(dir) {
  const plain = () => bundle(dir);
  const compiled = (options) => () => withTacet(dir, options);
  const off = compiled({ level: "off" });
  const stacked = (source, more = "") =>
    source.replace(
      IMPORT,
      `
import { ConsoleOutput, createEmit, Debug, Info, RuntimeSwitch, Severity, Trace, Warning } from "tacet";
const output = RuntimeSwitch(ConsoleOutput), emit = createEmit(output);${more}`,
    );
  const values = SOURCE.replace(/emit<(\w+)>\(\)/g, "emit($1)");
  // The level comes from outside, since the build leaves out a switch whose position it knows.
  const switchable = stacked(SOURCE, "\noutput.setLevel(globalThis.LEVEL ?? Severity.trace);");
  const byHand = (on) =>
    rewritten(
      `const LOG = ${on};`,
      (level, text) => `LOG && console.log("${PREFIXES[level]}${text.slice(1)})`,
    );
  const tacet = { ours: true, exactly: true };
  return [
    { name: "tacet", ...tacet, on: [SOURCE, compiled()], off: [SOURCE, off] },
    {
      name: "tacet, interned",
      ...tacet,
      on: [SOURCE, compiled({ intern: "table.json" })],
      off: [SOURCE, off],
      decode: true,
    },
    {
      name: "tacet, with RuntimeSwitch",
      ...tacet,
      on: [switchable, compiled()],
      off: [switchable, off],
    },
    {
      name: "tacet, with no compiler",
      ...tacet,
      on: [values, plain],
      off: [stacked(values, "\noutput.setLevel(Severity.off);"), plain],
    },
    {
      name: "console.log by hand",
      exactly: true,
      on: [byHand(true), plain],
      off: [byHand(false), plain],
    },
    ...LIBRARIES.map(({ name, on, off, call, strip }) => {
      const source = (start) =>
        rewritten(start, (level, text) =>
          call(level === "Warning" ? "warn" : level.toLowerCase(), text),
        );
      const stripped = () => withStrip(dir, strip, { treeshake: { moduleSideEffects: false } });
      return {
        name,
        on: [source(on), plain],
        off: [source(off), plain],
        stripped: [source(on), stripped],
      };
    }),
  ];
}

/** For each contender, `{ bytes, gzip }` above the program that never logged: `on`, `off` and, for a library, `stripped`. */
export function measureSize() {
  return inScratch(async (dir) => {
    const built = async ([source, build]) => {
      write(dir, { "main.ts": source });
      const code = await build();
      return { code, bytes: Buffer.byteLength(code), gzip: gzipSync(code, { level: 9 }).length };
    };
    const twin = await built([SOURCE.replace(/^.*\/\/ log\n/gm, ""), () => bundle(dir)]);
    const rows = [];
    for (const { name, ours = false, exactly, decode, ...columns } of contenders(dir)) {
      const row = { name, ours };
      for (const [column, recipe] of Object.entries(columns)) {
        const { code, bytes, gzip } = await built(recipe);
        const printed = printedBy(code);
        if (column === "on")
          expectLines(name, decode ? decoded(dir, printed) : printed, thermostat("out"), exactly);
        else expectLines(`${name}, ${column},`, printed, thermostat("off"), true);
        row[column] = {
          bytes: bytes - twin.bytes,
          gzip: gzip - twin.gzip,
          identical: code === twin.code,
        };
      }
      rows.push(row);
    }
    return { twinBytes: twin.bytes, statements: SOURCE.match(CHAIN).length, rows };
  });
}
