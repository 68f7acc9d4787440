import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { slashes } from "../diagnostics.js";

export interface Package {
  readonly folder: string;
  readonly name: string;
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

/** Where `tacet` or `tacet/x` is in the copy that this compiler came with, for importers that cannot see one. */
export function ownModule(specifier: string, extension = ".js"): string | undefined {
  let found = packageOf(fileURLToPath(import.meta.url));
  while (found && found.name !== "tacet") found = packageIn(dirname(found.folder));
  const path = `${found?.folder}/dist/${specifier.slice("tacet/".length) || "index"}${extension}`;
  return isTacetSpecifier(specifier) && existsSync(path) ? path : undefined;
}
