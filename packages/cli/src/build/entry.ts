import { existsSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { BuildError } from "@tacet/compiler/light";

export function findEntry(root: string, entry: string): string {
  const path = resolve(root, entry);
  if (existsSync(path) && statSync(path).isFile()) return realpathSync(path);
  const cause = existsSync(path) ? "the entry is a folder." : "the entry does not exist.";
  throw new BuildError({
    cause: `${entry}: ${cause}`,
    advice: "Name the file that the program starts in, as in tacet build src/main.ts -o out.js.",
  });
}
