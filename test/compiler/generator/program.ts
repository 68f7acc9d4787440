import { code, joined } from "./code.js";
import { Context } from "./context.js";
import { BASICS, TOPICS } from "./grammar/index.js";
import { randomFrom } from "./random.js";

/** Most statements at the top are guarded, so that an error does not end the program. */
function guarded(g, write) {
  if (g.chance(0.2)) return write(g);
  return g.node("line", () => code`try {\n${write(g.scope())}\n} catch (error) { caught(error); }`);
}

const guardedLine = (g) => guarded(g, (inner) => inner.line());

/** The harness runs this part, and all that it starts, before the next program's. */
function deferredPart(g) {
  const inner = g.inFunction({ isAsync: true });
  return g.node("line", () => code`defer(async () => {\n${inner.lines(1, 2)}\n});`);
}

/** The program of a seed: up to three modules, of which the last is the one that starts. */
export function generate(profile, seed) {
  const random = randomFrom(seed);
  const chosen = profile.sometimes.filter(() => random.chance(0.3));
  const topics = new Set([...profile.always, ...chosen]);
  const rules = new Set([BASICS, ...[...topics].map((topic) => TOPICS[topic])].flat());
  const top = new Context(random, [...rules], {
    topics,
    target: profile.target,
    onDevice: profile.target !== "node",
    logs: profile.always.length > 0,
    // While it is on, `timed` settles one microtask after its work. So no other work may race it.
    timesPromises: topics.has("emit") && random.chance(0.4),
    nesting: profile.nesting ?? 2,
    hasTypedArrays: !profile.lacksTypedArrays,
    legacyDecorators: !!profile.legacyDecorators,
  });

  // Time goes with the size of a program, and most faults need few parts. So most programs are small.
  const isSmall = random.chance(0.75);
  const last = isSmall ? random.pick(0, 0, 1) : random.pick(0, 1, 1, 2);
  const declarations = isSmall ? [1, 2 - last] : [2 - Math.min(last, 1), 4 - last];
  const uses = isSmall ? [2, 2] : [3, 5];
  const modules = Array.from({ length: last + 1 }, (_, file) => {
    const g = top.with({ file, exported: file < last ? "export " : "" });
    const lines = g.some(...declarations, () => g.make("declaration"));
    if (file < last) return joined(g.chance(0.2) ? [...lines, guardedLine(g)] : lines, "\n");
    const use = () => (g.chance(0.75) ? guarded(g, (inner) => inner.exercise()) : guardedLine(g));
    lines.push(...g.some(...uses, use));
    if (topics.has("promises")) lines.push(deferredPart(g));
    return joined([...lines, ...g.reportLines()], "\n");
  });
  return {
    seed,
    modules,
    edits: new Map(),
    semicolons: random.chance(0.7),
    isJavaScript: random.chance(0.15),
    imports: random.pick("named", "named", "namespace", "barrel"),
  };
}
