import { createContext, runInContext } from "node:vm";
import { ENGINES, execute } from "../support/engines.js";
import { project } from "../support/project.js";

/** Runs files one after another in one global scope on Node, and gives what they print and the globals that they make. */
export function onNode(...files) {
  const lines = [];
  const print = (...values) => void lines.push(values.join(" "));
  const context = createContext({ print, console: { log: print } });
  runInContext("this.global = this", context);
  const before = Object.keys(context);
  const value = files.map((code) => runInContext(code, context)).at(-1);
  return { lines, value, globals: Object.keys(context).filter((name) => !before.includes(name)) };
}

/** The same on the interpreter, which gives the lines. */
export async function onEspruino(...files) {
  const all = Buffer.concat(files.flatMap((file) => [Buffer.from(file), Buffer.from("\n")]));
  const out = await execute("espruino", project({ "all.js": all }), "all.js");
  return out.split("\n").filter(Boolean);
}

/** What the files print on the interpreter if there is one, and otherwise on Node. */
export const onBoard = (...files) =>
  ENGINES.espruino ? onEspruino(...files) : onNode(...files).lines;

/** The most that a board's console must hold at once. The code must have no brackets in its strings. */
export function largestPiece(code) {
  let [depth, size, most] = [0, 0, 0];
  for (const char of code) {
    most = Math.max(most, ++size);
    if ("([{".includes(char)) depth++;
    if (")]}".includes(char)) depth--;
    if (char === "\n" && !depth) size = 0;
  }
  return most;
}
