// What a file defines and changes, by name, from its syntax alone.
//
// A type says which member is meant, but not whose code will run. So before the compiler relies on
// a body, it asks the index which others go by that name.
import { ts } from "../typescript.js";
import { isFeatureName } from "./features.js";
import {
  accessedName,
  baseOf,
  isAccess,
  isAssignment,
  isDecorated,
  isFunctionValue,
  isUpdate,
  isTransparent,
  memberName,
  nameText,
  unwrap,
} from "./syntax.js";

export const INDEX_KINDS = [
  /**
   * Members of classes and object literals that may be functions, and assignments to properties.
   */
  "members",
  /** What may run when a property is read: a getter, or a field that has a decorator. */
  "getters",
  "setters",
  /** Identifiers that are assigned to after their declaration. */
  "assigned",
  "classes",
  /** Calls that have arguments, by the name of their function or method. */
  "calls",
  /**
   * Named imports and exports, by the name in their module. Under `*`, the specifiers that take a
   * whole one.
   */
  "imports",
  /** Identifiers that are spelled like one of tacet's features. */
  "features",
  /** Code of the kinds that `Pattern` names. */
  "idioms",
] as const;

export type IndexKind = (typeof INDEX_KINDS)[number];

export type Idiom =
  /** May replace members that it does not name in an assignment: `Object.assign(o, more)`. */
  | "patch"
  /** A decorator of a class, or the call that a compiler has made of any decorator. */
  | "decorator"
  /** Catches what other code throws. */
  | "catch"
  /** `new Proxy(target, handler)` */
  | "proxy"
  /** A class that extends another. */
  | "subclass"
  /** Reads what the last regular expression left behind: `RegExp.$1`. */
  | "last-match";

export type FileIndex = Readonly<Record<IndexKind, Map<string, ts.Node[]>>>;

/**
 * Functions of the language and of common libraries that copy members into their first argument.
 */
export const COPIERS = new Set(
  "assign assignIn extend merge mixin defaults defineProperties setPrototypeOf".split(" "),
);

/** Those that replace one member of their first argument, as spies do. The second names it. */
export const REPLACERS = new Set(
  "defineProperty set spyOn spy stub method getter replace replaceProperty wrap".split(" "),
);

/** What TypeScript, esbuild, SWC and Babel turn decorators into. */
export const APPLIES_DECORATORS = /^_+((ts_|es)?[dD]ecorate(Class|Element)?|applyDec\w*)$/;

const LAST_MATCH = /^(\$.|input|lastMatch|lastParen|leftContext|rightContext)$/;

function add(map: Map<string, ts.Node[]>, name: string | undefined, node: ts.Node): void {
  if (name !== undefined && !map.get(name)?.push(node)) map.set(name, [node]);
}

const addIdiom = (index: FileIndex, pattern: Idiom, node: ts.Node): void =>
  add(index.idioms, pattern, node);

function mayBeFunction(expression: ts.Expression): boolean {
  const value = unwrap(expression);
  if (ts.isBinaryExpression(value)) return [value.left, value.right].some(mayBeFunction);
  return (
    isFunctionValue(value) ||
    ts.isIdentifier(value) ||
    isAccess(value) ||
    ts.isCallExpression(value) ||
    ts.isConditionalExpression(value) ||
    ts.isAwaitExpression(value)
  );
}

/** Adds what an assignment writes to, which may be a whole pattern: `[a, o.b] = pair`. */
function addTargets(index: FileIndex, target: ts.Node): void {
  if (ts.isIdentifier(target)) add(index.assigned, target.text, target);
  else if (isAccess(target)) add(index.members, accessedName(target), target);
  else if (isTransparent(target)) addTargets(index, target.expression);
  else if (ts.isPropertyAssignment(target)) addTargets(index, target.initializer);
  else if (ts.isBinaryExpression(target)) addTargets(index, target.left);
  else if (!ts.isVariableDeclarationList(target)) {
    target.forEachChild((child) => addTargets(index, child));
  }
}

function addAssignment(index: FileIndex, node: ts.BinaryExpression): void {
  addTargets(index, node.left);
  const target = unwrap(node.left);
  if (!ts.isElementAccessExpression(target)) return;
  const isComputed = !ts.isLiteralExpression(target.argumentExpression);
  if (isComputed && mayBeFunction(node.right)) addIdiom(index, "patch", node);
}

function addDescriptor(index: FileIndex, name: string | undefined, descriptor?: ts.Node): void {
  if (!descriptor || !ts.isObjectLiteralExpression(descriptor)) return;
  for (const part of descriptor.properties) {
    if (nameText(part.name) === "get") add(index.getters, name, part);
    if (nameText(part.name) === "set") add(index.setters, name, part);
  }
}

/** `Object.defineProperty(o, "name", { get })`, and the same in `defineProperties` and `create`. */
function addDescriptors(index: FileIndex, name: string, given: readonly ts.Expression[]): void {
  const [, second, third] = given;
  if (!second) return;
  if (name === "defineProperty" && ts.isStringLiteralLike(second)) {
    addDescriptor(index, second.text, third);
  }
  if ((name === "defineProperties" || name === "create") && ts.isObjectLiteralExpression(second)) {
    for (const each of second.properties.filter(ts.isPropertyAssignment)) {
      addDescriptor(index, nameText(each.name), each.initializer);
    }
  }
}

