// Stacks of mixins over outputs. `device` prints a line, and counts as logging and not as an effect.
import { code } from "../code.js";
import { leaf, pure, rule } from "../context.js";
import { LEVELS, logs } from "./logging.js";

const output = (g) => g.make("output");
const SEVERITIES = [10, 25, 30, 40, 50];

/** The members that a user's mixin may replace. None has an effect beyond its line. */
const MEMBERS = [
  (g) =>
    code`write: (line, severity) => base.write("<" + ${g.make("value")} + "> " + line, severity)`,
  () => 'write: (line, severity) => base.write(line + " (" + severity + ")", severity)',
  () => "write(line, severity) { base.write(line.toUpperCase(), severity); }",
  () => "write(line, severity) { base.write(line, severity); base.write(line, severity); }",
  (g) => code`write(line, severity) { if (${g.make("boolean")}) base.write(line, severity); }`,
  (g) => `enabled: (severity) => severity >= ${g.pick(...SEVERITIES)}`,
  (g) =>
    code`enabled: (severity) => ${g.make("boolean")} && (!base.enabled || base.enabled(severity))`,
  () =>
    'format: (value) => (Array.isArray(value) ? "list of " + value.length : base.format(value))',
];

function ownMixin(g) {
  const name = g.name("Layer");
  const member = g.pick(...MEMBERS)(g.unseen().with({ self: undefined, depth: 1 }));
  g.offer(pure("output", (h) => code`${name}(${output(h)})`));
  return code`${g.exported}function ${name}<V>(base: Output<V>): Output<V> {
return { ...base, ${member} };
}`;
}

function switchCall(g, name) {
  const severity = g.chance(0.8) ? g.pick(...SEVERITIES) : code`(${g.make("number")} & 63)`;
  return g.chance(0.6)
    ? code`${name}.setLevel(${severity})`
    : code`${name}.setEnabled(${severity}, ${g.make("boolean")})`;
}

/** Declares a stack and an `emit` over it. Its top may be a mixin that the program talks to. */
function stack(g) {
  const [name, emitter] = [g.name("stack"), g.name("emit")];
  const base = g.topics.has("stacks") ? output(g) : "ConsoleOutput";
  const top = g.topics.has("stacks") ? g.pick("", "", "switch", "color", "recorder") : "switch";
  const written = {
    "": base,
    switch: code`RuntimeSwitch(${base})`,
    color: code`Colorizer(${base})`,
    // It is large enough for every line, or else the levels that are off would change which it keeps.
    recorder: code`FlightRecorder(${base}, 5000)`,
  }[top];
  g.offer(leaf("emitter", () => emitter, { weight: 2 }));
  if (top === "switch") g.offer(rule("action", (h) => switchCall(h, name), { weight: 0.3 }));
  if (top === "recorder")
    g.offer(rule("action", () => `${name}.dump()`, { leaf: true, weight: 0.3 }));
  if (top === "color") {
    const colored = (h) =>
      code`${emitter}«${h.pick(...LEVELS)}».put(Color.${h.pick("red", "reset")})${h.as("link")}.endl()`;
    g.offer(leaf("log", colored));
  }
  if (top === "switch" || top === "recorder" || g.chance(0.3)) {
    if (g.topics.has("stacks")) g.offer(leaf("output", () => name, { weight: 0.3 }));
    return code`${g.exported}const ${name} = ${written};\n${g.exported}const ${emitter} = createEmit(${name});`;
  }
  return code`${g.exported}const ${emitter} = createEmit(${written});`;
}

/** A switch alone leaves lines as they are, so frames can pass through it. */
export const SWITCHES = [rule("declaration", stack, logs(2))];

export const STACKS = [
  rule("declaration", stack, logs(20, { when: (g) => g.isTop })),
  rule("declaration", ownMixin, logs(8, { when: (g) => g.isTop })),
  leaf("output", () => "ConsoleOutput", { weight: 2 }),
  leaf("output", () => "NullOutput", { weight: 0.2 }),
  leaf("output", () => 'OutputStream((line) => device("uart " + line))', { weight: 2 }),
  leaf("output", () => 'OutputStream((line, severity) => device(line + " /" + severity))'),
  leaf("output", () => "OutputStream(device)"),
  pure(
    "output",
    (g) =>
      code`${g.pick("Colorizer", "ColorByLevel", "AutoSpacing", "RuntimeSwitch")}(${output(g)})`,
    { weight: 6 },
  ),
  pure("output", (g) => code`Timestamp(${output(g)}, () => ${g.unseen().make("number")})`, {
    weight: 2,
  }),
];
