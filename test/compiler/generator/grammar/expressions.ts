// Numbers, strings, booleans and lists of numbers. `mark` prints its argument and gives it back:
// it is the effect that the compiler cannot see into, and that the checks compare.
import { code } from "../code.js";
import { leaf, pure, rule } from "../context.js";

const number = (g) => g.make("number");
const string = (g) => g.make("string");
const boolean = (g) => g.make("boolean");
const list = (g) => g.make("list");

/** Duktape and Espruino read `n` in `n + n++` too late by themselves, so it is never left bare. */
const left = (g) => (g.onDevice ? code`~${number(g)}` : number(g));

/** A callback runs at most twice, however long the list has grown. */
function overList(g, method, kind) {
  const [each, inner] = [g.name("each"), g.inFunction()];
  inner.offer(leaf("number", () => each));
  return code`${list(g)}.slice(-2).${method}((${each}) => ${inner.make(kind)})`;
}

const hasPlace = { when: (g) => g.with({ depth: g.depth - 1 }).has("place") };

const NUMBERS = [
  leaf("number", (g) => g.pick("0", "1", "2", "3", "7", "(-12)", "255", "1000"), { weight: 6 }),
  rule("number", (g) => `mark(${g.between(1, 99)})`, { leaf: true, weight: 2 }),
  rule("number", (g) => code`mark(${number(g)})`),
  pure("number", (g) => code`(${left(g)} ${g.pick("+", "+", "-", "&", "|", "^")} ${number(g)})`, {
    weight: 3,
  }),
  // Not `<<`, which TypeScript may take for the start of type arguments if `timed<Info>` follows.
  pure("number", (g) => code`(${left(g)} ${g.pick(">>", ">>>")} (3 & ${number(g)}))`),
  pure("number", (g) => code`(${number(g)} ${g.pick("&&", "||", "??")} ${number(g)})`),
  pure("number", (g) => code`(${boolean(g)} ? ${number(g)} : ${number(g)})`, { weight: 2 }),
  pure("number", (g) => code`(${g.as("action")}, ${number(g)})`),
  pure("number", (g) => code`(${g.pick("~", "+")}(${number(g)}))`),
  pure("number", (g) => code`Math.${g.pick("max", "min")}(${number(g)}, ${number(g)})`),
  pure("number", (g) => code`${g.make(g.pick("list", "string"))}.length`),
  pure("number", (g) => code`(${list(g)}[0] ?? 0)`),
  pure("number", (g) => code`${list(g)}.reduce((sum, each) => sum + each, ${number(g)})`),
  pure("number", (g) => code`({ first: ${number(g)}, second: ${number(g)} }).first`),
  pure("number", (g) => code`((${boolean(g)} ? ${list(g)} : null)?.indexOf(${number(g)}) ?? 9)`),
  pure("number", (g) => code`(${number(g)} as ${g.pick("any", "number")})`),
  pure("number", (g) => code`((_: unknown, n: number) => n)\`a\${${number(g)}}\``, { weight: 0.3 }),
  pure("number", (g) => code`(${g.choose("place")}${g.pick("++", "--")})`, {
    ...hasPlace,
    leaf: true,
    weight: 2,
  }),
  pure(
    "number",
    (g) => code`(${g.choose("place")} ${g.pick("=", "||=", "&&=")} ${number(g)})`,
    hasPlace,
  ),
  pure("number", (g) => code`(${g.pick("++", "--")}${g.choose("place")})`, hasPlace),
  pure("number", (g) => code`(${g.choose("place")} ${g.pick("+=", "|=")} ${number(g)})`, hasPlace),
  rule("number", (g) => code`${list(g)}.push(${number(g)})`),
  rule("number", (g) => code`(${list(g)}.${g.pick("pop", "shift")}() ?? 0)`),
];

