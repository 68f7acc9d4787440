import { checkKeys } from "./options.js";

/** Keys or dotted paths whose values are masked, at any depth and in any letter case. `*` stands for any one key or index. */
export type Redact = readonly string[] | { readonly paths: readonly string[]; readonly censor?: string };

const STEP = /\[\s*(?:"([^"]*)"|'([^']*)'|([^\]"']+?))\s*\]\.?|([^.[\]]+)\.?/gy;

function parsePath(path: string): string[] {
  const steps = typeof path === "string" ? [...path.matchAll(STEP)] : [];
  if (steps.length === 0 || steps.map((step) => step[0]).join("") !== path || path.endsWith(".")) {
    throw new TypeError(`tacet: redact has ${JSON.stringify(path)}, which is no path. Use one such as "password" or "req.headers.cookie".`);
  }
  return steps.map((step) => (step[1] ?? step[2] ?? step[3] ?? step[4] ?? "").toLowerCase());
}

/** Tells secrets from the rest by where they stand. */
export class Redaction {
  readonly censor: string;
  /** By their last step, which rules out nearly every key in one look-up. */
  readonly #paths = new Map<string, string[][]>();

  constructor(redact: Redact) {
    if (!Array.isArray(redact)) checkKeys("redact", redact, "paths censor");
    const { paths, censor = "[Redacted]" } = "paths" in redact ? redact : { paths: redact };
    if (!Array.isArray(paths) || typeof censor !== "string") throw new TypeError("tacet: redact takes an array of paths, and a string as censor.");
    this.censor = censor;
    for (const steps of paths.map(parsePath)) {
      const last = steps.pop() as string;
      this.#paths.set(last, [...(this.#paths.get(last) ?? []), steps]);
    }
  }

  /** Whether the value of `key`, in the object that `parents` lead to, is a secret. */
  hides(key: string, parents: readonly string[]): boolean {
    return this.#fits(this.#paths.get(key.toLowerCase()), parents) || this.#fits(this.#paths.get("*"), parents);
  }

  #fits(paths: string[][] | undefined, parents: readonly string[]): boolean {
    return !!paths?.some((steps) => {
      const offset = parents.length - steps.length;
      return offset >= 0 && steps.every((step, i) => step === "*" || step === parents[offset + i]?.toLowerCase());
    });
  }
}
