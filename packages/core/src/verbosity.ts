import type { Level } from "./levels.js";

export type Verbosity = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/**
 * A level at debug severity whose lines are written once the verbosity has reached `N`.
 * @tacet verbose
 */
export interface Verbose<N extends Verbosity = Verbosity> extends Level {
  readonly verbosity: N;
}

/**
 * The value form of `Verbose<N>`.
 * @tacet verbose
 */
export function Verbose<N extends Verbosity>(n: N): Verbose<N> {
  if (!(n >= 1 && n <= 9 && n % 1 === 0))
    throw new Error("tacet: a verbose level is 1 to 9, not " + n);
  return { verbosity: n, level: () => 20, desc: () => "[ VERB" + n + " ] " };
}

let verbosity = 0;
let forModule: ((file: string) => number | undefined) | undefined;

/**
 * Writes verbose lines up to `n` from now on. It starts at 0, which is none.
 * @tacet switch verbosity
 */
export function setVerbosity(n: number): void {
  verbosity = n;
}

/**
 * Whether `text` fits a pattern in which `*` is any run and `?` any character. Not every device has
 * RegExp.
 */
function fits(pattern: string, text: string): boolean {
  let p = 0;
  let t = 0;
  let star = -1;
  let resume = 0;
  while (t < text.length) {
    if (pattern[p] === "*") {
      star = p++;
      resume = t;
    } else if (pattern[p] === "?" || pattern[p] === text[t]) {
      p++;
      t++;
    } else if (star < 0) {
      return false;
    } else {
      p = star + 1;
      t = ++resume;
    }
  }
  while (pattern[p] === "*") p++;
  return p === pattern.length;
}

/**
 * Gives modules a verbosity of their own, as in `{ "radio*": 3, "src/net/*": 1 }`, in place of any
 * given before. A pattern is held against the file's path in the project and against its name, each
 * with and without the extension. The first that fits wins. File names come from the compiler, so
 * uncompiled statements follow `setVerbosity` alone.
 * @tacet switch verbosity
 */
export function setModuleVerbosity(patterns: Readonly<Record<string, number>>): void {
  const rules = Object.keys(patterns).map((pattern): [string, number] => [
    pattern,
    patterns[pattern] as number,
  ]);
  const known: Record<string, number | undefined> = {};
  forModule = (file) => {
    if (!(file in known)) {
      const stem = file.substring(0, file.lastIndexOf("."));
      const start = file.lastIndexOf("/") + 1;
      const names = [file, stem, file.substring(start), stem.substring(start)];
      const rule = rules.filter((each) => names.some((name) => fits(each[0], name)))[0];
      known[file] = rule && rule[1];
    }
    return known[file];
  };
}

/** Whether a line of verbose level `n` is written now. */
export function verbose(n: number): boolean {
  return verbosity >= n;
}

/** The same, for a line whose file is known. */
export function verboseIn(n: number, file: string): boolean {
  const own = forModule && forModule(file);
  return (own === undefined ? verbosity : own) >= n;
}
