import { indexOf } from "../analysis/file-index.js";
import { nameText } from "../analysis/syntax.js";
import { ts } from "../typescript.js";

/**
 * A file without the bodies that cannot bear on any type or constant. If an edit leaves this as it was, files that only
 * import the edited one need not be compiled again.
 */
export function outlineOf(source: ts.SourceFile): string {
  const parts: string[] = [];
  let position = 0;
  const visit = (node: ts.Node): void => {
    const { body, type, name } = ts.isFunctionLike(node) ? (node as ts.FunctionLikeDeclaration) : { body: undefined, type: undefined, name: undefined };
    const definesLevel = /^(level|desc)$/.test(nameText(name ?? (node.parent as ts.NamedDeclaration | undefined)?.name) ?? "");
    if (!body || !(type ?? (ts.isBlock(body) && !returnsValue(body))) || definesLevel || /\.[cm]?jsx?$/.test(source.fileName)) return node.forEachChild(visit);
    parts.push(source.text.slice(position, body.pos));
    position = body.end;
  };
  visit(source);
  return [...parts, source.text.slice(position)].join("{}");
}

function returnsValue(node: ts.Node): boolean {
  if (ts.isReturnStatement(node)) return !!node.expression;
  return ts.isYieldExpression(node) || (!ts.isFunctionLike(node) && !!node.forEachChild(returnsValue));
}

/** The names under which a file defines something that other files look up by name. */
export function namesIn(source: ts.SourceFile): string[] {
  const { members, getters, setters, classes } = indexOf(source);
  return [members, getters, setters, classes].flatMap((each) => [...each.keys()]);
}

/** Whether a file can change what names mean in files that do not import it. */
export const isGlobal = (source: ts.SourceFile): boolean =>
  (source.isDeclarationFile && !ts.isExternalModule(source)) || /\bdeclare\s+(global|module)\b/.test(source.text);
