export type { Compiled } from "./compile-file.js";
export type { StatementReport } from "./reports.js";
export { Compiler } from "./compiler.js";
export {
  BuildError,
  formatProblem,
  type Note,
  type Place,
  type Problem,
  projectPath,
} from "./diagnostics.js";
export type { SourceMap } from "./generate/edits.js";
export { type Host, type Options, type Target, TARGETS } from "./options.js";
export type { Resolve } from "./program/aliases.js";
export { isRuntime, isTacetSpecifier, ownModule } from "./program/packages.js";
export { type ModuleForm, meansCommonJs } from "./emit/module-form.js";
export { chainMaps, type JavaScript, withoutMapComment } from "./emit/source-maps.js";
export { isLineMethod } from "./analyze/links.js";
export { generatedImportsBeforeCode } from "./emit/load-order.js";
export { type ModuleSyntax, moduleSyntaxOf } from "./emit/module-syntax.js";
export { asVersion5, installedMajor } from "./emit/tsc-defaults.js";
export { isLibPath, LIB_FOLDER, readLib, ts } from "./typescript.js";
