// Runs firmware on the real interpreter.
import { beforeEach } from "vitest";
import { build } from "../support/build.js";
import { engine, ENGINES, programOutput } from "../support/engines.js";
import { project, write } from "../support/project.js";
import { run } from "../support/run.js";

/** `setTime` does nothing in the interpreter for Linux. */
const CLOCK =
  "function moveClock(ms) { var now = Date.now; Date.now = function () { return now() + ms; }; }";

/**
 * A board, as a function that powers it on with a script and gives the lines that it printed. Its flash is the file `espruino.flash` in
 * `dir`, which lasts from one run to the next.
 */
export function board(firmware, dir = project()) {
  const boot = async (script) => {
    write(dir, { "boot.js": `${firmware}\n;${CLOCK}\n(function () {${script}\n})();` });
    const { code, out, err } = await run(ENGINES.espruino, ["boot.js"], {
      cwd: dir,
      timeout: 60_000,
    });
    if (code !== 0 || out.includes("Uncaught"))
      throw new Error(`the board failed with ${code}:\n${err}${out.slice(-800)}`);
    return programOutput(out).split("\n").slice(0, -1);
  };
  return Object.assign(boot, { dir });
}

/** Gives each test of a file a new board, on which an export of `tacet/espruino` is a global and `prelude` has run. It builds once. */
export function boardWith(name, prelude) {
  let current;
  const boot = (script) => current(script);
  beforeEach(async (context) => {
    engine(context, "espruino");
    const source = `import { ${name} } from "tacet/espruino";\n(global as any).${name} = ${name};\n`;
    boot.firmware ??= (await build(source, { target: "espruino" })).code;
    current = board(`${boot.firmware}\n${prelude}`);
    boot.dir = current.dir;
  });
  return boot;
}
