import {
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { BuildError } from "./diagnostics.js";

const hasShebang = (content: string | Buffer): boolean => content.slice(0, 2).toString() === "#!";

/**
 * Writes all of the files or, as far as a file system allows, none. Each is written under a
 * temporary name first, and they are renamed once all are complete.
 * @param folder What the names of the files are relative to.
 */
export function writeFiles(files: ReadonlyMap<string, string | Buffer>, folder = "."): void {
  const staged = new Map<string, { name: string; temporary: string }>();
  let currentName = "";
  try {
    for (const [name, content] of files) {
      currentName = name;
      const path = resolve(folder, name);
      const stat = statSync(path, { throwIfNoEntry: false });
      if (stat?.isDirectory()) throw new Error("it is a folder");
      // A device or a pipe, such as /dev/stdout, is written to and never replaced.
      if (stat && !stat.isFile()) {
        writeFileSync(path, content);
        continue;
      }
      const realPath = stat ? realpathSync(path) : path;
      const temporary = `${realPath}.${process.pid}.tmp`;
      mkdirSync(dirname(realPath), { recursive: true });
      staged.set(realPath, { name, temporary });
      const mode = stat?.mode ?? (hasShebang(content) ? 0o777 : 0o666);
      writeFileSync(temporary, content, { mode });
    }
    for (const [path, { name, temporary }] of staged) {
      currentName = name;
      renameSync(temporary, path);
    }
  } catch (error) {
    for (const { temporary } of staged.values()) if (existsSync(temporary)) rmSync(temporary);
    throw new BuildError({
      cause: `${currentName} cannot be written: ${(error as Error).message}.`,
      advice: "Name a file in a folder that you can write to.",
    });
  }
}
