import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { readText } from "./read-text.js";

/**
 * The project's dependencies that log. Node would load them as they are, unless Vite is told to
 * take them in.
 */
export function librariesThatLog(root: string): string[] {
  const read = (path: string | undefined): Record<string, object> =>
    JSON.parse((path && readText(path)) || "{}") as Record<string, object>;
  const { dependencies, devDependencies } = read(join(root, "package.json"));
  const folders = createRequire(join(root, "package.json")).resolve.paths("tacet") ?? [];
  return Object.keys({ ...dependencies, ...devDependencies }).filter((name) => {
    const library = read(
      folders.map((folder) => join(folder, name, "package.json")).find(existsSync),
    );
    return (
      String(library.type) === "module" &&
      "tacet" in { ...library.dependencies, ...library.peerDependencies }
    );
  });
}