const STRINGS = [
  leaf("string", (g) => g.pick('"a"', '"go"', '""', '" "', '"5"', "'q\"'"), { weight: 4 }),
  // Numbers side by side must be joined, and not added.
  pure(
    "string",
    (g) => code`(${g.pick('"v"', '""')}${g.some(1, 3, () => code` + ${number(g)}`)})`,
    {
      weight: 2,
    },
  ),
  pure(
    "string",
    (g) => code`(${g.onDevice ? '"s"' : string(g)} + ${number(g)} + 1 + ${string(g)})`,
  ),
  pure("string", (g) => code`(${left(g)} + ${number(g)} + ${string(g)})`),
  pure("string", (g) => code`\`t\${${number(g)}}\${${g.make(g.pick("number", "string"))}}\``, {
    weight: 2,
  }),
  pure("string", (g) => code`(${boolean(g)} ? ${string(g)} : ${string(g)})`),
  pure("string", (g) => code`(${string(g)} || ${string(g)})`),
  pure("string", (g) => code`${string(g)}.${g.pick("charAt(0)", "toUpperCase()", "slice(1)")}`),
  pure("string", (g) => code`(${number(g)}).${g.pick("toFixed(1)", "toString()")}`),
  pure("string", (g) => code`${list(g)}.join(${g.pick("", '"-"')})`),
  pure("string", (g) => code`${g.pick("String", "JSON.stringify")}(${list(g)})`),
  pure("string", (g) => code`(typeof ${g.make(g.pick("number", "list", "string"))})`),
  rule("string", (g) => code`mark(${string(g)})`),
];

const BOOLEANS = [
  leaf("boolean", (g) => g.pick("true", "false")),
  rule("boolean", (g) => `mark(${g.pick(true, false)})`, { leaf: true }),
  pure("boolean", (g) => code`(${left(g)} ${g.pick("<", ">=", "===", "!==", "==")} ${number(g)})`, {
    weight: 4,
  }),
  pure("boolean", (g) => code`((${number(g)} & 1) === 0)`, { weight: 3 }),
  pure("boolean", (g) => code`(${string(g)} ${g.pick("===", "!==", "<")} "go")`),
  pure("boolean", (g) => code`(${boolean(g)} ${g.pick("&&", "||")} ${boolean(g)})`),
  pure("boolean", (g) => code`(!${g.make(g.pick("boolean", "number", "string"))})`),
  pure("boolean", (g) => code`/o/.test(${string(g)})`),
  pure("boolean", (g) => code`(${string(g)} in { a: 1 })`),
  pure("boolean", (g) => code`(${list(g)} instanceof Array)`, { weight: 0.3 }),
];

const LISTS = [
  leaf("list", (g) => g.pick("[1, 2]", "[4]", "([] as number[])"), { weight: 2 }),
  pure("list", (g) => code`[${number(g)}, ${number(g)}]`, { weight: 2 }),
  pure("list", (g) => code`[${number(g)}, ...${list(g)}]`),
  pure("list", (g) => overList(g, "map", "number")),
  pure("list", (g) => overList(g, "filter", "boolean")),
  pure("list", (g) => code`(${boolean(g)} ? ${list(g)} : ${list(g)})`),
  pure("list", (g) => code`({ held: ${list(g)} }).held`, { weight: 0.5 }),
  rule("list", (g) => code`${list(g)}.${g.pick("reverse()", "splice(0, 1)")}`),
];

/** An action is an expression whose value is not used. */
const ACTIONS = [
  leaf("action", (g) => g.as("number"), { weight: 3 }),
  pure("action", (g) => g.as(g.pick("string", "list"))),
  pure("action", (g) => code`(${boolean(g)} ${g.pick("&&", "||")} ${g.as("action")})`),
  pure("action", (g) => code`(${boolean(g)} ? ${g.as("action")} : ${g.make("action")})`),
  rule("action", (g) => `mark(${g.pick("undefined", "null", "0.5", "1e6")})`, { weight: 0.3 }),
  pure("action", (g) => overList(g, "forEach", "action")),
];

export const EXPRESSIONS = [...NUMBERS, ...STRINGS, ...BOOLEANS, ...LISTS, ...ACTIONS];
