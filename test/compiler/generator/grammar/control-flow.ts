import { code, joined } from "../code.js";
import { leaf, pure, rule } from "../context.js";

const test = (g) => g.make("boolean");

/** The body of an `if` or a loop, which may be a statement with no braces. */
const body = (g, changes = {}) =>
  g.chance(0.5) ? g.block(changes) : g.scope(changes).make("statement");

/** A loop whose head `write` makes from the name of its variable. */
export function loop(g, kind, write) {
  const [name, inner] = [g.name("each"), g.scope({ inLoop: true })];
  const head = write(name);
  inner.offer(leaf(kind, () => name));
  return code`${head} ${body(inner)}`;
}

function countedLoop(g) {
  const left = g.name("left");
  const inner = g.block({ inLoop: true });
  const written = g.chance(0.5)
    ? code`while (${left}-- > 0 && ${test(g)}) ${inner}`
    : code`do ${inner} while (--${left} > 0);`;
  return code`{\nlet ${left} = 2;\n${written}\n}`;
}

function switchStatement(g) {
  const kind = g.pick("number", "string");
  const labels =
    kind === "number"
      ? ["case 0:", code`case 1: case ${g.make(kind)}:`]
      : ['case "a":', 'case "go":'];
  if (g.chance(0.7)) labels.splice(g.between(0, 2), 0, "default:");
  const head = kind === "number" ? code`${g.make(kind)} & 3` : g.make(kind);
  const inner = g.scope({ inSwitch: true });
  const cases = labels.map((label) => code`${label}\n${inner.line()}${g.pick("", "\nbreak;")}`);
  return code`switch (${head}) {\n${joined(cases, "\n")}\n}`;
}

/** `caught` prints the error, and tells one that no rule meant from those that are thrown on purpose. */
function tryStatement(g) {
  const opening = g.chance(0.8) ? "(error) {\ncaught(error);" : "{";
  const handler = () => code` catch ${opening}\n${g.scope().lines(0, 1)}\n}`;
  // Espruino loses an error from a call in a `finally`, so nothing there can throw.
  const cleanup = () => code` finally ${g.onDevice ? `{ mark(${g.between(1, 99)}); }` : g.block()}`;
  const guarded = g.block();
  const rest = g.pick([handler], [handler], [cleanup], [handler, cleanup]);
  return code`try ${guarded}${rest.map((write) => write())}`;
}

function labelled(g) {
  const [label, inner] = [g.name("outer"), g.scope()];
  const when = (h) => h.frame === g.frame;
  inner.offer(leaf("statement", (h) => code`if (${test(h)}) break ${label};`, { when }));
  return code`${label}: ${body(inner)}`;
}

/** Each round of a loop has its own variable, which functions keep. */
function closuresInLoop(g) {
  const [later, index, inner] = [g.name("later"), g.name("index"), g.scope({ inLoop: true })];
  inner.offer(leaf("number", () => index));
  return code`{
const ${later}: (() => number)[] = [];
for (let ${index} = 0; ${index} < 2; ${index}++) {
${later}.push(() => ${index} + ${inner.inFunction().make("number")});
${inner.lines(0, 1)}
}
${later}.forEach((each) => mark(each()));
}`;
}

const jump = (word, when) =>
  leaf("statement", (g) => code`${g.chance(0.8) ? code`if (${test(g)}) ` : ""}${word(g)};`, {
    when,
    weight: 1.5,
  });

export const CONTROL_FLOW = [
  leaf("statement", (g) => code`${g.as("action")};`, { weight: 10 }),
  rule("statement", (g) => code`mark(${g.make(g.pick("number", "number", "string", "list"))});`, {
    leaf: true,
    weight: 3,
  }),
  pure("statement", (g) => code`if (${test(g)}) ${body(g)}`, { weight: 2 }),
  pure("statement", (g) => code`if (${test(g)}) ${body(g)}\nelse ${body(g)}`, { weight: 1.5 }),
  pure("statement", (g) => loop(g, "number", (i) => `for (let ${i} = 0; ${i} < 3; ${i}++)`)),
  pure("statement", (g) =>
    loop(g, "number", (each) => code`for (const ${each} of ${g.make("list")}.slice(0, 2))`),
  ),
  pure("statement", (g) => loop(g, "string", (key) => `for (const ${key} in { a: 1, go: 2 })`), {
    weight: 0.4,
  }),
  pure("statement", countedLoop, { weight: 0.7 }),
  pure("statement", switchStatement),
  pure("statement", (g) => g.block(), { weight: 0.5 }),
  pure("statement", labelled, { weight: 0.3, when: (g) => g.target !== "espruino" }),
  rule("statement", tryStatement, { weight: 1.5 }),
  rule("statement", closuresInLoop, { weight: 0.3 }),
  rule(
    "statement",
    (g) => code`if (${test(g)}) throw ${g.pick('"meant"', 'new Error("meant")')};`,
    {
      leaf: true,
      when: (g) => g.returns,
    },
  ),
  jump(
    () => "break",
    (g) => g.inLoop || g.inSwitch,
  ),
  jump(
    () => "continue",
    (g) => g.inLoop,
  ),
  jump(
    (g) => (g.returns === "action" ? "return" : code`return ${g.make(g.returns)}`),
    (g) => g.returns,
  ),
];
