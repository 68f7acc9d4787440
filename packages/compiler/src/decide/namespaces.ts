// What a `namespace` exports is a property of an object, which no bundler removes.
// It can go if that object is only ever used to name its members, and none of them names this one.
import { accessedName, isAccess, isAmbient, isExported, nameText } from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import type { Inputs } from "./inputs.js";
import type { Uses } from "./uses.js";

function blockOf(node: ts.Declaration): ts.Node {
  return ts.isVariableDeclaration(node) ? node.parent.parent.parent : node.parent;
}

export const isInNamespace = (node: ts.Declaration): boolean =>
  ts.isModuleBlock(blockOf(node)) && isExported(node) && !isAmbient(node);

/** The namespaces around a declaration, from the inside out. */
function namespacesAround(node: ts.Node): ts.ModuleDeclaration[] {
  const inner = ts.findAncestor(node.parent, ts.isModuleDeclaration);
  return inner ? [inner, ...namespacesAround(inner)] : [];
}

/** Whether a use of a namespace only picks a member by its name. */
function namesMember(use: ts.Node): boolean {
  const isMemberName = ts.isPropertyAccessExpression(use.parent) && use.parent.name === use;
  const object = isMemberName ? use.parent : use;
  const { parent } = object;
  return isAccess(parent) && parent.expression === object && accessedName(parent) !== undefined;
}

const declares = ({ parent, kind }: ts.Node): boolean =>
  (ts.isVariableDeclaration(parent) && kind === ts.SyntaxKind.Identifier) ||
  ts.isFunctionDeclaration(parent) ||
  ts.isClassDeclaration(parent) ||
  ts.isEnumDeclaration(parent) ||
  ts.isModuleDeclaration(parent);

/**
 * Whether a file does not use a member: it never names it, and never passes on a namespace that
 * holds it.
 */
function leavesAlone(uses: Uses, member: string, namespaces: readonly string[]): boolean {
  const asMember = (name: string): ts.Node[] => uses.of(`.${name}`).filter((use) => !declares(use));
  const usesOfNamespaces = namespaces.flatMap((name) => [...uses.of(name), ...asMember(name)]);
  return !asMember(member).length && usesOfNamespaces.every(namesMember);
}

/**
 * The other files that import a namespace, unless some file may get at it in a way that is not
 * followed.
 */
function importersOf({ analysis, source }: Inputs, name: string): ts.SourceFile[] | undefined {
  const importers: ts.SourceFile[] = [];
  for (const node of analysis.definitionsOf("imports", name)) {
    analysis.consult(node.getSourceFile());
    if (!ts.isImportSpecifier(node) || node.propertyName) return undefined;
    importers.push(node.getSourceFile());
  }
  const takesWholeModule = (specifier: ts.Node): boolean =>
    analysis.semantics.checker.getSymbolAtLocation(specifier)?.valueDeclaration === source;
  const whole = analysis.definitionsOf("imports", "*").find(takesWholeModule);
  if (whole) analysis.consult(whole);
  return whole ? undefined : importers;
}

/** @param usesIn What another file still uses once its own decisions are applied. */
export function servedOnlyLoggingInNamespace(
  inputs: Inputs,
  node: ts.NamedDeclaration,
  usesIn: (source: ts.SourceFile) => Uses,
): boolean {
  const { analysis, source, host } = inputs;
  const name = nameText(node.name);
  const namespaces = namespacesAround(node);
  const names = namespaces.map((each) => each.name.text);
  const outermost = namespaces.at(-1) as ts.ModuleDeclaration;
  const uses = usesIn(source);
  if (!name || uses.has(name, source, node) || !leavesAlone(uses, name, names)) return false;
  if (host.isScript?.(source.fileName) || host.keep?.includes(outermost.name.text)) return false;

  const hasLost = (each: Uses, file: ts.SourceFile): boolean =>
    each.hasLost(name, file) || each.hasLost(`.${name}`, file);
  if (!isExported(outermost)) return hasLost(uses, source);
  if (!host.wholeProgram || analysis.hasOutsideCallers(node)) return false;
  if (analysis.build.programs().length > 1) return false;
  const importers = importersOf(inputs, outermost.name.text);
  if (!importers?.every((file) => leavesAlone(usesIn(file), name, names))) return false;
  return [source, ...importers].some((file) => hasLost(usesIn(file), file));
}
