import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { serializeTable, type Unit } from "@tacet/wire";
import { BuildError } from "./diagnostics.js";

/** The text of the intern table that has the units of a build's files. */
export function tableOf(units: Unit[]): string {
  try {
    return serializeTable(units);
  } catch (error) {
    throw new BuildError({ cause: (error as Error).message });
  }
}

/** The file is left alone if it would not change, so that no watcher is set off by it. */
export function writeTable(root: string, name: string, table: string): void {
  const path = resolve(root, name);
  const staged = `${path}.${process.pid}.tmp`;
  try {
    if (existsSync(path) && readFileSync(path, "utf8") === table) return;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(staged, table);
    renameSync(staged, path);
  } catch (error) {
    throw new BuildError({
      cause: `${name} cannot be written: ${(error as Error).message}.`,
      advice: "Name a file in a folder that you can write to.",
    });
  }
}
