import {
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, relative, resolve } from "node:path";
import { BuildError } from "@tacet/compiler/light";
import type { Built } from "./options.js";

/** Writes all of the files or, as far as a file system allows, none: each is complete beside its place before any is moved in. */
export function writeAll(files: ReadonlyMap<string, string | Buffer>): void {
  const staged = new Map<string, string>();
  let current = "";
  try {
    for (const [path, text] of files) {
      current = path;
      const stat = statSync(path, { throwIfNoEntry: false });
      if (stat?.isDirectory()) throw new Error("it is a folder");
      // A device or a pipe, such as /dev/stdout, is written to and never replaced.
      if (stat && !stat.isFile()) {
        writeFileSync(path, text);
        continue;
      }
      const place = stat ? realpathSync(path) : path;
      mkdirSync(dirname(place), { recursive: true });
      staged.set(place, `${place}.${process.pid}.tmp`);
      writeFileSync(`${place}.${process.pid}.tmp`, text, {
        mode: stat?.mode ?? (text.slice(0, 2).toString() === "#!" ? 0o777 : 0o666),
      });
    }
    for (const [path, temporary] of staged) renameSync(temporary, (current = path));
  } catch (error) {
    for (const temporary of staged.values()) if (existsSync(temporary)) rmSync(temporary);
    throw new BuildError({
      cause: `${current} cannot be written: ${(error as Error).message}.`,
      advice: "Name a file in a folder that you can write to.",
    });
  }
}

/** Writes a build's bundle, and its source map and table if it has them. */
export function writeBuild(
  { bytes, map, table, files }: Built,
  output: string,
  tablePath: string | undefined,
): void {
  const comment = map ? `\n//# sourceMappingURL=${encodeURIComponent(basename(output))}.map\n` : "";
  const written = new Map<string, string | Buffer>();
  written.set(output, Buffer.concat([bytes, Buffer.from(comment)]));
  if (map) {
    const sources = map.sources.map((source) =>
      relative(dirname(resolve(output)), source).replaceAll("\\", "/"),
    );
    written.set(`${output}.map`, JSON.stringify({ ...map, file: basename(output), sources }));
  }
  if (table !== undefined && tablePath) {
    if (resolve(tablePath) === resolve(output))
      throw new BuildError({
        cause: `${output} is named as both the bundle and the table.`,
        advice: "Give each a file of its own.",
      });
    written.set(tablePath, table);
  }
  const source = [...written.keys()].find(
    (path) => existsSync(path) && files.includes(realpathSync(path)),
  );
  if (source)
    throw new BuildError({
      cause: `${source} is a source of this program, and would be overwritten.`,
      advice: "Name another file.",
    });
  writeAll(written);
}
