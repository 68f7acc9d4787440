import ts from "typescript";
import { project } from "./project.js";
import { need, run, which } from "./run.js";

// The npm package `espruino` puts an upload tool of that name on the PATH, so the interpreter is only taken from $ESPRUINO.
export const ENGINES = {
  node: process.execPath,
  es5: which("duk"),
  espruino: process.env.ESPRUINO,
};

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

/** Runs a bundle, and gives what it printed. */
export async function execute(target, dir, file) {
  const { code, out, err } = await run(ENGINES[target], [file], { cwd: dir, timeout: 30_000 });
  if (code !== 0) throw new Error(`${file} ended with ${code}:\n${err}\n${out.slice(-600)}`);
  return target === "espruino" ? programOutput(out) : out;
}

/** What a program prints on Node with its types erased, and nothing else done to it. */
export function uncompiled(source) {
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { target: "es2022", module: "esnext" },
  });
  return execute("node", project({ "main.mjs": outputText }), "main.mjs");
}
