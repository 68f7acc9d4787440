// Generated code calls `tacet/internal`, which changes from one release to the next. The run-time
// entries can be installed apart from the compiler, so the two may not match.
import type { Compiled } from "../compile-file.js";
import { BuildError, placeAt, projectPath } from "../diagnostics.js";
import type { Host } from "../options.js";
import type { ts } from "../typescript.js";
import { ownPackage, packageOf } from "./packages.js";
import type { Workspace } from "./workspace.js";

/**
 * Refuses a file of the user's that would run on another release. A dependency with a copy of its
 * own is left as it was.
 */
export function withMatchingRuntime(
  compiled: Compiled,
  source: ts.SourceFile,
  workspace: Workspace,
  root: string,
  { wholeProgram }: Host,
): Compiled {
  const { fileName, text } = source;
  const entry = compiled.changed && workspace.projectOf(fileName).lookUp("tacet", fileName);
  const runtime = entry ? packageOf(entry.resolvedFileName) : undefined;
  const version = ownPackage()?.version;
  if (runtime?.name !== "tacet" || runtime.version === version) return compiled;

  const place = placeAt(root, source, Math.max(0, text.search(/["']tacet["'/]/)));
  const folder = projectPath(root, runtime.folder);
  const cause = `this file runs on tacet ${runtime.version}, in ${folder}, but the compiler is that of tacet ${version}.`;
  if (!fileName.includes("/node_modules/")) {
    const advice = "Install the run-time package and the tools from the same release.";
    throw new BuildError({ place, cause, advice });
  }
  // `tacet build` gives the whole program its own copy.
  if (wholeProgram) return compiled;
  const advice =
    "Its statements are not compiled, so the build's level does not reach them. Have it share the application's tacet.";
  return {
    code: text,
    changed: false,
    map: () => ({ version: 3, sources: [fileName], names: [], mappings: "" }),
    notes: [{ kind: "run-time", place, cause, advice }],
    statements: [],
    unit: undefined,
  };
}
