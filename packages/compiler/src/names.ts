import { closest } from "fastest-levenshtein";
import { indexOf } from "./analyze/file-index.js";
import { BUILT_IN_LEVELS } from "./analyze/levels.js";
import { symbolOfClass } from "./analyze/semantics.js";
import { BuildError, type Problem, projectPath } from "./diagnostics.js";
import type { LevelPolicy } from "./policy.js";
import { isRuntime } from "./program/packages.js";
import type { Workspace } from "./program/workspace.js";
import { isLibPath, ts } from "./typescript.js";

function levelStructsIn(program: ts.Program): string[] {
  const checker = program.getTypeChecker();
  const isLevel = (node: ts.Node): boolean => {
    const statics = checker.getTypeOfSymbol(
      symbolOfClass(checker, node as ts.ClassLikeDeclaration),
    );
    return !!statics.getProperty("level") && !!statics.getProperty("desc");
  };
  const sources = program
    .getSourceFiles()
    .filter(({ fileName }) => !isLibPath(fileName) && !isRuntime(fileName));
  return sources.flatMap((source) =>
    [...indexOf(source).classes].filter(([, nodes]) => nodes.some(isLevel)).map(([name]) => name),
  );
}

/**
 * A name or a path in the options that matches nothing is most likely mistyped, and would leave the
 * wrong lines in.
 */
export function checkNames(
  policy: LevelPolicy,
  workspace: Workspace,
  files: readonly string[],
  root: string,
): void {
  const problems: Problem[] = [];
  const builtIn = [...BUILT_IN_LEVELS.keys(), "Verbose"];
  const own = [...policy.named.keys()].filter((name) => !builtIn.includes(name));
  const levels = own.length
    ? [...builtIn, ...workspace.programs().flatMap(levelStructsIn)]
    : builtIn;
  for (const name of own.filter((each) => !levels.includes(each))) {
    const cause = `there is no level struct named ${name}. Did you mean ${closest(name, levels)}?`;
    problems.push({ cause, advice: `This program has ${[...new Set(levels)].join(", ")}.` });
  }
  const loaded = policy.exceptions.length
    ? workspace
        .programs()
        .flatMap((program) => program.getSourceFiles().map(({ fileName }) => fileName))
    : [];
  const paths = [...files, ...loaded.filter((file) => !isLibPath(file))].map((file) =>
    projectPath(root, file),
  );
  for (const { pattern } of policy.exceptions.filter(
    ({ matches }) => !paths.some((path) => matches(path)),
  )) {
    problems.push({
      cause: `the path ${pattern} in the level matches no file.`,
      advice: `Paths start at the project's root, as ${paths[0] ?? "src/main.ts"} does.`,
    });
  }
  if (problems.length) throw new BuildError(problems);
}
