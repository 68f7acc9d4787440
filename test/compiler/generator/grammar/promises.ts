// Work that is started and not awaited runs in turns with the rest, so a lost `await` shows. It is
// only started from async code, which the harness runs for one program at a time.
import { code } from "../code.js";
import { rule } from "../context.js";
import { loop } from "./control-flow.js";
import { bodyOf, callback, functionScope, parameters } from "./functions.js";
import { generatorBody } from "./iteration.js";

function asyncFunction(g) {
  const name = g.name("load");
  const inner = functionScope(g, { returns: "number", isAsync: true, self: undefined });
  const { written, argumentsIn } = parameters(inner);
  const body = bodyOf(inner);
  g.offer(rule("promise", (h) => code`${name}${argumentsIn(h)}`));
  return code`${g.exported}async function ${name}${written}: Promise<number> ${body}`;
}

function asyncGenerator(g) {
  const name = g.name("arrive");
  const body = generatorBody(g, { isAsync: true });
  const use = (h) => loop(h, "number", (each) => `for await (const ${each} of ${name}())`);
  g.offer(rule("statement", use, { when: (h) => h.isAsync }));
  return code`${g.exported}async function* ${name}() ${body}`;
}

const promise = (g) => g.make("promise");
const inAsync = (g) => g.isAsync;

export const PROMISES = [
  rule("declaration", asyncFunction, { weight: 7 }),
  rule("declaration", asyncGenerator, { weight: 1.5 }),
  rule("promise", (g) => code`Promise.resolve(${g.make("number")})`, { leaf: true }),
  rule("promise", (g) => code`${promise(g)}.then(${callback(g)})`),
  rule(
    "promise",
    (g) => code`new Promise<number>((done) => done(${g.inFunction().make("number")}))`,
  ),
  rule("number", (g) => code`(await ${g.as("promise")})`, { when: inAsync, weight: 12 }),
  rule("list", (g) => code`(await Promise.all([${promise(g)}, 1]))`, { when: inAsync }),
  rule("action", (g) => code`${g.as("promise")}.then(mark, caught)`, {
    when: (g) => g.isAsync && !g.timesPromises,
    weight: 4,
  }),
];
