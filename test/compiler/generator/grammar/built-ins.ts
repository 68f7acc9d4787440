// Calls of the language's own functions that do more than compute.
import { code } from "../code.js";
import { leaf, rule } from "../context.js";
import { functionScope } from "./functions.js";

const SUBCLASSES = [
  {
    base: "Map<number, number>",
    method: "get",
    use: (name, n) => code`(${name}.get(${n}) ?? 0)`,
    change: "set(n, 1)",
  },
  {
    base: "Set<number>",
    method: "has",
    use: (name, n) => code`Number(${name}.has(${n}))`,
    change: "add(n)",
  },
  {
    base: "Array<number>",
    method: "indexOf",
    use: (name, n) => code`${name}.indexOf(${n})`,
    change: "push(n)",
  },
];

/** A method that only reads is overridden by one that writes, and is called through the base type. */
function subclass(g) {
  const { base, method, use, change } = g.pick(...SUBCLASSES);
  const [kind, name] = [g.name("Special"), g.name("special")];
  const inner = functionScope(g, { self: undefined });
  const first = g.chance(0.6) ? `this.${change};` : inner.lines(1, 1);
  g.offer(rule("number", (h) => use(name, h.make("number")), { weight: 1.5 }));
  g.reports.push(`[...${name}].length`);
  return code`class ${kind} extends ${base} {
override ${method}(n: number) {\n${first}\nreturn super.${method}(n);\n}
}
${g.exported}const ${name}${g.pick("", `: ${base}`, `: ${base}`)} = new ${kind}();`;
}

function collection(g) {
  const name = g.name("table");
  g.offer(
    leaf("number", () => `${name}.size`, { weight: 0.5 }),
    rule("number", (h) => code`${name}.set(${h.make("number")}, 1).size`),
    rule("boolean", (h) => code`${name}.delete(${h.make("number")})`),
  );
  g.reports.push(`${name}.size`);
  return `${g.exported}const ${name} = new Map([[1, 2]]);`;
}

function errorClass(g) {
  const kind = g.name("Trouble");
  // Only the build for Node promises to keep the names of classes.
  const name = g.target === "node" ? "new.target.name" : '"Trouble"';
  const thrower = (h) => code`if (${h.make("boolean")}) throw new ${kind}();`;
  g.offer(rule("statement", thrower, { leaf: true, weight: 0.3, when: (h) => h.returns }));
  g.offer(leaf("string", () => `new ${kind}().name`, { weight: 0.3 }));
  return `${g.exported}class ${kind} extends Error {
constructor() {\nsuper("meant");\nthis.name = ${name};\n}
}`;
}

/** A regular expression with the flag `g` remembers where it stopped. */
function pattern(g) {
  const name = g.name("pattern");
  g.offer(rule("boolean", () => `${name}.test("ooo")`, { leaf: true }));
  g.offer(rule("number", () => `(${name}.exec("ooo")?.index ?? 9)`, { leaf: true, weight: 0.5 }));
  g.offer(rule("string", () => `"oo".replace(${name}, "a")`, { leaf: true, weight: 0.5 }));
  g.reports.push(`${name}.lastIndex`);
  return `${g.exported}const ${name} = /o/g;`;
}

/** Each throws on its bad input, and on nothing else. */
const VALIDATIONS = [
  ['new Intl.DateTimeFormat("en", { timeZone: given })', "string", '"UTC"', '"Moon/Base"'],
  ["new Date(given).toISOString()", "number", "5", "NaN"],
  ["JSON.stringify(given)", "unknown", "[1]", "[BigInt(1)]"],
  ["JSON.parse(given)", "string", '"1"', '"{"'],
  ["new URL(given)", "string", '"file:///a"', '"a"'],
  ["new RegExp(given)", "string", '"a"', '"("'],
  ["decodeURIComponent(given)", "string", '"%41"', '"%"'],
  ["BigInt(given)", "number", "1", "0.5"],
  ["new Array(given)", "number", "1", "-1"],
  ['"a".repeat(given)', "number", "1", "-1"],
  ["(1).toFixed(given)", "number", "1", "200"],
];

/** A function that is called to see whether it throws. What it computes is logged, or not used. */
function validator(g) {
  const [name, result] = [g.name("validate"), g.name("result")];
  const [attempt, type, good, bad] = g.pick(...VALIDATIONS);
  const logged = g.topics.has("emit") && g.chance(0.7);
  const use = logged ? `\nemit«Debug».put(typeof ${result}).endl();` : "";
  const body = logged || g.chance(0.7) ? `const ${result} = ${attempt};${use}` : `${attempt};`;
  const call = (h) =>
    `try {\n${name}(${h.pick(good, bad, bad)});\nmark("accepted");\n} catch {\nmark("refused");\n}`;
  g.offer(rule("statement", call, { leaf: true }));
  return `${g.exported}function ${name}(given: ${type}): void {\n${body}\n}`;
}

/** The manual says that log statements take these for free of effects, so only plain code has them. */
function hiddenEffect(g) {
  const name = g.name("sly");
  const [value, use] = g.pick(
    ["new Proxy({ k: 1 }, { get: () => mark(4) })", `${name}.k`],
    ["{ valueOf: () => mark(5) }", `(+${name})`],
    ['{ toString: () => mark("six") }', `String(${name}).length`],
  );
  g.offer(rule("number", () => use, { leaf: true }));
  return `${g.exported}const ${name} = ${value};`;
}

const onNode = (weight) => ({ weight, when: (g) => !g.onDevice });

export const BUILT_INS = [
  rule("declaration", subclass, onNode(4)),
  rule("declaration", collection, onNode(1)),
  rule("declaration", pattern, onNode(1)),
  rule("declaration", validator, onNode(4)),
  rule("declaration", errorClass, { weight: 2 }),
  rule("declaration", hiddenEffect, { when: (g) => !g.onDevice && !g.logs }),
];
