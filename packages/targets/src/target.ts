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
  /** An expression that gives the global object. */
  readonly globalObject: string;
  /** Whether `global` is there, so that CommonJS needs no stand-in for it. */
  readonly hasGlobal: boolean;
  /** Whether CommonJS can find its files and `require` more of them when it runs. */
  readonly runsCommonJs: boolean;
  /** Whether a bundle is strict code. */
  readonly isStrict: boolean;
  /** Whether a string is the bytes of its source, be they UTF-8 or not. */
  readonly readsBytes: boolean;
  /** Whether `console.log` may read `%s` and the like in its first argument. */
  readonly consoleFormats: boolean;
  readonly frames: FrameCode;
  readonly values: ValueCode;
  backend(): Promise<Backend>;
  /** Set if programs for this engine may be plain scripts. */
  scriptForm?(): Promise<ScriptForm>;
}

/** How generated code writes an interned frame. */
export interface FrameCode {
  /** An expression that turns into a function's arguments with commas between them. */
  readonly values: string;
  /** The export of `tacet/internal` that turns text into a value of a frame. */
  readonly quote: "quote" | "quoteOnEspruino";
  /**
   * The export that sends any value for the host to render, on an engine where bytes are scarce.
   */
  readonly pack?: "pack" | "packOnEspruino";
  /** Whether the engine's JSON is printable ASCII, and so can go into a frame as it is. */
  readonly hasAsciiJson: boolean;
  /**
   * The exports that add a checksum: with one counter for the console or a sole output, or one for
   * each.
   */
  readonly seals: {
    readonly oneCounter: "sealOnConsole" | "sealOnEspruinoConsole";
    readonly byOutput: "seal" | "sealOnEspruino";
  };
}

export const PORTABLE_FRAMES: FrameCode = {
  values: "[].slice.call(arguments)",
  quote: "quote",
  hasAsciiJson: false,
  seals: { oneCounter: "sealOnConsole", byOutput: "seal" },
};

/** How generated code makes text of values. */
export interface ValueCode {
  /**
   * Whether bytes are scarce. Such an engine also has no library of classes, and gives its own
   * errors no cause.
   */
  readonly isDevice: boolean;
  /** The export of `tacet/internal` that renders any object. */
  readonly renderer: "render" | "renderOnEspruino";
  /** What shows a typed array as an array: `JSON.stringify`, its own `join`, or that of arrays. */
  readonly typedArrays: "stringify" | "join" | "borrowed join" | "unknown";
  /** Whether `JSON.stringify(undefined)` is `undefined`. */
  readonly stringifiesUndefined: boolean;
  /** Whether strings have `padStart` and `padEnd`. */
  readonly pads: boolean;
}

export const PORTABLE_VALUES: ValueCode = {
  isDevice: false,
  renderer: "render",
  typedArrays: "unknown",
  stringifiesUndefined: false,
  pads: false,
};

export const MODERN_VALUES: ValueCode = {
  ...PORTABLE_VALUES,
  typedArrays: "join",
  stringifiesUndefined: true,
  pads: true,
};

/** The steps from a bundle of modern JavaScript to what the engine runs, in their order. */
export interface Backend {
  check(code: string): Unsupported[];
  lower(bundle: MappedCode): MappedCode;
  /** Minifies, if that is asked for, and makes up for the engine's faults. */
  finish(bundle: MappedCode, options: FinishOptions): Promise<MappedCode>;
}

export interface FinishOptions {
  readonly minify: boolean;
  /** The names of the functions and classes that are not tacet's. */
  readonly functionNames: ReadonlySet<string>;
}

/**
 * The steps for a script, which is not bundled. They load no TypeScript unless the script needs it.
 */
export interface ScriptForm {
  /** Throws a `SyntaxError` whose `pos` is an offset into the code. */
  survey(code: string): Survey;
  check(code: string, hoists: boolean): Unsupported[];
  build(script: MappedCode, options: ScriptOptions): Promise<MappedCode>;
}

/** What tells a script from a module. */
export interface Survey {
  readonly imports: readonly string[];
  readonly requires: readonly string[];
  /** Whether it has an `export` or an `import()`. */
  readonly usesModuleSyntax: boolean;
}

export interface ScriptOptions {
  readonly minify: boolean;
  readonly isTypeScript: boolean;
  /** Whether a function that is needed before its declaration is moved up. */
  readonly hoists: boolean;
  /** Whether a `require` means a file or a package, and not a module on the board. */
  isBundled(specifier: string): boolean;
  /** Bundles a module that stands beside the script, with its exports. */
  bundle(source: string): Promise<MappedCode>;
}

/** Syntax that an engine cannot run, and that cannot be lowered. */
export interface Unsupported {
  /** An offset into the code that was checked. */
  readonly position: number;
  readonly what: string;
  readonly advice: string;
  /** Set if the build can go on, since the code does no worse than it did as written. */
  readonly isWarning?: boolean;
}
