// Changing an object that a function made is no effect, and changing any other is. Here objects go
// through expressions that hide which they are, and state hides in closures and setters.
import { code } from "../code.js";
import { leaf, pure, rule } from "../context.js";
import { bodyOf, functionScope } from "./functions.js";

const box = (g) => g.make("box");
const number = (g) => g.make("number");
const onNode = { when: (g) => !g.onDevice };

const SAME_BOX = [
  (g) => code`[${box(g)}][0]`,
  (g) => code`({ ...{ inner: ${box(g)} } }).inner`,
  (g) => code`(${g.make("boolean")} ? ${box(g)} : ${box(g)})`,
  (g) => code`((given: Box) => given)(${box(g)})`,
  (g) => code`(function (_: Box) { return arguments[0] as Box; })(${box(g)})`,
  (g) => code`[${box(g)}].reduce((_, each) => each, ${box(g)})`,
  (g) => code`[${box(g)}].${g.pick("slice()", "map((each) => each)", "filter(Boolean)")}[0]`,
  (g) => code`(([first]: Box[]) => first)([${box(g)}])`,
  (g) => code`(${box(g)} as any as Box)`,
];

const CHANGES = [
  (g) => code`(${box(g)}.k = ${number(g)})`,
  (g) => code`(${box(g)}.k++)`,
  (g) => code`Object.assign(${box(g)}, { k: ${number(g)} }).k`,
  (g) => code`[${box(g)}, ${box(g)}].map((each) => ++each.k)[0]`,
  (g) => code`((to: Box, n: number) => ({ n: to.k } = { n }).n)(${box(g)}, ${number(g)})`,
];

function variable(g) {
  const [name, keyword] = [g.name("box"), g.pick("const", "let")];
  const written = code`${g.exported}${keyword} ${name} = ${box(g)};`;
  g.offer(leaf("box", () => name));
  const when = (h) => h.file === g.file;
  if (keyword === "let") g.offer(rule("box", (h) => code`(${name} = ${box(h)})`, { when }));
  g.reports.push(`${name}.k`);
  return written;
}

/** A function that changes a box of its own, which may be the one that it was given. */
function changer(g) {
  const [name, given, own] = [g.name("change"), g.name("given"), g.name("own")];
  const inner = g.inFunction({ self: undefined });
  inner.offer(leaf("box", () => given));
  const made = box(inner);
  inner.offer(leaf("box", () => own, { weight: 5 }));
  const change = g.pick(...CHANGES)(inner.with({ depth: 1 }));
  g.offer(rule("number", (h) => code`${name}(${box(h)})`));
  return code`${g.exported}function ${name}(${given}: Box): number {
const ${own} = ${made};\n${change};\nreturn ${own}.k;
}`;
}

/** A constructor that gives back an object that was there before. */
function singleton(g) {
  const [kind, only] = [g.name("Single"), g.name("only")];
  g.offer(leaf("box", () => `new ${kind}()`));
  g.reports.push(`${only}.k`);
  return `${g.exported}const ${only} = { k: 1 };
${g.exported}class ${kind} {\nk = 0;\nconstructor() {\nreturn ${only};\n}\n}`;
}

function closure(g) {
  const [factory, name, state] = [g.name("make"), g.name("next"), g.name("state")];
  const inner = functionScope(g, { returns: "number", self: undefined });
  inner.offer(leaf("number", () => state));
  const step = g.chance(0.7) ? `() => ++${state}` : code`() => ${bodyOf(inner)}`;
  g.offer(rule("number", (h) => h.pick(`${name}()`, `${factory}()()`), { leaf: true }));
  g.reports.push(`${name}()`);
  return code`${g.exported}function ${factory}() {\nlet ${state} = 0;\nreturn ${step};\n}
${g.exported}const ${name} = ${factory}();`;
}

/** An object that is new each time, and whose setter has an effect all the same. */
function setter(g) {
  const kind = g.name("Watched");
  const inner = functionScope(g, { returns: "action", self: undefined });
  const written = code`${g.exported}class ${kind} {
get k(): number {\nreturn 1;\n}\nset k(_: number) ${bodyOf(inner)}
}`;
  // Espruino's Object.assign passes setters by.
  g.offer(rule("box", () => `new ${kind}()`, { leaf: true, ...onNode }));
  g.offer(rule("action", (h) => code`(new ${kind}().k = ${number(h)})`));
  return written;
}

/** A view is a new object over bytes that are not new. */
function bytes(g) {
  const name = g.name("bytes");
  const view = (h) =>
    h.pick(`${name}.subarray(0)`, `new Uint8Array(${name}.buffer)`, `${name}.slice()`);
  g.offer(rule("number", (h) => code`(${view(h)}[0] = ${number(h)})`));
  g.reports.push(`${name}[0]`);
  return `${g.exported}const ${name} = new Uint8Array(2);`;
}

export const ALIASING = [
  leaf("box", (g) => `({ k: ${g.between(0, 9)} })`, { weight: 4 }),
  pure("box", (g) => code`({ k: ${box(g)}.k })`),
  ...SAME_BOX.map((make) => pure("box", make)),
  ...CHANGES.map((make) => rule("number", make)),
  pure("number", (g) => code`${box(g)}.k`, { weight: 3 }),
  rule("declaration", variable, { weight: 8, leaf: true }),
  rule("declaration", changer, { weight: 6 }),
  rule("declaration", singleton),
  rule("declaration", closure, { weight: 2 }),
  rule("declaration", setter, { weight: 2 }),
  rule("declaration", bytes, onNode),
];
