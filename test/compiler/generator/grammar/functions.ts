import { code, joined } from "../code.js";
import { pure, rule } from "../context.js";
import { offerVariable, TYPES } from "./variables.js";

/**
 * The scope of a new function. The compiler removes calls of what only computes or only logs, so
 * many functions are held to that. They come close enough to it that a wrong verdict would show.
 */
export function functionScope(g, changes = {}) {
  const mood = g.pick("computes", "logs", "logs", "acts", "acts");
  const inner = g.inFunction({ depth: 1, ...changes });
  if (mood === "acts" && !g.pure) return inner;
  return inner.with({ pure: {}, mayLog: g.mayLog && mood !== "computes" });
}

/** The options of a rule that calls the function whose scope is `inner`. */
export const callable = (inner, kinds) => ({
  pure: !!inner.pure,
  when: (g) => (g.mayLog || !inner.mayLog) && kinds.every((kind) => TYPES[kind] || g.has(kind)),
});

/** A list of parameters, and a way to write arguments for it. */
export function parameters(inner) {
  const objects = inner.choices("model").map(({ make }) => make().kind);
  const kinds = inner.some(0, 2, () =>
    inner.pick("number", "number", "string", "list", ...objects.slice(-2)),
  );
  const written = kinds.map((kind) => {
    const name = inner.name("given");
    offerVariable(inner, name, kind, kind !== "number");
    return `${name}: ${inner.chance(0.15) ? "any" : (TYPES[kind] ?? kind)}`;
  });
  const extra = inner.pick("", "", "", "default", "rest");
  const last = inner.name("more");
  if (extra === "default") {
    const plain = inner.with({ isAsync: false, isGenerator: false });
    written.push(code`${last} = ${plain.make("number")}`);
  }
  if (extra === "rest") written.push(`...${last}: number[]`);
  if (extra) offerVariable(inner, last, extra === "rest" ? "list" : "number", true);
  const argumentsIn = (g) => {
    const given = extra && g.chance(0.5) ? [...kinds, "number"] : kinds;
    const values = given.map((kind) => g.make(kind));
    return code`(${joined(values, ", ")})`;
  };
  return { written: code`(${joined(written, ", ")})`, argumentsIn, kinds };
}

export function bodyOf(inner) {
  const { returns } = inner;
  if (returns === "action") return code`{\n${inner.lines()}\n}`;
  return code`{\n${inner.lines(0, 2)}\nreturn ${inner.make(returns)};\n}`;
}

export const returnType = (g, kind) => g.pick("", `: ${TYPES[kind] ?? "void"}`);

function declaration(g) {
  const [name, returns] = [
    g.name("work"),
    g.pick("number", "number", "string", "action", "action"),
  ];
  const form = g.pick("function", "function", "arrow", "expression", "namespace");
  const inner = functionScope(g, { returns, self: form === "arrow" ? g.self : undefined });
  const { written, argumentsIn, kinds } = parameters(inner);
  const head = code`${written}${returnType(g, returns)}`;
  const space = form === "namespace" && g.isTop && g.name("Space");
  const callee = space ? `${space}.${name}` : name;
  const body = form === "arrow" && g.chance(0.5) ? inner.make(returns) : bodyOf(inner);
  const call = (h) => code`${callee}${argumentsIn(h)}`;
  g.offer(
    rule(returns, call, { ...callable(inner, kinds), weight: returns === "action" ? 0.7 : 1.5 }),
  );
  if (space)
    return code`${g.exported}namespace ${space} {\nexport function ${name}${head} ${body}\n}`;
  if (form === "arrow") return code`${g.exported}const ${name} = ${head} => ${body};`;
  if (form === "expression") return code`${g.exported}const ${name} = function ${head} ${body};`;
  return code`${g.exported}function ${name}${head} ${body}`;
}

/** An arrow function from a number to a number. */
export function callback(g) {
  const [given, inner] = [g.name("given"), functionScope(g, { returns: "number" })];
  offerVariable(inner, given, "number", true);
  const body = g.nesting >= 0 && g.chance(0.5) ? bodyOf(inner) : inner.make("number");
  return code`((${given}: number) => ${body})`;
}

/** A variable that holds a function, which later code may replace. */
function hook(g) {
  const [name, home] = [g.name("hook"), g.scope()];
  const first = callback(home);
  const call = (h) => code`${name}${h.pick("(", "?.(", ".call(null, ")}${h.make("number")})`;
  g.offer(rule("number", call));
  const when = (h) => h.file === g.file;
  g.offer(
    rule("action", (h) => code`(${name} = ${callback(seenFrom(h, home))})`, { when, weight: 0.3 }),
  );
  return code`${g.exported}let ${name} = ${first};`;
}

/**
 * The scope for code that is written in `here` to replace what was declared in `home`. It sees only
 * what the original saw, so it cannot call whatever calls it.
 */
export const seenFrom = (here, home, changes = {}) =>
  home.scope({ file: here.file, nesting: Math.min(here.nesting, 1), self: undefined, ...changes });

function higherOrder(g) {
  const [name, given] = [g.name("using"), g.name("then")];
  const inner = g.inFunction({ returns: "number", self: undefined, depth: 1 });
  inner.offer(rule("number", (h) => code`${given}(${h.make("number")})`, { weight: 3 }));
  const body = bodyOf(inner);
  g.offer(rule("number", (h) => code`${name}(${callback(h)})`));
  return code`${g.exported}function ${name}(${given}: (n: number) => number): number ${body}`;
}

function hoisted(g) {
  const [name, inner] = [g.name("early"), g.inFunction({ returns: "number", self: undefined })];
  return code`{\nmark(${name}());\nfunction ${name}() ${bodyOf(inner)}\n}`;
}

export const FUNCTIONS = [
  pure("declaration", declaration, { weight: 10 }),
  rule("declaration", hook, { weight: 1.5 }),
  rule("declaration", higherOrder),
  rule("statement", hoisted, { weight: 0.3 }),
  pure("number", (g) => code`${callback(g)}(${g.make("number")})`, { weight: 0.7 }),
];
