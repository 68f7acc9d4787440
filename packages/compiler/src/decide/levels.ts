// The conditions that a level puts on a line while the program runs.
import {
  BUILT_IN_LEVELS,
  isKnown,
  levelOfClass,
  type StatementLevel,
  verboseLevel,
} from "../analyze/levels.js";
import { symbolOfClass } from "../analyze/semantics.js";
import type { KnownLevel } from "../policy.js";
import type { ts } from "../typescript.js";
import type { Inputs } from "./inputs.js";

/** The build's choice of levels, for the running program to apply. */
export interface BuildLevels {
  readonly lowest: number;
  /** The levels that are kept or left out by name, each by its `desc()`. */
  readonly named: readonly (readonly [desc: string, kept: boolean])[];
}

/** `module` is the file's path, if the program can set verbosity by module. */
export type LevelCheck =
  | { readonly kind: "known"; readonly level: KnownLevel; readonly module?: string }
  | {
      readonly kind: "variable";
      readonly expression: ts.Expression;
      readonly build: BuildLevels;
      readonly module?: string;
    };

const VERBOSE_LEVELS = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => verboseLevel(n));

/** A file's name ships only in programs that can set verbosity by module. */
function moduleName({ host, analysis, path }: Inputs): string | undefined {
  const isNeeded =
    host.unbundled || analysis.uses("setModuleVerbosity") || analysis.uses("readVerbosityFlags");
  return isNeeded ? path : undefined;
}

/** The levels that the build decides by something other than severity. */
export function namedLevels({ analysis }: Inputs): KnownLevel[] {
  const { policy, semantics } = analysis;
  const usersOwn = (name: string): KnownLevel[] =>
    analysis.definitionsOf("classes", name).flatMap((node) => {
      const symbol = symbolOfClass(semantics.checker, node as ts.ClassLikeDeclaration);
      return levelOfClass(semantics, symbol) ?? [];
    });
  const structs = [...policy.named.keys()].flatMap((name) =>
    [BUILT_IN_LEVELS.get(name) ?? [], usersOwn(name)].flat(),
  );
  const verbose = VERBOSE_LEVELS.filter(
    ({ verbosity = 0 }) => verbosity > policy.maxVerbosity || policy.named.has("Verbose"),
  );
  return [...structs, ...verbose];
}

function levelsInFile(inputs: Inputs): BuildLevels {
  const { analysis, path } = inputs;
  const { policy } = analysis;
  return {
    lowest: policy.lowestIn(path),
    named: namedLevels(inputs).map((level) => [level.desc, policy.keeps(level, path)]),
  };
}

export function levelCheckOf(inputs: Inputs, level: StatementLevel): LevelCheck {
  if (isKnown(level)) {
    return { kind: "known", level, module: level.verbosity ? moduleName(inputs) : undefined };
  }
  const { expression } = level;
  return { kind: "variable", expression, build: levelsInFile(inputs), module: moduleName(inputs) };
}

export const knownLevelOf = (check: LevelCheck): KnownLevel | undefined =>
  check.kind === "known" ? check.level : undefined;

/** Whether the level may keep a line back while the program runs. */
export const mayHoldBack = (check: LevelCheck): boolean =>
  check.kind === "variable" || !!check.level.verbosity;

export const keptByLevel = (check: LevelCheck): ts.Node[] =>
  check.kind === "variable" ? [check.expression] : [];
