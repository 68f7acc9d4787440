import { ts } from "../typescript.js";
import { followsNode } from "./tsc-defaults.js";

/**
 * What kind of JavaScript is wanted. The default is an ES2022 module, which is what Node 20 runs.
 */
export interface ModuleForm {
  /** `jest` is CommonJS in which `import()` calls `require`, and `jest.mock()` comes first. */
  readonly module?: "esm" | "commonjs" | "jest";
  /** Go down to the tsconfig's target, as a tool that stands in for the user's TypeScript must. */
  readonly lower?: boolean;
  readonly sourceMap?: boolean;
}

/**
 * The user's options that change what TypeScript writes for a file. `strict` decides the metadata
 * of `string | null`.
 */
const EMIT_OPTIONS = [
  "experimentalDecorators",
  "emitDecoratorMetadata",
  "strict",
  "strictNullChecks",
  "isolatedModules",
  "verbatimModuleSyntax",
  "jsxFactory",
  "jsxFragmentFactory",
  "jsxImportSource",
  "reactNamespace",
];

const MODULE_KINDS = {
  esm: ts.ModuleKind.Preserve,
  commonjs: ts.ModuleKind.Node16,
  jest: ts.ModuleKind.CommonJS,
};

/** Whether `tsc` makes CommonJS of a `.ts` file in a package that is not of the type `module`. */
export const meansCommonJs = ({ module }: ts.CompilerOptions): boolean =>
  module === ts.ModuleKind.CommonJS || followsNode(module);

function jsxOf({ jsx, jsxFactory }: ts.CompilerOptions): ts.JsxEmit {
  const isKept = jsx === undefined || jsx === ts.JsxEmit.Preserve || jsx === ts.JsxEmit.ReactNative;
  if (!isKept) return jsx;
  return jsxFactory ? ts.JsxEmit.React : ts.JsxEmit.ReactJSX;
}

/**
 * `given` is what the tsconfig says, and `completed` the same with the defaults of the user's
 * TypeScript.
 */
export function emitOptions(
  given: ts.CompilerOptions,
  completed: ts.CompilerOptions,
  { module = "esm", lower, sourceMap }: ModuleForm,
): ts.CompilerOptions {
  const { ES2022 } = ts.ScriptTarget;
  const target = given.target ?? ts.ScriptTarget.ESNext;
  return {
    ...Object.fromEntries(EMIT_OPTIONS.map((key) => [key, completed[key]])),
    target: lower && target < ES2022 ? target : ES2022,
    module: MODULE_KINDS[module],
    esModuleInterop: given.module === ts.ModuleKind.CommonJS ? completed.esModuleInterop : true,
    jsx: jsxOf(given),
    useDefineForClassFields: given.useDefineForClassFields ?? target >= ES2022,
    // Another tool may translate a file that uses the enum, and know nothing of its values.
    preserveConstEnums: true,
    downlevelIteration: true,
    alwaysStrict: false,
    newLine: ts.NewLineKind.LineFeed,
    sourceMap,
    allowJs: true,
    noEmit: false,
    noCheck: true,
    // Nothing is written, but TypeScript skips a file whose output would have the name of an input.
    suppressOutputPathCheck: true,
  };
}
