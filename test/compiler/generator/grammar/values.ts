// Values that are more than primitives. The compiler renders them by their types, and must print
// what the renderer prints uncompiled.
import { code, joined } from "../code.js";
import { leaf, pure, rule } from "../context.js";

const data = (g) => g.make("data");
const number = (g) => g.make("number");
const items = (g) =>
  joined(
    g.some(0, 2, () => data(g)),
    ", ",
  );
const onNode = { when: (g) => !g.onDevice };

const TEXTS = ['"say \\"hi\\""', '"back\\\\slash"', '"tab\\t"'];
const ODD_NUMBERS = ["0.5", "-2.25", "NaN", "Infinity", "1e6"];
const TYPED_ARRAYS = ["Uint8Array", "Int16Array", "Float32Array", "Uint32Array"];

/** A class that says how its instances are shown, sometimes only in a subclass. */
function shownClass(g) {
  const [kind, heir] = [g.name("Reading"), g.name("Heir")];
  const shows = () => {
    const method = g.pick("", "toLog", "toLog", "toJSON", "toString");
    const result =
      method === "toString"
        ? "`<${this.n}>`"
        : g.pick("this.n", "[this.n]", '"at " + this.n', "{ m: this.n }");
    return method && `${method}(): any { return ${result}; }`;
  };
  g.offer(pure("data", (h) => code`new ${kind}(${number(h)})`, { leaf: true }));
  const written = `${g.exported}class ${kind} {\nconstructor(public n: number) {}\n${shows()}\n}`;
  if (g.chance(0.6)) return written;
  g.offer(leaf("data", (h) => code`(new ${heir}(${number(h)}) as ${kind})`));
  return `${written}\n${g.exported}class ${heir} extends ${kind} {\nextra = true;\n${shows()}\n}`;
}

/** A record whose declared type allows more than one shape, and which may change between puts. */
function record(g) {
  const [kind, name] = [g.name("Packet"), g.name("packet")];
  const optional = g.pick("", ", note: undefined", ', note: "n"', ", note: null");
  const written = code`interface ${kind} { id: number; note?: string | null; samples: number[] }
${g.exported}const ${name}: ${kind} = { id: ${number(g)}${optional}, samples: ${g.make("list")} };`;
  g.offer(
    leaf("data", () => name),
    rule("place", () => `${name}.id`, { leaf: true }),
  );
  return written;
}

function variable(g) {
  const name = g.name("data");
  const written = code`${g.exported}const ${name}${g.pick("", "", ": unknown", ": any")} = ${data(g)};`;
  g.offer(leaf("data", () => name));
  return written;
}

function error(g) {
  const made = code`new ${g.pick("Error", "TypeError")}(${g.make("string")}`;
  return g.onDevice || g.chance(0.7) ? code`${made})` : code`${made}, { cause: ${data(g)} })`;
}

const formatted = (g) =>
  g.pick(
    // Espruino's own `toFixed` rounds halves in another way than Node's, so there are none.
    () => fixedNumber(g),
    () => code`padLeft(${g.make(g.pick("number", "string"))}, ${g.pick("4", '3, "."')})`,
    () => code`padRight(${g.make(g.pick("number", "boolean"))}, 5)`,
    () => code`zeroPad(${number(g)}, ${g.pick("4", "2, hex", "6, bin")})`,
  )();

function fixedNumber(g) {
  if (!g.onDevice) return code`fixed(${number(g)} / 8, ${g.pick(0, 1, 3)})`;
  // Espruino's own `toFixed` never carries into an earlier digit.
  const decimals = g.target === "espruino" ? g.pick(1, 1, 3) : g.pick(0, 1, 3);
  return code`fixed((${number(g)} & 255) / 3, ${decimals})`;
}

export const VALUES = [
  leaf("link", (g) => code`.put(${g.with({ depth: 2 }).make("data")})`, { weight: 20 }),
  leaf("link", (g) => code`.field("data", ${g.with({ depth: 2 }).make("data")})`, { weight: 2 }),
  leaf("link", (g) => code`.put(() => ${data(g.unseen())})`),
  leaf("link", (g) => code`.put(${formatted(g)})`, { weight: 3 }),
  leaf("data", (g) => g.make(g.pick("number", "string", "boolean", "list")), { weight: 4 }),
  leaf("data", (g) => g.pick(...TEXTS, ...ODD_NUMBERS, "null", "undefined"), { weight: 2 }),
  leaf("data", (g) => g.pick("1n", "-0", '"é€"', "1e21", "Symbol.iterator"), {
    ...onNode,
    weight: 0.5,
  }),
  leaf("data", (g) => `new Date(${g.pick("0", "86400000")})`, { weight: 0.5 }),
  pure("data", (g) => code`[${items(g)}]`, { weight: 3 }),
  pure("data", (g) => code`([${items(g)}] as const)`, { weight: 0.5 }),
  pure("data", (g) => code`({ id: ${data(g)}, "two words": ${data(g)} })`, { weight: 3 }),
  pure("data", (g) => code`({ only: ${data(g)} } as Record<string, ${g.pick("unknown", "any")}>)`),
  pure("data", (g) => code`new ${g.pick(...TYPED_ARRAYS)}(${g.make("list")})`, { weight: 2 }),
  pure("data", (g) => code`(${g.make("boolean")} ? ${data(g)} : ${data(g)})`),
  pure("data", (g) => code`(${data(g)} as ${g.pick("any", "unknown")})`),
  pure("data", error, { weight: 2 }),
  pure("data", (g) => code`new Map([[${g.pick('"k"', "1")}, ${data(g)}]])`, onNode),
  pure("data", (g) => code`new Set([${items(g)}])`, onNode),
  pure("declaration", shownClass, { weight: 5 }),
  rule("declaration", record, { weight: 4 }),
  rule("declaration", variable, { weight: 3 }),
];
