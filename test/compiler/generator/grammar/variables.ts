import { code } from "../code.js";
import { leaf, pure, rule } from "../context.js";

export const TYPES = { number: "number", string: "string", boolean: "boolean", list: "number[]" };

/** Whether code may change what was declared in `home`. An import cannot be assigned to. */
export const mayChange = (home) => (g) => g.file === home.file && (!g.pure || g.pure === home.pure);

/** Lets later code read a variable, and assign to it unless it is a constant. */
export function offerVariable(g, name, kind, isConstant = false) {
  g.offer(leaf(kind, () => name));
  if (isConstant) return;
  const when = mayChange(g);
  if (kind === "number") g.offer(leaf("place", () => name, { when }));
  else g.offer(pure(kind, (h) => code`(${name} = ${h.make(kind)})`, { when, weight: 0.3 }));
}

function variable(g) {
  const kind = g.pick("number", "number", "number", "string", "boolean", "list");
  const [name, keyword] = [g.name(kind), g.pick("let", "let", "const")];
  const type = g.pick("", "", `: ${TYPES[kind]}`, ": any");
  const initial = g.make(kind);
  offerVariable(g, name, kind, keyword === "const" || kind === "list");
  g.reports.push(name);
  return code`${g.exported}${keyword} ${name}${type} = ${initial};`;
}

/** A list that no one else holds, so that changing it is no effect. */
function ownList(g) {
  const name = g.name("parts");
  const initial = g.make("list");
  const when = (h) => !h.pure || h.pure === g.pure;
  offerVariable(g, name, "list", true);
  g.offer(pure("action", (h) => code`${name}.push(${h.make("number")})`, { when }));
  // Later code may empty the list, so its first number is only assigned to.
  g.offer(pure("action", (h) => code`(${name}[0] = ${h.make("number")})`, { when, weight: 0.5 }));
  g.reports.push(name);
  return code`${g.exported}const ${name} = ${initial}.slice();`;
}

function destructuring(g) {
  const [first, rest] = [g.name("first"), g.name("rest")];
  const written = g.pick(
    () => code`[${first} = ${g.make("number")}, ...${rest}] = ${g.make("list")}`,
    () =>
      code`[${first}, ...${rest}] = ${g.hasTypedArrays ? "new Uint8Array" : ""}([7, ${g.make("number")}])`,
    () =>
      code`{ k: ${first} = ${g.make("number")}, none: ${rest} = ${g.make("list")} } = { k: ${g.make("number")} } as any`,
  )();
  offerVariable(g, first, "number", true);
  offerVariable(g, rest, "list", true);
  g.reports.push(first, rest);
  return code`const ${written};\n${g.exported && `export { ${first}, ${rest} };`}`;
}

function enumeration(g) {
  const name = g.name("Mode");
  g.offer(leaf("number", (h) => `${name}.${h.pick("Idle", "Busy")}`, { weight: 0.5 }));
  g.offer(leaf("string", () => `${name}[${name}.Busy]`, { weight: 0.5 }));
  return `${g.exported}enum ${name} { Idle = ${g.between(0, 5)}, Busy }`;
}

export const VARIABLES = [
  leaf("declaration", variable, { weight: 8 }),
  leaf("declaration", ownList),
  leaf("declaration", destructuring),
  leaf("declaration", enumeration, { weight: 0.3 }),
  // Nothing uses this one.
  rule("declaration", (g) => code`const ${g.name("unused")} = ${g.make("number")};`, {
    leaf: true,
    weight: 3,
  }),
  leaf("use", (g) => code`${g.subject};`),
  leaf("use", (g) => code`const ${g.name("unused")} = ${g.subject};`),
  rule("use", (g) => code`mark(${g.subject});`, { leaf: true }),
];
