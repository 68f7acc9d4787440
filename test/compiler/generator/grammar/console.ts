// Calls of the console, for builds that take them for log statements. Each names its own level.
import { code, joined } from "../code.js";
import { leaf, rule } from "../context.js";
import { logs } from "./logging.js";

const METHODS = {
  trace: "trace",
  debug: "debug",
  log: "info",
  info: "info",
  warn: "warn",
  error: "error",
};

function call(g) {
  // The small engines write the other methods each in a way of its own.
  const method = g.onDevice ? "log" : g.pick(...Object.keys(METHODS));
  const tag = `[${METHODS[method]}]`;
  const first = g.pick(
    () => `"${tag}"`,
    () => (g.onDevice ? `"${tag} at"` : `"${tag} %s and %d"`),
    () => code`"${tag} " + ${g.as("value")}`,
    () => code`\`${tag} \${${g.as("value")}}\``,
  )();
  const primitive = () => g.as(g.pick("number", "number", "string", "boolean"));
  const spread = () => code`...${g.as("list")}`;
  const rest = g.some(0, 2, () => (g.chance(0.1) ? spread() : primitive()));
  return code`console.${method}(${joined([first, ...rest], ", ")})`;
}

/** Only the global console is a log. */
const shadowed = (g) =>
  code`((console) => console.log(${g.inFunction().make("number")}))({ log: mark })`;

export const CONSOLE = [
  leaf("log", call, { weight: 20 }),
  leaf("use", (g) => code`console.log("[info] " + ${g.subject});`, logs(6)),
  rule("number", shadowed, { weight: 0.3 }),
];
