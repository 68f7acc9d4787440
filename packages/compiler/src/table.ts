import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { serializeTable, type Unit } from "@tacet/wire";
import { BuildError } from "./diagnostics.js";
import { writeFiles } from "./write-files.js";

/** The text of the intern table that has the units of a build's files. */
export function tableOf(units: Unit[]): string {
  try {
    return serializeTable(units);
  } catch (error) {
    throw new BuildError({ cause: (error as Error).message });
  }
}

function holds(path: string, text: string): boolean {
  try {
    return readFileSync(path, "utf8") === text;
  } catch {
    return false;
  }
}

/** The file is left alone if it would not change, so that no watcher is set off by it. */
export function writeTable(root: string, name: string, table: string): void {
  if (holds(resolve(root, name), table)) return;
  writeFiles(new Map([[name, table]]), root);
}
