// Runs the programs of one project, each form in a process of its own, and parts the output by program.
import { ENGINES, programOutput } from "../../support/engines.js";
import { write } from "../../support/project.js";
import { run } from "../../support/run.js";

/** The globals that programs use, in ES5. A line that starts with `E` is an effect. */
const GLOBALS = `
var device = (function (console, log) {
  return function (line) { log.call(console, line); };
})(console, console.log);
function mark(value) { device("E " + typeof value + " " + value); return value; }
function caught(error) {
  var message = typeof error === "string" ? error : error.message;
  device((/meant|Check failed/.test(message) ? "E caught " : "E unmeant ") + message);
}
function finished(program) { device("#" + program); }
`;

/** MuJS has no `Object.assign`. */
const ON_DEVICES = `${GLOBALS}
if (!Object.assign) Object.assign = function (to, from) { for (var key in from) to[key] = from[key]; return to; };
`;

/** Work that a program defers, and what that starts, is run before the next program's. */
const ON_NODE = `${GLOBALS}
console.trace = console.debug = console.info = console.warn = console.error = console.log;
let [deferred, turns] = [[], []];
Object.assign(globalThis, { device, mark, caught, defer: (work) => deferred.push(work) });
globalThis.finished = (program) => {
  finished(program);
  turns.push([program, deferred.splice(0)]);
};
process.on("unhandledRejection", caught);
const settled = () => new Promise((done) => setImmediate(done));
async function runDeferred() {
  for (const [program, works] of turns.splice(0)) {
    for (const work of works) await work().catch(caught);
    await settled();
    finished(program);
  }
}
`;

/** Each program's lines, by its index. Those after the last that finished are under `rest`. */
function byProgram(output) {
  const parts = {};
  let lines = [];
  for (const line of output.split("\n")) {
    if (line.startsWith("#")) {
      (parts[line.slice(1)] ??= []).push(...lines);
      lines = [];
    } else if (line) lines.push(line);
  }
  return { ...parts, rest: lines };
}

async function runOn({ target, engine }, dir, file, text) {
  write(dir, { [file]: text });
  const { code, out, err } = await run(engine, [file], { cwd: dir, timeout: 60_000 });
  const parts = byProgram(target === "espruino" ? programOutput(out) : out);
  const failed = code !== 0 || out.includes("Uncaught");
  const cause =
    /^(Uncaught|\w*Error\b).*/m.exec(err + parts.rest.join("\n"))?.[0] ?? `exit ${code}`;
  return { parts, crash: failed ? cause.slice(0, 300) : undefined };
}

/** A program that throws at its top level is marked, and the others still run. */
export function runUncompiled(dir, count) {
  const script = `${ON_NODE}
await import("./set-up.js");
for (let program = 0; program < ${count}; program++) {
  await import("./program" + program + "/main.js").catch((error) => {
    deferred = [];
    device("E unmeant " + error);
    finished(program);
  });
  await runDeferred();
}`;
  return runOn({ target: "node", engine: ENGINES.node }, dir, "run.mjs", script);
}

export function runBuilt(dir, profile, bundle) {
  if (profile.target !== "node") return runOn(profile, dir, "run.js", `${ON_DEVICES}\n${bundle}`);
  write(dir, { "bundle.mjs": bundle });
  const script = `${ON_NODE}\nawait import("./bundle.mjs");\nawait runDeferred();`;
  return runOn(profile, dir, "run.mjs", script);
}
