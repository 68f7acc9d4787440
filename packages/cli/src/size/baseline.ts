import { readFileSync } from "node:fs";
import { BuildError } from "@tacet/compiler";
import { type Baseline, type BundleSize, FORMAT, VERSION } from "./report.js";

const isSize = (value: Partial<BundleSize> | null): boolean => Number.isInteger(value?.bytes);

/** Reads what `--update` or `--json` wrote. */
export function readBaseline(path: string): Baseline {
  const refuse = (cause: string, advice = `Write it with --baseline ${path} --update.`): never => {
    throw new BuildError({ cause: `${path}: ${cause}`, advice });
  };
  let stored: Partial<Baseline> | null = null;
  try {
    stored = JSON.parse(
      readFileSync(path, "utf8").replace(/^\uFEFF/, ""),
    ) as Partial<Baseline> | null;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    refuse(
      code === "ENOENT" ? "there is no such baseline." : `the baseline cannot be read: ${message}.`,
    );
  }
  if (stored?.format !== FORMAT) return refuse("this is not a baseline of tacet size.");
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
    refuse("the baseline has lost its sizes.");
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