/** The `f` of `f()` and `o.f()`. */
export const calledName = ({ expression: callee }: ts.CallExpression): string =>
  nameText(ts.isPropertyAccessExpression(callee) ? callee.name : callee) ?? "";

function addCall(index: FileIndex, call: ts.CallExpression): void {
  const name = calledName(call);
  const { length } = call.arguments;
  addDescriptors(index, name, call.arguments);
  if (length > 0) add(index.calls, name, call);
  if (name === "catch" || (name === "then" && length > 1)) addIdiom(index, "catch", call);
  // `map.set(key, value)` is no patch, and `Reflect.set(o, key, value)` is.
  const replaces = REPLACERS.has(name) && length >= (name === "set" ? 3 : 2);
  const copies = COPIERS.has(name) && length > 1;
  if (replaces || copies) addIdiom(index, "patch", call);
  if (APPLIES_DECORATORS.test(name)) addIdiom(index, "decorator", call);
}

function addProperty(index: FileIndex, node: ts.PropertyAssignment | ts.PropertyDeclaration): void {
  const name = memberName(node.name);
  if (node.initializer && mayBeFunction(node.initializer)) add(index.members, name, node);
  if (isDecorated(node)) add(index.getters, name, node);
}

function addClass(index: FileIndex, node: ts.ClassLikeDeclaration): void {
  const { parent } = node;
  const isValue = ts.isVariableDeclaration(parent) && ts.isClassExpression(node);
  if (isValue || ts.isClassDeclaration(node)) {
    add(index.classes, nameText(isValue ? parent.name : node.name), node);
  }
  if (baseOf(node)) addIdiom(index, "subclass", node);
  for (const decorator of ts.getDecorators(node) ?? []) addIdiom(index, "decorator", decorator);
}

function takesWholeModule({ parent }: ts.StringLiteral): boolean {
  if (ts.isExportDeclaration(parent))
    return !parent.exportClause || ts.isNamespaceExport(parent.exportClause);
  if (ts.isImportDeclaration(parent)) {
    const bindings = parent.importClause?.namedBindings;
    return !!bindings && ts.isNamespaceImport(bindings);
  }
  if (ts.isExternalModuleReference(parent)) return true;
  if (!ts.isCallExpression(parent)) return false;
  return parent.expression.kind === ts.SyntaxKind.ImportKeyword || calledName(parent) === "require";
}

export const isProxy = (node: ts.Node): boolean =>
  ts.isNewExpression(node) && nameText(node.expression) === "Proxy" && !!node.arguments?.length;

function addNode(index: FileIndex, node: ts.Node): void {
  if (ts.isIdentifier(node)) {
    if (isFeatureName(node.text)) add(index.features, node.text, node);
  } else if (ts.isPropertyAccessExpression(node)) {
    const isOnRegExp = nameText(node.expression) === "RegExp";
    if (isOnRegExp && LAST_MATCH.test(node.name.text)) addIdiom(index, "last-match", node);
  } else if (ts.isCallExpression(node)) addCall(index, node);
  else if (isProxy(node)) addIdiom(index, "proxy", node);
  else if (isAssignment(node)) addAssignment(index, node);
  else if (isUpdate(node)) addTargets(index, node.operand);
  else if (ts.isForOfStatement(node) || ts.isForInStatement(node)) {
    addTargets(index, node.initializer);
  } else if (ts.isMethodDeclaration(node)) {
    if (node.body) add(index.members, memberName(node.name), node);
  } else if (ts.isShorthandPropertyAssignment(node)) add(index.members, node.name.text, node);
  else if (ts.isGetAccessor(node)) add(index.getters, memberName(node.name), node);
  else if (ts.isSetAccessor(node)) add(index.setters, memberName(node.name), node);
  else if (ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node)) {
    addProperty(index, node);
  } else if (ts.isClassLike(node)) addClass(index, node);
  else if (ts.isCatchClause(node)) addIdiom(index, "catch", node);
  else if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) {
    add(index.imports, (node.propertyName ?? node.name).text, node);
  } else if (ts.isStringLiteral(node) && takesWholeModule(node)) add(index.imports, "*", node);
}

const indexes = new WeakMap<ts.SourceFile, FileIndex>();

export function indexOf(source: ts.SourceFile): FileIndex {
  const known = indexes.get(source);
  if (known) return known;
  const index = Object.fromEntries(INDEX_KINDS.map((kind) => [kind, new Map()])) as FileIndex;
  const visit = (node: ts.Node): void => {
    addNode(index, node);
    node.forEachChild((child) => {
      // The binder sets this, but a file that has just been read is not bound yet.
      (child as { parent: ts.Node }).parent ??= node;
      visit(child);
    });
  };
  visit(source);
  indexes.set(source, index);
  return index;
}
