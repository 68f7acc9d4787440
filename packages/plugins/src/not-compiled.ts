import { BuildError, projectPath } from "@tacet/compiler/light";

/** The error for a module whose statements would get past the compiler. */
export function notCompiled(root: string, id: string, why: string, advice: string): BuildError {
  const place = { file: projectPath(root, id.replace(/^\0/, "")), line: 1, column: 1 };
  const cause = `${why}, so its log statements were not compiled.`;
  return new BuildError({ place, cause, advice });
}
