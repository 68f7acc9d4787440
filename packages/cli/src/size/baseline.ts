import { readFileSync } from "node:fs";
import { BuildError } from "@tacet/compiler";
import { parseLocated } from "@tacet/json";
import { type Baseline, type BundleSize, FORMAT, VERSION } from "./report.js";

const isSize = (value: Partial<BundleSize> | null): boolean => Number.isInteger(value?.bytes);

/** Windows PowerShell saves the output of `--json > size.json` as UTF-16. */
function textOf(bytes: Buffer): string {
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
  return new TextDecoder(isUtf16 ? "utf-16le" : "utf-8").decode(bytes);
}

/** Reads what `--update` or `--json` wrote. */
export function readBaseline(path: string): Baseline {
  const rewrite = `Write it with --baseline ${path} --update.`;
  function refuse(cause: string, advice = rewrite): never {
    throw new BuildError({ cause: `${path}: ${cause}`, advice });
  }
  let text: string;
  try {
    text = textOf(readFileSync(path));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    refuse(
      code === "ENOENT" ? "there is no such baseline." : `the baseline cannot be read: ${message}.`,
    );
  }
  const fail = (line: number, cause: string): never => {
    throw new BuildError({
      cause: `${path}:${line}: the baseline cannot be read: ${cause}.`,
      advice: rewrite,
    });
  };
  // A baseline may be edited by hand to allow a size, so comments and trailing commas are taken.
  const stored = parseLocated(text, fail, { isRelaxed: true }).value as Partial<Baseline> | null;
  if (stored?.format !== FORMAT) refuse("this is not a baseline of tacet size.");
  if (typeof stored.version !== "number") refuse(`the baseline's "version" is not a number.`);
  if (stored.version !== VERSION)
    refuse(
      `the baseline has version ${stored.version}, and this tacet reads version ${VERSION}.`,
      "Upgrade tacet.",
    );
  const { entry, target, bytes, gzip, levels } = stored as Baseline;
  if (
    !isSize(stored) ||
    !Array.isArray(levels) ||
    !levels.every((row) => isSize(row) && typeof row.level === "string")
  )
    refuse(`the baseline has lost its sizes: each "bytes" must be a whole number.`);
  if (typeof target !== "string") refuse('the baseline has no "target".');
  return baselineOf({ format: FORMAT, version: VERSION, entry, target, bytes, gzip, levels });
}

/** Only the sizes are kept, so that moving a statement does not change the file. */
export function baselineOf({
  format,
  version,
  entry,
  target,
  bytes,
  gzip,
  levels,
}: Baseline): Baseline {
  return {
    format,
    version,
    entry,
    target,
    bytes,
    gzip,
    levels: levels.map((row) => ({ level: row.level, bytes: row.bytes, gzip: row.gzip })),
  };
}
