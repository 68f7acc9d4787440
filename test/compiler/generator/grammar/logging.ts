// Log statements. A level in «» is a type argument in the build, and a value in the uncompiled run.
import { code } from "../code.js";
import { leaf, pure, rule } from "../context.js";
import { bodyOf, functionScope } from "./functions.js";

export const LEVELS = ["Trace", "Debug", "Debug", "Info", "Warning", "ErrorLevel", "Own"];

export const logs = (weight, more = {}) => ({ weight, when: (g) => g.mayLog, ...more });

function head(g, level = g.pick(...LEVELS)) {
  return code`${g.choose("emitter")}${g.chance(0.8) ? `«${level}»` : `(${level})`}`;
}

const value = (g) => g.as("value");
const puts = (g, least, most) => g.some(least, most, () => g.node("line", () => g.as("link")));
const chain = (g) => code`${head(g)}${puts(g, 1, 3)}.endl()`;

/** Hits count only while a line is on, so a level that varies would count differently in each build. */
const chainOfEitherLevel = (g) =>
  code`${g.choose("emitter")}(${g.make("boolean")} ? Own : Debug).put(${value(g)}).endl()`;

function loggedVariable(g) {
  const name = g.name("logged");
  return code`const ${name} = ${g.subject};\n${head(g)}.put(${name}).endl();`;
}

function lineInParts(g) {
  const name = g.name("line");
  const start = code`const ${name} = ${head(g)}${puts(g, 0, 2)};`;
  const inner = g.scope();
  const add = (h) => code`${name}${h.as("link")};`;
  inner.offer(leaf("statement", add, { weight: 2, when: (h) => h.frame === g.frame }));
  const passed = g.chance(0.2) ? `((line: any) => line.put("passed"))(${name});\n` : "";
  return code`{\n${start}\n${inner.line()}\n${passed}${add(g)}\n${name}.endl();\n}`;
}

/** What a guard holds runs only if its level is on, so it only logs. Errors go off last of all. */
function guarded(g) {
  const [emitter, level] = [g.choose("emitter"), g.pick(...LEVELS)];
  const inner = g.unseen();
  const line = code`${emitter}«${level}».put(${value(inner)}).endl();`;
  const guard = code`if (${emitter}.enabled«${g.pick(level, level, "ErrorLevel")}») {\n${inner.lines(0, 1)}\n${line}\n}`;
  // Without braces it would take the `else` of an `if` around it, whose effects then depend on it.
  return code`{\n${guard}\n}`;
}

/** A function that does nothing but log its parameters. */
function wrapper(g) {
  const name = g.name("say");
  const inner = g.inFunction({ self: undefined });
  const line = (text) => code`${head(inner)}.put(${text}).endl()`;
  const [written, call] = g.pick(
    () => [code`function ${name}(text: string): void {\n${line("text")};\n}`, name],
    () => [code`const ${name} = (text: unknown) => ${line("text")};`, name],
    () => [code`function ${name}(...parts: unknown[]) {\n${line('parts.join(" ")')};\n}`, name],
    () => [code`const ${name} = { it(text: string) {\n${line("text")};\n} };`, `${name}.it`],
    () => [code`class ${name} {\nit(text: string) {\n${line("text")};\n}\n}`, `new ${name}().it`],
  )();
  g.offer(leaf("log", (h) => code`${call}(${h.as("string")})`));
  return code`${g.exported}${written}`;
}

function timed(g, changes = {}) {
  const inner = functionScope(g, { returns: "number", ...changes });
  const checkpoint = g.name("checkpoint");
  const takes = g.chance(0.3);
  if (takes) inner.offer(leaf("statement", () => `${checkpoint}("here");`, logs(1)));
  const work = code`${inner.isAsync ? "async " : ""}(${takes ? checkpoint : ""}) => ${bodyOf(inner)}`;
  return code`timed‹${g.pick(...LEVELS)}›${g.make("string")}, ${work})`;
}

const count = (g) => (g.pure || g.chance(0.8) ? g.pick("1", "2") : "mark(2)");

/** What every way of logging shares: the places where a call of the kind `log` can stand. */
export const LOG_PLACES = [
  leaf("statement", (g) => code`${g.as("log")};`, logs(16)),
  pure("action", (g) => g.as("log"), logs(4)),
  pure("string", (g) => code`String(${g.as("log")})`, logs(0.4)),
  leaf("value", (g) => g.as("number"), { weight: 7 }),
  leaf("value", (g) => g.as("string"), { weight: 4 }),
  leaf("value", (g) => g.as("boolean")),
];

export const EMIT = [
  leaf("emitter", () => "emit", { weight: 4 }),
  leaf("log", chain, { weight: 12 }),
  leaf("log", chainOfEitherLevel, { weight: 0.7 }),
  leaf("log", (g) => code`emit«Normal».put("plain ")${puts(g, 0, 2)}.endl()`, { weight: 0.5 }),
  leaf("link", (g) => code`.put(${value(g)})`, { weight: 14 }),
  leaf("link", (g) => code`.put(${g.as("list")})`, { when: (g) => g.topics.has("values") }),
  leaf("link", (g) => `.put(${g.pick("hex", "bin", "dec", "tab", "null", "undefined", '" "')})`),
  leaf("link", (g) => code`.put(() => ${value(g.unseen())})`),
  leaf(
    "link",
    (g) => code`.field("key", ${g.chance(0.8) ? value(g) : ["() => ", value(g.unseen())]})`,
  ),
  leaf("link", (g) => code`.when(${g.as("boolean")})`),
  leaf("link", (g) => `.${g.pick("every", "after", "times")}(${count(g)})`),
  leaf("use", (g) => code`${head(g)}.put(${g.subject})${puts(g, 0, 1)}.endl();`, logs(6)),
  leaf("use", loggedVariable, logs(2)),
  pure("statement", lineInParts, logs(1)),
  pure("statement", guarded, logs(0.7)),
  pure("declaration", wrapper, logs(3)),
  rule("statement", (g) => code`check(${g.make("boolean")});`, {
    leaf: true,
    when: (g) => g.returns,
  }),
  rule("number", timed, { weight: 0.5, when: (g) => g.nesting >= 0 }),
  rule("promise", (g) => timed(g, { isAsync: true }), {
    weight: 1,
    when: (g) => g.timesPromises && g.nesting >= 0,
  }),
];
