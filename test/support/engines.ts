import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect } from "vitest";
import { project } from "./project.js";
import { need, run, which } from "./run.js";

// The npm package `espruino` puts an upload tool of that name on the PATH, so the interpreter is only taken from $ESPRUINO.
export const ENGINES = {
  node: process.execPath,
  es5: which("duk"),
  espruino: process.env.ESPRUINO,
};

export const MUJS = which("mujs");

const NAMES = { node: "node", es5: "duk", espruino: "the Espruino interpreter ($ESPRUINO)" };

export const TARGETS = Object.keys(ENGINES);

/** The engine of a target, or skips the test. */
export const engine = (context, target) => need(context, NAMES[target], ENGINES[target] ?? "");

/** What a program printed on Espruino, less the interpreter's greeting, prompts and carriage returns. */
export function programOutput(text) {
  const start = text.indexOf("/Donate");
  const body = text.slice(start < 0 ? 0 : start + "/Donate\r\n\r\n".length);
  return body.replace(/>\r\x1b\[J|\r|>$/g, "");
}

async function outputOf(program, dir, file) {
  const { code, out, err } = await run(program, [file], { cwd: dir, timeout: 30_000 });
  if (code !== 0) throw new Error(`${file} ended with ${code}:\n${err}\n${out.slice(-600)}`);
  return out;
}

/** MuJS lists an object's keys in the order of the alphabet, so JSON is compared as data. */
const asData = (out) =>
  out.split("\n").map((line) => {
    try {
      return JSON.parse(line);
    } catch {
      return line;
    }
  });

/** Expects a bundle for `es5` to print on MuJS what it printed on Duktape. MuJS has no typed arrays. */
export async function expectTheSameOnMujs(dir, file, out, steady = (text) => text) {
  if (!MUJS || /\dArray\b/.test(readFileSync(join(dir, file), "latin1"))) return;
  const onMujs = await outputOf(MUJS, dir, file);
  expect(asData(steady(onMujs)), "on MuJS").toEqual(asData(steady(out)));
}

/** Runs a bundle, and gives what it printed. */
export async function execute(target, dir, file) {
  const out = await outputOf(ENGINES[target], dir, file);
  return target === "espruino" ? programOutput(out) : out;
}

/** What a program prints on Node with its types erased, and nothing else done to it. */
export function uncompiled(source) {
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { target: "es2022", module: "esnext" },
  });
  return execute("node", project({ "main.mjs": outputText }), "main.mjs");
}
