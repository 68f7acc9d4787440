// The projects of `tacet compile --build`.
import { BuildError, projectPath, ts } from "@tacet/compiler";
import { findTsconfig, readTsconfig, type Tsconfig } from "./tsconfig.js";

const shown = (path: string): string => projectPath(process.cwd(), path);

/** A project and all that it references, however indirectly. Each comes after those that it needs. */
export function inBuildOrder(root: string, overrides: ts.CompilerOptions): Tsconfig[] {
  const ordered = new Map<string, Tsconfig>();
  const visit = (path: string, dependents: readonly string[]): void => {
    if (ordered.has(path)) return;
    const chain = [...dependents, path];
    if (dependents.includes(path)) {
      const circle = chain.slice(chain.indexOf(path)).map(shown).join(" -> ");
      throw new BuildError({
        cause: `the projects reference each other in a circle: ${circle}.`,
        advice: "Move what they share into a project of its own.",
      });
    }
    const config = readTsconfig(path, overrides);
    for (const reference of config.projectReferences ?? []) {
      const referenced = ts.resolveProjectReferencePath(reference);
      if (!ts.sys.fileExists(referenced)) {
        throw new BuildError({
          cause: `${shown(path)} references ${shown(referenced)}, which does not exist.`,
          advice: 'Check its "references".',
        });
      }
      visit(findTsconfig(referenced), chain);
    }
    ordered.set(path, config);
  };
  visit(root, []);
  return [...ordered.values()];
}

/** Whether a tsconfig only lists other projects, as one with `"files": []` does. */
export const isSolution = ({ fileNames, projectReferences, errors }: Tsconfig): boolean =>
  !fileNames.length && !!projectReferences?.length && !errors.length;
