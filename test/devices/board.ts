// Runs firmware on each kind of board: on its interpreter where there is one, and on a stand-in.
import { beforeEach } from "vitest";
import { build } from "../support/build.js";
import { programOutput } from "../support/engines.js";
import { project, write } from "../support/project.js";
import { need, run } from "../support/run.js";
import { runOnStandIn } from "./stand-in/firmware.js";

/** Bangle.js has Unicode, and most other boards do not. The smallest are built with SAVE_ON_FLASH. */
export const INTERPRETERS = [
  { kind: "unicode", variable: "ESPRUINO" },
  { kind: "no-unicode", variable: "ESPRUINO_NO_UNICODE" },
  { kind: "small", variable: "ESPRUINO_SAVE_ON_FLASH" },
].map(({ kind, variable }) => ({
  kind,
  title: `the ${kind} interpreter`,
  path: process.env[variable],
  skipIfMissing: (context) => need(context, `$${variable}`, process.env[variable] ?? ""),
}));

export const standInFor = ({ kind }) => ({ kind, title: `a stand-in for a ${kind} board` });

export const BOARDS = [...INTERPRETERS.map(standInFor), ...INTERPRETERS];

/** `setTime` does nothing in the interpreter for Linux, and the smallest boards have no `repeat`. */
const PRELUDE = `
  function moveClock(ms) { var now = Date.now; Date.now = function () { return now() + ms; }; }
  function times(count, text) { var all = ""; while (count--) all += text; return all; }`;

async function runOnInterpreter(path, source, dir) {
  write(dir, { "boot.js": source });
  const { code, out, err } = await run(path, ["boot.js"], { cwd: dir, timeout: 60_000 });
  if (code !== 0 || out.includes("Uncaught"))
    throw new Error(`the board failed with ${code}:\n${err}${out.slice(-800)}`);
  return programOutput(out).replace(/^Compacting.*\n/gm, "");
}

/**
 * A board, as a function that powers it on with a script and gives the lines that it printed.
 * Its flash is the file `espruino.flash` in `dir`, which lasts from one run to the next.
 */
export function board(firmware, model = INTERPRETERS[0]) {
  const dir = project();
  const boot = async (script) => {
    const source = `${firmware}\n;${PRELUDE}\n(function () {${script}\n})();`;
    const printed = model.skipIfMissing
      ? await runOnInterpreter(model.path, source, dir)
      : runOnStandIn(model.kind, source, dir);
    return printed.split("\n").slice(0, -1);
  };
  return Object.assign(boot, { dir });
}

let built;

/** The exports of `tacet/espruino` as globals. It builds once. */
export async function outputs() {
  const source = `
    import { FlashLog, SerialOutput } from "tacet/espruino";
    (global as any).FlashLog = FlashLog;
    (global as any).SerialOutput = SerialOutput;`;
  built ??= build(source, { target: "espruino" });
  return (await built).code;
}

/** Gives each test of a suite a new board, which has the outputs and on which `prelude` has run. */
export function boardWith(model, prelude) {
  let current;
  const boot = (script) => current(script);
  beforeEach(async (context) => {
    model.skipIfMissing?.(context);
    current = board(`${await outputs()}\n${prelude}`, model);
    boot.dir = current.dir;
  });
  return boot;
}
