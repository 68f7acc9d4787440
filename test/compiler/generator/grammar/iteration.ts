// Generators, iterators written by hand, and the many ways of using one up.
import { code } from "../code.js";
import { leaf, rule } from "../context.js";
import { loop } from "./control-flow.js";
import { functionScope } from "./functions.js";

export function generatorBody(g, changes = {}) {
  const inner = functionScope(g, {
    returns: "action",
    isGenerator: true,
    self: undefined,
    ...changes,
  });
  const yielded = () => code`yield ${inner.make("number")};`;
  return code`{\n${inner.lines(0, 1)}\n${yielded()}\n${inner.lines(0, 1)}\n${yielded()}\n}`;
}

function generator(g) {
  const name = g.name("produce");
  const body = generatorBody(g);
  g.offer(rule("iterable", () => `${name}()`, { leaf: true }));
  if (g.chance(0.6)) return code`${g.exported}function* ${name}() ${body}`;
  // Taking from an iterator that others hold is an effect, whatever its generator does.
  const shared = g.name("stream");
  g.offer(rule("iterable", () => shared, { leaf: true, weight: 2 }));
  g.offer(rule("number", () => `(${shared}.next().value ?? 0)`, { leaf: true, weight: 0.5 }));
  g.reports.push(`${shared}.next().done`);
  return code`${g.exported}function* ${name}() ${body}\n${g.exported}const ${shared} = ${name}();`;
}

function iterableClass(g) {
  const name = g.name("Series");
  const body = generatorBody(g);
  g.offer(rule("iterable", () => `new ${name}()`, { leaf: true }));
  return code`${g.exported}class ${name} {\n*[Symbol.iterator]() ${body}\n}`;
}

function iteratorByHand(g) {
  const [name, inner] = [g.name("counting"), g.inFunction({ self: undefined, depth: 1 })];
  const written = code`${g.exported}const ${name}${g.pick("", ": Iterable<number>")} = {
[Symbol.iterator]() {
let left = 2;
return {
next: () => ({ done: left-- <= 0, value: ${inner.make("number")} }),
return: () => ({ done: true as const, value: ${inner.make("number")} }),
};
},
};`;
  g.offer(rule("iterable", () => name, { leaf: true }));
  return written;
}

const iterable = (g) => g.make("iterable");
const any = { when: (g) => g.has("iterable"), weight: 4 };
const anyOnNode = { when: (g) => !g.onDevice && g.has("iterable"), weight: 2 };
const onNode = { when: (g) => !g.onDevice, weight: 2 };

export const ITERATION = [
  rule("declaration", generator, { weight: 7 }),
  rule("declaration", iterableClass, onNode),
  rule("declaration", iteratorByHand, onNode),
  leaf("statement", (g) => code`yield ${g.make("number")};`, { when: (g) => g.isGenerator }),
  leaf("number", (g) => code`((yield ${g.between(1, 9)}), 0)`, { when: (g) => g.isGenerator }),
  rule("statement", (g) => code`yield* ${iterable(g)};`, {
    when: (g) => g.isGenerator && g.has("iterable"),
  }),
  rule("list", (g) => code`[...${iterable(g)}]`, { ...any, weight: 12, leaf: true }),
  rule("list", (g) => code`Array.from(${iterable(g)})`, anyOnNode),
  rule("number", (g) => code`Math.max(0, ...${iterable(g)})`, any),
  rule("number", (g) => code`new Set(${iterable(g)}).size`, anyOnNode),
  rule("number", (g) => code`(([first = 0]) => first)(${iterable(g)})`, any),
  rule("statement", (g) => code`[...${iterable(g)}];`, { ...any, weight: 1, leaf: true }),
  rule("declaration", (g) => code`const [${g.name("unused")}] = ${iterable(g)};`, any),
  rule("statement", (g) => loop(g, "number", (n) => code`for (const ${n} of ${iterable(g)})`), any),
];
