// The run-time conditions that a level puts on a line.
import { BUILT_IN_LEVELS, levelOfClass, verboseLevel } from "../analyze/levels.js";
import type { KnownLevel } from "../policy.js";
import { call, type Code, js, literal } from "./code.js";
import type { Context } from "./context.js";

const VERBOSE_LEVELS = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => verboseLevel(n));

/** A file's name ships only in programs that can set verbosity by module. */
const namesModules = ({ host, analysis }: Context): boolean =>
  !!host.unbundled ||
  analysis.mentions("setModuleVerbosity") ||
  analysis.mentions("readVerbosityFlags");

export function verbosityGate(context: Context, { verbosity }: KnownLevel): Code | undefined {
  if (!verbosity) return undefined;
  const { scope, path } = context;
  return namesModules(context)
    ? call(scope.helper("verboseIn"), `${verbosity}`, literal(path))
    : call(scope.helper("verbose"), `${verbosity}`);
}

/** The levels that the build decides by something other than severity. */
function namedLevels({ analysis }: Context): KnownLevel[] {
  const { policy, semantics } = analysis;
  const own = (name: string): KnownLevel[] =>
    analysis
      .definitionsOf("classes", name)
      .flatMap(
        (node) => levelOfClass(semantics, semantics.checker.getTypeAtLocation(node).symbol) ?? [],
      );
  const verbose = VERBOSE_LEVELS.filter(
    ({ verbosity = 0 }) => verbosity > policy.maxVerbosity || policy.named.has("Verbose"),
  );
  return [
    ...[...policy.named.keys()].flatMap((name) =>
      [BUILT_IN_LEVELS.get(name) ?? [], own(name)].flat(),
    ),
    ...verbose,
  ];
}

/** A level that is a variable, held against the build: gives the level, or undefined. */
export function admittedLevel(context: Context, level: Code): Code {
  const { scope, path, analysis } = context;
  const lowest = analysis.policy.lowestIn(path);
  const verdicts = namedLevels(context).map(
    (each) => `${literal(each.desc)}: ${analysis.policy.keeps(each, path)}`,
  );
  const given = [
    lowest > -Infinity && literal(lowest),
    verdicts.length > 0 && `{ ${verdicts.join(", ")} }`,
    namesModules(context) && literal(path),
  ];
  const needed = given.slice(0, given.findLastIndex(Boolean) + 1);
  return call(scope.helper("admitLevel"), level, ...needed.map((each) => each || "void 0"));
}

/** A known level as a value for the run-time builder; undefined while the verbosity is too low. */
export function levelValue(context: Context, level: KnownLevel): Code {
  const value = js`{ level: () => ${level.severity}, desc: () => ${literal(level.desc)}${level.verbosity ? `, verbosity: ${level.verbosity}` : ""} }`;
  const gate = verbosityGate(context, level);
  return gate ? js`${gate} ? ${value} : void 0` : value;
}
