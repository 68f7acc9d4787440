import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { slashes } from "../diagnostics.js";
import { isDeclarationPath, isCodeFile } from "./file-kinds.js";

export interface Package {
  readonly folder: string;
  readonly name: string;
  readonly version: string | undefined;
  readonly dependsOnTacet: boolean;
  /** Whether other packages may import it, as they do a library. */
  readonly isPublished: boolean;
}

const packages = new Map<string, Package | undefined>();

function read(folder: string): Package | undefined {
  try {
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const { name, dependencies, peerDependencies, optionalDependencies } = manifest;
    // One with no name only sets the module type of a subfolder.
    if (typeof name !== "string") return undefined;
    const dependsOnTacet =
      "tacet" in { ...dependencies, ...peerDependencies, ...optionalDependencies };
    const hasEntry = ["exports", "main", "module", "types"].some((key) => key in manifest);
    return {
      folder: slashes(folder),
      name,
      version: manifest.version,
      dependsOnTacet,
      isPublished: hasEntry && !manifest.private,
    };
  } catch {
    return undefined;
  }
}

function packageIn(folder: string): Package | undefined {
  if (!packages.has(folder)) {
    const own = existsSync(join(folder, "package.json")) ? read(folder) : undefined;
    packages.set(
      folder,
      own ?? (dirname(folder) === folder ? undefined : packageIn(dirname(folder))),
    );
  }
  return packages.get(folder);
}

export const packageOf = (file: string): Package | undefined => packageIn(dirname(file));

/** Whether a file is part of a built copy of tacet. */
export function isRuntime(file: string): boolean {
  const found = packageOf(file);
  return found?.name === "tacet" && file.startsWith(`${found.folder}/dist/`);
}

export const isTacetSpecifier = (specifier: string): boolean =>
  specifier === "tacet" || specifier.startsWith("tacet/");

/**
 * Whether a file may have statements in it: any script of the user's, and those of dependencies
 * that use tacet.
 */
export function mayLog(file: string): boolean {
  const path = slashes(file);
  if (!isCodeFile(path) || isDeclarationPath(path) || isRuntime(path)) return false;
  if (!path.includes("/node_modules/") || packageOf(path)?.dependsOnTacet) return true;
  return existsSync(path) && /["']tacet(\/\w+)?["']/.test(readFileSync(path, "utf8"));
}

/** The copy of tacet that this compiler came with. */
export function ownPackage(): Package | undefined {
  let found = packageOf(fileURLToPath(import.meta.url));
  while (found && found.name !== "tacet") found = packageIn(dirname(found.folder));
  return found;
}

/** Where `tacet` or `tacet/x` is in that copy, for importers that cannot see one. */
export function ownModule(specifier: string, extension = ".js"): string | undefined {
  if (!isTacetSpecifier(specifier)) return undefined;
  const name = specifier.slice("tacet/".length) || "index";
  const path = `${ownPackage()?.folder}/dist/${name}${extension}`;
  return existsSync(path) ? path : undefined;
}
