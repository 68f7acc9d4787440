// A profile is a kind of build: its target, its options, and the topics of its programs.
import { ENGINES, MUJS } from "../../support/engines.js";

const ON_DEVICES = ["objects", "classes", "aliasing", "iteration", "built-ins"];
const ON_NODE = [...ON_DEVICES, "decorators", "promises"];

const ON = {};
const OFF = { level: "off" };
const INTERNED = { intern: "table.json" };

const [INFO, WARNING] = [{ level: "info" }, { level: "warning" }];
// A flight recorder holds Trace and Debug back, so they go together.
const [NO_QUIET, NO_LOUD] = [
  { disable: ["Trace", "Debug", "Own"] },
  { disable: ["Info", "Warning"] },
];

/** Every batch is built on and off. One in three is also built with one of `extras`, in turn. */
const onOffAnd =
  (...extras) =>
  (turn) =>
    turn % 3 ? [ON, OFF] : [ON, OFF, extras[(turn / 3) % extras.length]];

/** `builds` gives the options of the builds of a batch, and `share` is its part of a long run. */
function profile(name, target, always, sometimes, more = {}) {
  const builds = onOffAnd(INFO, NO_QUIET, WARNING, NO_LOUD);
  return { name, target, engine: ENGINES[target], always, sometimes, builds, share: 1, ...more };
}

const PLAIN = { builds: (turn) => [turn % 2 ? OFF : ON] };
/** Small engines go wrong in nested control flow. */
const DEEP = { nesting: 3 };
const ON_MUJS = { ...DEEP, engine: MUJS, lacksTypedArrays: true, share: 0.5 };
const BY_LEVEL = { builds: onOffAnd(INFO, WARNING) };
const CONSOLE = { ...BY_LEVEL, options: { console: true } };

const onDevice = (target) => [
  profile(`no logging on ${target}`, target, [], ON_DEVICES, { ...PLAIN, ...DEEP }),
  profile(`logging on ${target}`, target, ["emit"], [...ON_DEVICES, "switches"], {
    builds: () => [ON, OFF, INTERNED],
  }),
  profile(`values and stacks on ${target}`, target, ["emit"], ["values", "stacks"]),
  profile(`interned values on ${target}`, target, ["emit", "values"], [], {
    builds: () => [INTERNED],
    share: 0.5,
  }),
  profile(`the console on ${target}`, target, ["console"], ON_DEVICES, {
    ...CONSOLE,
    builds: () => [ON, OFF, INTERNED],
    share: 0.5,
  }),
];

export const PROFILES = [
  profile("no logging", "node", [], ON_NODE, { ...PLAIN, share: 4 }),
  profile("logging", "node", ["emit"], [...ON_NODE, "switches"], { share: 6 }),
  profile("legacy decorators", "node", ["emit", "decorators"], ON_NODE, { legacyDecorators: true }),
  profile("values", "node", ["emit", "values"], ["stacks", "classes"], { share: 2 }),
  profile("stacks", "node", ["emit", "stacks"], ["values", "classes"], { share: 2 }),
  // Minifying tacet/node takes longer than building a hundred programs.
  profile("loggers", "node", ["loggers", "emit"], ON_NODE, {
    ...BY_LEVEL,
    options: { minify: false },
    share: 1.5,
  }),
  profile("loggers, minified", "node", ["loggers", "emit"], ON_NODE, { ...BY_LEVEL, share: 0.5 }),
  profile("the console", "node", ["console"], [...ON_NODE, "emit"], { ...CONSOLE, share: 3 }),
  ...onDevice("es5"),
  profile("logging on MuJS", "es5", ["emit"], ON_DEVICES, ON_MUJS),
  ...onDevice("espruino"),
];
