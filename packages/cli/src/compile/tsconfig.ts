// The tsconfig of `tacet compile`, as the user's own `tsc` would read it.
import { dirname, join, resolve } from "node:path";
import {
  asVersion5,
  BuildError,
  installedMajor,
  type Place,
  projectPath,
  ts,
} from "@tacet/compiler";
import { Disk, slashes } from "@tacet/compiler/light";

/**
 * `project` is a tsconfig or its folder. With none, it is the nearest above the working directory.
 */
export function findTsconfig(project: string | undefined): string {
  const named = project && resolve(project);
  const path = named && ts.sys.directoryExists(named) ? join(named, "tsconfig.json") : named;
  const found = path ?? ts.findConfigFile(process.cwd(), ts.sys.fileExists);
  if (found && ts.sys.fileExists(found)) return slashes(new Disk().realpath(found));
  throw new BuildError({
    cause: project
      ? `there is no tsconfig at ${project}.`
      : "there is no tsconfig.json here or above.",
    advice: "Name one with -p, or bundle a program that has none with tacet build.",
  });
}

/**
 * Fills in the defaults of the TypeScript that the user has installed, where they differ from ours.
 */
function withUsersDefaults(given: ts.CompilerOptions, folder: string): ts.CompilerOptions {
  const major = installedMajor(new Disk(), folder);
  if (major !== undefined && major >= 6) return given;
  const options = major === undefined ? { types: ["*"], ...given } : asVersion5(given);
  // Without `rootDir`, TypeScript 6 lays out outDir from the tsconfig's folder, and 5 from the
  // sources' common folder. Version 6 does the latter too if it has no `configFilePath`.
  return given.composite ? options : { ...options, configFilePath: undefined };
}

export interface Tsconfig extends ts.ParsedCommandLine {
  /** The tsconfig's own path, then those of the files that it extends. */
  readonly paths: readonly string[];
}

/** Where a tsconfig has a key. If it only inherits the key, that is its first line. */
function placeOfKey(json: ts.JsonSourceFile, key: string): Place {
  const find = (node: ts.Node): ts.Node | undefined => {
    const isKey =
      ts.isPropertyAssignment(node) && ts.isStringLiteral(node.name) && node.name.text === key;
    return isKey ? node : node.forEachChild(find);
  };
  const { line, character } = json.getLineAndCharacterOfPosition(find(json)?.getStart(json) ?? 0);
  return { file: projectPath(process.cwd(), json.fileName), line: line + 1, column: character + 1 };
}

export function refuseOutFile(place?: Place): never {
  throw new BuildError({
    place,
    cause: "tacet compile writes a file for each file, so it cannot follow outFile.",
    advice: "Use outDir, or make one file with tacet build ENTRY -o FILE.",
  });
}

export function readTsconfig(path: string, overrides: ts.CompilerOptions): Tsconfig {
  const folder = dirname(path);
  const json = ts.readJsonConfigFile(path, ts.sys.readFile);
  const parsed = ts.parseJsonSourceFileConfigFileContent(json, ts.sys, folder, overrides, path);
  if (parsed.options.outFile) refuseOutFile(placeOfKey(json, "outFile"));
  const options: ts.CompilerOptions = {
    ...withUsersDefaults(parsed.options, folder),
    ignoreDeprecations: "6.0",
    // TypeScript's incremental record does not know the build's levels, so it would skip files
    // whose output has to change.
    incremental: undefined,
    tsBuildInfoFile: undefined,
  };
  return { ...parsed, options, paths: [path, ...(json.extendedSourceFiles ?? [])] };
}
