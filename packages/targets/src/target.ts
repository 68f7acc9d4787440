import type { MappedCode } from "./code.js";

export const TARGET_NAMES = ["node", "browser", "es5", "espruino"] as const;

export type TargetName = (typeof TARGET_NAMES)[number];

/** All that is known about one engine. It is cheap to import: the heavy parts wait in `backend`. */
export interface Target {
  readonly name: TargetName;
  /** Whether the engine loads ES modules. If not, a bundle exports nothing and calls `require`. */
  readonly hasModules: boolean;
  /** Which of a package's files are meant for this engine. */
  readonly packages: {
    readonly browser: boolean;
    readonly exportConditions: readonly string[];
    readonly preferBuiltins: boolean;
  };
  /** Whether the engine brings a module itself, so that it stays outside the bundle. */
  provides(specifier: string): boolean;
  /** Globals that the engine calls by name, although nothing in the program may use them. */
  readonly keptNames: readonly string[];
  /** Whether `console.log` may read `%s` and the like in its first argument. */
  readonly consoleFormats: boolean;
  readonly frames: FrameCode;
  backend(): Promise<Backend>;
}

/** How generated code writes an interned frame. */
export interface FrameCode {
  /** An expression that turns into a function's arguments with commas between them. */
  readonly values: string;
  /** The export of `tacet/internal` that turns text into a value of a frame. */
  readonly quote: "quote" | "quoteOnEspruino";
}

export const PORTABLE_FRAMES: FrameCode = { values: "[].slice.call(arguments)", quote: "quote" };

/** The steps from a bundle of modern JavaScript to what the engine runs, in their order. */
export interface Backend {
  check(code: string): Unsupported[];
  lower(bundle: MappedCode): MappedCode;
  minify(bundle: MappedCode): Promise<MappedCode>;
}

/** Syntax that an engine cannot run, and that cannot be lowered. */
export interface Unsupported {
  /** An offset into the code that was checked. */
  readonly position: number;
  readonly what: string;
  readonly advice: string;
}
