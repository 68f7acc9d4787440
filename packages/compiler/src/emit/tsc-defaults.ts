// The TypeScript inside tacet is version 6, which gives other values to the options that a tsconfig
// leaves out than 5 did.
import { dirname, join } from "node:path";
import type { Disk } from "../program/disk.js";
import { ts } from "../typescript.js";

/** The major version of the TypeScript that is installed for a folder, if there is one. */
export function installedMajor(disk: Disk, folder: string): number | undefined {
  const manifest = disk.readFile(join(folder, "node_modules/typescript/package.json"));
  const [, major] = /"version"\s*:\s*"(\d+)/.exec(manifest ?? "") ?? [];
  if (major) return Number(major);
  return dirname(folder) === folder ? undefined : installedMajor(disk, dirname(folder));
}

export const followsNode = (module: ts.ModuleKind | undefined): boolean =>
  module !== undefined && module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;

function resolutionOfVersion5(module: ts.ModuleKind): ts.ModuleResolutionKind | undefined {
  if (module === ts.ModuleKind.CommonJS) return ts.ModuleResolutionKind.Node10;
  // For ES modules it was "classic", which finds no package, so no project that imports tacet can
  // rely on it.
  return undefined;
}

/** The options of a tsconfig as TypeScript 5 completes them. */
export function asVersion5(given: ts.CompilerOptions): ts.CompilerOptions {
  const target = given.target ?? (followsNode(given.module) ? undefined : ts.ScriptTarget.ES5);
  const isEs5 = target === ts.ScriptTarget.ES5;
  const module = given.module ?? (isEs5 ? ts.ModuleKind.CommonJS : ts.ModuleKind.ES2015);
  const esModuleInterop =
    given.esModuleInterop ?? (followsNode(module) || module === ts.ModuleKind.Preserve);
  return {
    target: target ?? ts.ScriptTarget.ES2022,
    module,
    moduleResolution: resolutionOfVersion5(module),
    esModuleInterop,
    allowSyntheticDefaultImports:
      esModuleInterop || given.moduleResolution === ts.ModuleResolutionKind.Bundler,
    strict: false,
    alwaysStrict: !!given.strict,
    types: ["*"],
    noUncheckedSideEffectImports: false,
    libReplacement: true,
    ...given,
  };
}
