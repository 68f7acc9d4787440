// Exports of tacet whose use anywhere in a program changes the code for statements elsewhere.

const FEATURES = [
  /** An output that cannot be seen into may space its values. */
  "AutoSpacing",
  /** The console calls within it are how lines get out, and no statements. */
  "OutputStream",
  /** Its statements are off even in a build that keeps all levels. */
  "QA",
  /** The default `emit` may get another output while the program runs. */
  "redirectEmit",
  /** With these two, a verbose statement must know its file's name. */
  "readVerbosityFlags",
  "setModuleVerbosity",
] as const;

export type Feature = (typeof FEATURES)[number];

const NAMES: ReadonlySet<string> = new Set(FEATURES);

export const isFeatureName = (name: string): name is Feature => NAMES.has(name);
