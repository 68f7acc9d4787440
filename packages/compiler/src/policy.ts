import { Severity } from "@tacet/core";
import { severityNamed } from "@tacet/core/shared";
import { closest } from "fastest-levenshtein";
import picomatch from "picomatch";
import { BuildError } from "./diagnostics.js";
import type { Options } from "./options.js";

/** A level that is known when the program is built. */
export interface KnownLevel {
  readonly name: string;
  readonly severity: number;
  readonly desc: string;
  readonly verbosity?: number;
  /** Set if the true level is lost, because another tool may have erased the type argument. */
  readonly erased?: boolean;
}

interface Exception {
  readonly pattern: string;
  readonly matches: (file: string) => boolean;
  readonly lowest: number;
}

function parseThreshold(text: string, source: string): number {
  const severity = severityNamed(text);
  if (severity !== undefined) return severity;
  const word = text.trim().toLowerCase();
  const names = Object.keys(Severity);
  throw new BuildError({
    cause: `${source} has the unknown level "${text.trim()}". Did you mean ${closest(word, names)}?`,
    advice: `Use ${names.join(", ")} or a number, with exceptions by path as in warning,src/radio/**=trace.`,
  });
}

/** Splits at the commas that are not inside a glob's braces. */
const items = (list: string): string[] =>
  list
    .split(/,(?![^{]*\})/)
    .map((item) => item.trim())
    .filter(Boolean);

const names = (option: Options["enable"]): string[] =>
  [option ?? []]
    .flat()
    .flatMap(items)
    .map((name) => (name === "Error" ? "ErrorLevel" : name));

/** Decides which levels a build keeps, and where. */
export class LevelPolicy {
  /** True for each level struct that `enable` names, and false for each that `disable` names. */
  readonly named = new Map<string, boolean>();
  readonly exceptions: Exception[] = [];
  readonly maxVerbosity: number;
  private lowest = -Infinity;

  constructor(options: Options) {
    const source = options.level === undefined ? "TACET_LEVEL" : "the level option";
    const spec = String(options.level ?? process.env.TACET_LEVEL ?? "");
    if (options.level !== undefined && !items(spec).length) parseThreshold("", source);
    for (const item of items(spec)) {
      const cut = item.lastIndexOf("=");
      const lowest = parseThreshold(item.slice(cut + 1), source);
      if (cut < 0) this.lowest = lowest;
      else this.exceptions.push(exception(item.slice(0, cut), lowest, source));
    }
    for (const name of names(options.disable)) this.named.set(name, false);
    for (const name of names(options.enable)) {
      if (this.named.get(name) === false)
        throw new BuildError({
          cause: `${name} is both enabled and disabled.`,
          advice: "Name it in one list.",
        });
      this.named.set(name, true);
    }
    this.maxVerbosity = options.maxVerbosity ?? 9;
    if (!Number.isInteger(this.maxVerbosity) || this.maxVerbosity < 0 || this.maxVerbosity > 9) {
      throw new BuildError({
        cause: `the highest verbosity cannot be ${this.maxVerbosity}.`,
        advice: "Use a whole number from 0 to 9.",
      });
    }
  }

  /** The lowest severity kept in a file. The last exception that fits wins. */
  lowestIn(file: string): number {
    return this.exceptions.findLast(({ matches }) => matches(file))?.lowest ?? this.lowest;
  }

  keeps(level: KnownLevel, file: string): boolean {
    if (level.erased) return this.keepsAnyIn(file);
    return this.keepsFrom(this.lowestIn(file), level);
  }

  /** Whether a line of some level can be written from a file. */
  keepsAnyIn(file: string): boolean {
    return this.lowestIn(file) < Severity.off || this.enablesAny();
  }

  /** Whether every level is on, apart from QA, which is off unless it is enabled. */
  keepsAll(): boolean {
    const thresholds = [this.lowest, ...this.exceptions.map(({ lowest }) => lowest)];
    return (
      thresholds.every((each) => each === -Infinity) &&
      this.maxVerbosity === 9 &&
      ![...this.named.values()].includes(false)
    );
  }

  keepsAny(): boolean {
    return this.lowestAnywhere() < Severity.off || this.enablesAny();
  }

  keepsAnyVerbose(): boolean {
    return (
      this.maxVerbosity > 0 &&
      (this.named.get("Verbose") ?? this.lowestAnywhere() <= Severity.debug)
    );
  }

  /** Whether some file keeps the level. */
  keepsSomewhere(level: KnownLevel): boolean {
    return this.keepsFrom(this.lowestAnywhere(), level);
  }

  lowestAnywhere(): number {
    return Math.min(this.lowest, ...this.exceptions.map(({ lowest }) => lowest));
  }

  private keepsFrom(lowest: number, level: KnownLevel): boolean {
    if ((level.verbosity ?? 0) > this.maxVerbosity) return false;
    return this.named.get(level.name) ?? (level.name !== "QA" && level.severity >= lowest);
  }

  private enablesAny(): boolean {
    return [...this.named.values()].includes(true);
  }
}

function exception(text: string, lowest: number, source: string): Exception {
  const pattern = text.trim().replace(/^\.\/|\/$/g, "");
  if (!pattern)
    throw new BuildError({
      cause: `${source} has an exception with no path.`,
      advice: "Write it as in src/radio/**=trace.",
    });
  return { pattern, lowest, matches: picomatch([pattern, `${pattern}/**`], { dot: true }) };
}
