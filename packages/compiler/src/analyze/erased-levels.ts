// `tsc` makes `emit()` of `emit<Error>()`. So in JavaScript that a tool has built, a statement with
// no level may have had any.
import type { KnownLevel } from "../policy.js";
import { declarationPathOf, isTypeScript } from "../program/file-kinds.js";
import { packageOf } from "../program/packages.js";
import { ts } from "../typescript.js";

export const ERASED_LEVEL: KnownLevel = { name: "Normal", severity: 30, desc: "", erased: true };

function showsSignsOfBuild({ fileName, text }: ts.SourceFile): boolean {
  const inPackage = fileName.slice(packageOf(fileName)?.folder.length ?? fileName.length);
  if (fileName.includes("/node_modules/") || /^\/(dist|build|out)\//.test(inPackage)) return true;
  if (/^\/\/# sourceMappingURL=|defineProperty\(exports, "__esModule"/m.test(text)) return true;
  const declarations = declarationPathOf(fileName);
  return declarations !== fileName && ts.sys.fileExists(declarations);
}

const answers = new WeakMap<ts.SourceFile, boolean>();

/** No syntax tells, so this goes by signs. A wrong yes keeps a line and says so. */
export function mayHaveLostTypes(source: ts.SourceFile): boolean {
  if (isTypeScript(source.fileName)) return false;
  if (!answers.has(source)) answers.set(source, showsSignsOfBuild(source));
  return answers.get(source) as boolean;
}
