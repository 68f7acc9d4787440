import { attempt } from "@tacet/core/shared";
import { checkKeys } from "../options.js";

/**
 * Keys or dotted paths whose values are masked, at any depth and in any letter case. `*` stands for
 * any one key or index.
 */
export type Redact =
  | readonly string[]
  | {
      readonly paths: readonly string[];
      /** What is logged instead, or a function that gives it. The default is `[Redacted]`. */
      readonly censor?: string | ((value: unknown, path: string[]) => unknown);
      /** Leaves out the key as well. */
      readonly remove?: boolean;
    };

const STEP = /\[\s*(?:"([^"]*)"|'([^']*)'|([^\]"']+?))\s*\]\.?|([^.[\]]+)\.?/gy;

function parsePath(path: string): string[] {
  const steps = typeof path === "string" ? [...path.matchAll(STEP)] : [];
  if (steps.length === 0 || steps.map((step) => step[0]).join("") !== path || path.endsWith(".")) {
    throw new TypeError(
      `tacet: redact has ${JSON.stringify(path)}, which is no path. Use one such as "password" or "req.headers.cookie".`,
    );
  }
  return steps.map((step) => (step[1] ?? step[2] ?? step[3] ?? step[4] ?? "").toLowerCase());
}

/** Tells secrets from the rest by where they stand. */
export class Redaction {
  readonly #censor: string | ((value: unknown, path: string[]) => unknown) | undefined;
  /** The steps that lead to each last step. Most keys are ruled out by one look-up here. */
  readonly #paths = new Map<string, string[][]>();
  /** Those that end in `*`. */
  readonly #pathsToAnyKey: string[][] | undefined;

  constructor(redact: Redact) {
    if (typeof redact === "string") {
      throw new TypeError(
        `tacet: redact takes a list of paths, as in [${JSON.stringify(redact)}].`,
      );
    }
    if (!Array.isArray(redact)) checkKeys("redact", redact, "paths censor remove");
    const { paths, censor = "[Redacted]", remove } = "paths" in redact ? redact : { paths: redact };
    if (!Array.isArray(paths)) throw new TypeError("tacet: the paths of redact must be an array.");
    this.#censor = remove ? undefined : censor;
    for (const steps of paths.map(parsePath)) {
      const last = steps.pop() as string;
      this.#paths.set(last, [...(this.#paths.get(last) ?? []), steps]);
    }
    this.#pathsToAnyKey = this.#paths.get("*");
  }

  /** The keys that its paths end in, in lower case. */
  get lastSteps(): string[] {
    return [...this.#paths.keys()];
  }

  /** Whether the value of `key`, in the object that `parents` lead to, is a secret. */
  hides(key: string, parents: readonly string[]): boolean {
    const paths = this.#paths.get(key) ?? this.#paths.get(key.toLowerCase());
    return fitsAny(paths, parents) || fitsAny(this.#pathsToAnyKey, parents);
  }

  /** What stands in for a secret. It is read only if a function asks for it. */
  mask(read: () => unknown, path: readonly string[]): unknown {
    const censor = this.#censor;
    return typeof censor === "function" ? attempt(() => censor(read(), [...path])) : censor;
  }
}

/** Whether the last of `parents` are the steps of one of the paths. */
function fitsAny(paths: string[][] | undefined, parents: readonly string[]): boolean {
  if (paths === undefined) return false;
  for (const steps of paths) if (fits(steps, parents)) return true;
  return false;
}

function fits(steps: readonly string[], parents: readonly string[]): boolean {
  const offset = parents.length - steps.length;
  if (offset < 0) return false;
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i];
    const parent = parents[offset + i] as string;
    if (step !== parent && step !== "*" && step !== parent.toLowerCase()) return false;
  }
  return true;
}
