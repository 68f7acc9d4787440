import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, relative, resolve } from "node:path";
import { BuildError, writeFiles } from "@tacet/compiler/light";
import type { BuildResult } from "./options.js";

/** Writes a build's bundle, and its source map and table if it has them. */
export function writeBuild(
  { bytes, map, table, files }: BuildResult,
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
  writeFiles(written);
}
