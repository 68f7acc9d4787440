// The part of the compiler that loads without TypeScript, which takes most of a second. A start
// that finds all its results on disk needs no more than this, so nothing here may import
// typescript.ts, however indirectly, other than for types.
export {
  BuildError,
  formatProblem,
  type Note,
  type Place,
  type Problem,
  projectPath,
  slashes,
} from "./diagnostics.js";
export type { Host, Options } from "./options.js";
export { Disk, hashOf, type Observation, stillHolds } from "./program/disk.js";
export {
  CODE_FILE,
  isCodeFile,
  isPlainJavaScript,
  isTypeScript,
  needsTranspiling,
} from "./program/file-kinds.js";
export { isRuntime, isTacetSpecifier, mayLog, ownModule, ownPackage } from "./program/packages.js";
export { stampOf } from "./program/stamps.js";
export { tableOf, writeTable } from "./table.js";
export { writeFiles } from "./write-files.js";
