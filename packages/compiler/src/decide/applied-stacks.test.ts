import { expect, test } from "vitest";
import { decisionsFor } from "../../../../test/support/snippets.js";

const IMPORT = `import { ConsoleOutput, createEmit, FlightRecorder, type Output, OutputStream, RuntimeSwitch, Timestamp } from "tacet";
declare const Serial1: { println(line: string): void };\n`;

/** The layers of `log` that are applied, then what stays an object, then whether it has the guard. */
function planOf(source, options = {}) {
  const { decisions } = decisionsFor({ "main.ts": IMPORT + source }, options);
  const { applied } = decisions.find(({ kind }) => kind === "split-emit");
  if (!applied) return "none";
  const object = applied.remainder ? [`object ${applied.remainder.expression.getText()}`] : [];
  const guard = applied.isGuarded ? ["guard"] : [];
  return [...applied.layers.map(({ kind }) => kind), ...object, ...guard].join(", ");
}

const over = (stack) => `const log = createEmit(${stack}); log().endl();`;
const UART = "const uart = OutputStream((line) => Serial1.println(line));";
const mixin = (members, before = "") =>
  `function Own(base: Output) { ${before} return { ...base, ${members} }; } ${over("Own(ConsoleOutput)")}`;

test.for([
  [UART + over("Timestamp(uart)"), "timestamp, device"],
  [`${UART} const on = RuntimeSwitch(uart); ${over("on")}`, "switch, device"],
  [UART + over("Timestamp(FlightRecorder(uart, 2))"), "timestamp, object FlightRecorder(uart, 2)"],
  [`${UART} console.log(uart); ${over("Timestamp(uart)")}`, "timestamp, object uart, guard"],
  [`${UART} uart.write = () => {}; ${over("uart")}`, "none"],
  [`export ${UART} ${over("uart")}`, "none"],
  [`let hook = () => {}; hook = () => {}; ${over("OutputStream(() => hook())")}`, "device, guard"],
  [
    over("OutputStream((): void => log().endl())"),
    "object OutputStream((): void => log().endl()), guard",
  ],
  [mixin("write: (line, severity) => base.write(line + 1, severity)"), "mixin, console"],
  [
    mixin("write: (line) => base.write(line, n++)", "let n = 0;"),
    "object Own(ConsoleOutput), guard",
  ],
  [
    mixin("write(line) { base.write(this.format([line]), 1); }"),
    "object Own(ConsoleOutput), guard",
  ],
  [mixin("write: (line) => base.write(line, 1)", "Object.freeze(base);"), "none"],
])("%s: %s", ([source, expected]) => {
  expect(planOf(source)).toBe(expected);
});
