import { ts } from "../typescript.js";
import {
  accessedName,
  isAccess,
  isAssignment,
  isFunctionValue,
  isUpdate,
  isWrapper,
  nameText,
  unwrap,
} from "./syntax.js";

/**
 * What a file defines, by name. A type says which member is meant but not whose implementation will run, so before the
 * compiler relies on a body it asks which others go by that name.
 */
export interface FileIndex {
  /** Members of classes and object literals that are, or may be, functions; and assignments to properties. */
  readonly members: Map<string, ts.Node[]>;
  /** The functions that run when a property is read. */
  readonly getters: Map<string, ts.Node[]>;
  readonly setters: Map<string, ts.Node[]>;
  /** Identifiers that are assigned to after their declaration. */
  readonly assigned: Map<string, ts.Node[]>;
  readonly classes: Map<string, ts.Node[]>;
}

const indexes = new WeakMap<ts.SourceFile, FileIndex>();

function add(map: Map<string, ts.Node[]>, name: string | undefined, node: ts.Node): void {
  if (name !== undefined && !map.get(name)?.push(node)) map.set(name, [node]);
}

function addTargets(index: FileIndex, target: ts.Node): void {
  if (ts.isIdentifier(target)) add(index.assigned, target.text, target);
  else if (isAccess(target)) add(index.members, accessedName(target), target);
  else if (isWrapper(target)) addTargets(index, target.expression);
  else if (ts.isPropertyAssignment(target)) addTargets(index, target.initializer);
  else if (ts.isBinaryExpression(target)) addTargets(index, target.left);
  else if (!ts.isVariableDeclarationList(target))
    target.forEachChild((child) => addTargets(index, child));
}

/** `Object.defineProperty(o, "name", { get, set })`, and the same descriptors by name in `defineProperties` and `create`. */
function addDescriptors(index: FileIndex, call: ts.CallExpression): void {
  const method = ts.isPropertyAccessExpression(call.expression) ? call.expression.name.text : "";
  const [, second, third] = call.arguments;
  const addOne = (name: string | undefined, descriptor: ts.Node | undefined): void => {
    for (const part of descriptor && ts.isObjectLiteralExpression(descriptor)
      ? descriptor.properties
      : []) {
      const kind = nameText(part.name);
      if (kind === "get" || kind === "set")
        add(kind === "get" ? index.getters : index.setters, name, part);
    }
  };
  if (method === "defineProperty" && second && ts.isStringLiteralLike(second))
    addOne(second.text, third);
  if (
    (method === "defineProperties" || method === "create") &&
    second &&
    ts.isObjectLiteralExpression(second)
  ) {
    for (const each of second.properties)
      if (ts.isPropertyAssignment(each)) addOne(nameText(each.name), each.initializer);
  }
}

const mayBeFunction = (value: ts.Expression): boolean =>
  isFunctionValue(value) ||
  ts.isIdentifier(value) ||
  isAccess(value) ||
  ts.isCallExpression(value) ||
  ts.isConditionalExpression(value);

export function indexOf(source: ts.SourceFile): FileIndex {
  const known = indexes.get(source);
  if (known) return known;
  const index: FileIndex = {
    members: new Map(),
    getters: new Map(),
    setters: new Map(),
    assigned: new Map(),
    classes: new Map(),
  };
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node)) addDescriptors(index, node);
    else if (isAssignment(node)) addTargets(index, node.left);
    else if (isUpdate(node)) addTargets(index, node.operand);
    else if (ts.isForOfStatement(node) || ts.isForInStatement(node))
      addTargets(index, node.initializer);
    else if (ts.isMethodDeclaration(node) ? node.body : ts.isShorthandPropertyAssignment(node))
      add(index.members, nameText((node as ts.NamedDeclaration).name), node);
    else if (ts.isGetAccessor(node)) add(index.getters, nameText(node.name), node);
    else if (ts.isSetAccessor(node)) add(index.setters, nameText(node.name), node);
    else if (ts.isClassDeclaration(node)) add(index.classes, node.name?.text, node);
    else if (
      ts.isVariableDeclaration(node) &&
      node.initializer &&
      ts.isClassExpression(node.initializer)
    )
      add(index.classes, nameText(node.name), node.initializer);
    else if (
      (ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node)) &&
      node.initializer &&
      mayBeFunction(unwrap(node.initializer))
    ) {
      add(index.members, nameText(node.name), node);
    }
    node.forEachChild(visit);
  };
  visit(source);
  indexes.set(source, index);
  return index;
}
