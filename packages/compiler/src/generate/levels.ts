// The code that holds a level against the build and the verbosity while the program runs.
import type { BuildLevels, LevelCheck } from "../decide/levels.js";
import { call, type Code, js, literal, operand } from "./code.js";
import type { Prelude } from "./prelude.js";

type Known = Extract<LevelCheck, { kind: "known" }>;
type Variable = Extract<LevelCheck, { kind: "variable" }>;

export function verbosityTest(prelude: Prelude, { level, module }: Known): Code | undefined {
  if (!level.verbosity) return undefined;
  return module === undefined
    ? call(prelude.helper("verbose"), literal(level.verbosity))
    : call(prelude.helper("verboseIn"), literal(level.verbosity), literal(module));
}

/**
 * The arguments that tell the run-time library the build's levels. Those at the end that say
 * nothing are left out.
 */
export function buildArguments({ lowest, named }: BuildLevels, module?: string): Code[] {
  const entries = named.map(([desc, kept]) => `${literal(desc)}: ${kept}`);
  const given = [
    lowest > -Infinity ? literal(lowest) : undefined,
    entries.length ? `{ ${entries.join(", ")} }` : undefined,
    module === undefined ? undefined : literal(module),
  ];
  return given.slice(0, given.findLastIndex(Boolean) + 1).map((each) => each ?? "void 0");
}

/**
 * Gives the level, or undefined if it is off. `value` stands in for a level that is already
 * evaluated.
 */
export function admittedLevel(prelude: Prelude, check: Variable, value?: Code): Code {
  const level = value ?? operand(check.expression);
  return call(prelude.helper("admitLevel"), level, ...buildArguments(check.build, check.module));
}

/** A level as a value for the run-time builder, or undefined while it is off. */
export function levelValue(prelude: Prelude, check: LevelCheck): Code {
  if (check.kind === "variable") return admittedLevel(prelude, check);
  const { severity, desc, verbosity } = check.level;
  const more = verbosity ? `, verbosity: ${verbosity}` : "";
  const value = js`{ level: () => ${severity}, desc: () => ${literal(desc)}${more} }`;
  const test = verbosityTest(prelude, check);
  return test ? js`${test} ? ${value} : void 0` : value;
}
