// Reading a property has the effects of the getters that may run.
//
//   point.x                 no effect
//   queue.next              an effect, with `get next() { return this.items.shift(); }`
//   store.handle            cannot be seen into, with `@connected handle`
import { isProxy } from "../analyze/file-index.js";
import { isBuiltIn, unionMembersOf } from "../analyze/semantics.js";
import {
  type Access,
  accessedName,
  hasModifier,
  isAmbient,
  isDecorated,
  nameText,
} from "../analyze/syntax.js";
import { isOwnDeclaration } from "../analyze/tags.js";
import { ts } from "../typescript.js";
import { isNodeType, isPlainCollection } from "./built-ins.js";
import { bodiesOfMember, definitionsOn } from "./callees.js";
import {
  Caution,
  type Effect,
  firstOf,
  implicit,
  type Judge,
  opaque,
  type Root,
  throwing,
} from "./effect.js";
import { mayBeWrapped, mayGainGetter } from "./patches.js";
import { mayBeMissing } from "./throws.js";

/** Reading one of these makes a browser lay out the page, which some programs do on purpose. */
const LAYOUT = /^((offset|client|scroll|inner|outer|page[XY]?)[A-Z]\w*|computed\w+)$/;

/** One read of one property. */
interface Read {
  readonly node: ts.Node;
  readonly name: string;
  readonly symbol: ts.Symbol | undefined;
  /** The object, or its type where no expression gives it. */
  readonly object: ts.Expression | ts.Type;
}

function laysOutPage(name: string, declaration: ts.Declaration): boolean {
  if (!declaration.getSourceFile().fileName.endsWith("/lib.dom.d.ts")) return false;
  const owner = nameText((declaration.parent as ts.InterfaceDeclaration).name) ?? "";
  return LAYOUT.test(name) || owner.startsWith("CSSStyle");
}

function isLibraryGetter(declaration: ts.Declaration): boolean {
  if (!ts.isGetAccessor(declaration) || !isAmbient(declaration)) return false;
  return !isBuiltIn(declaration) && !isNodeType(declaration) && !isOwnDeclaration(declaration);
}

const unseenGetter = (node: ts.Node): Effect => ({
  ...opaque(node),
  why: "is a getter that cannot be seen into",
});

function ofGetter(judge: Judge, getter: ts.Node, node: ts.Node, root: Root): Effect | undefined {
  if (isDecorated(getter)) return unseenGetter(node);
  if (hasModifier(getter, ts.SyntaxKind.AbstractKeyword)) return undefined;
  const bodies = bodiesOfMember(judge.analysis, getter);
  if (!bodies) return unseenGetter(node);
  const effect = firstOf(bodies, (body) => judge.run(body, { node, given: [] }, root));
  return effect && { ...effect, node, why: "runs a getter that has an effect" };
}

function ofRead(
  judge: Judge,
  { node, name, symbol, object }: Read,
  root: Root,
): Effect | undefined {
  const { analysis, caution } = judge;
  for (const declaration of symbol?.declarations ?? []) {
    if (caution && laysOutPage(name, declaration)) return { node, why: "may lay out the page" };
    if (isLibraryGetter(declaration)) return unseenGetter(node);
  }
  const getters = definitionsOn(analysis, "getters", name, object);
  const isPatched = getters.length ? mayBeWrapped : mayGainGetter;
  if (isPatched(analysis, object, name)) return unseenGetter(node);
  return firstOf(getters, (getter) => ofGetter(judge, getter, node, root));
}

function ofEveryRead(judge: Judge, type: ts.Type, node: ts.Node, root: Root): Effect | undefined {
  if (isPlainCollection(judge.analysis.semantics.checker, type)) return undefined;
  const properties = unionMembersOf(type).flatMap((each) => each.getProperties());
  return firstOf(properties, (symbol) =>
    ofRead(judge, { node, name: symbol.name, symbol, object: type }, root),
  );
}

/** This also finds a proxy over `{}`, whose type says nothing. */
function holdsProxy({ analysis }: Judge, object: ts.Expression): boolean {
  const value = ts.isIdentifier(object) ? analysis.semantics.valueOf(object) : object;
  return isProxy(value);
}

/** Reading all of an object's properties, as a spread or `Object.values` does. */
export function ofReadingAll(judge: Judge, object: ts.Expression, root: Root): Effect | undefined {
  if (holdsProxy(judge, object)) return opaque(object);
  return ofEveryRead(judge, judge.analysis.semantics.typeOf(object), object, root);
}

/** `object[key]` reads one of the properties that the key's type allows. */
function ofComputedRead(
  judge: Judge,
  node: ts.ElementAccessExpression,
  root: Root,
): Effect | undefined {
  const { semantics } = judge.analysis;
  const type = semantics.typeOf(node.expression);
  const keys = unionMembersOf(semantics.typeOf(node.argumentExpression));
  if (!keys.every((key) => key.isStringLiteral())) return ofEveryRead(judge, type, node, root);
  const object = semantics.checker.getNonNullableType(type);
  return firstOf(keys, ({ value: name }) =>
    ofRead(judge, { node, name, symbol: object.getProperty(name), object }, root),
  );
}

export function ofAccess(judge: Judge, node: Access, root: Root): Effect | undefined {
  const { analysis, caution } = judge;
  const { semantics } = analysis;
  const object = node.expression;
  if (holdsProxy(judge, object)) return opaque(node);
  if (caution >= Caution.Reads && mayBeMissing(semantics, node)) return throwing(node);
  const name = accessedName(node);
  if (name === undefined) return ofComputedRead(judge, node as ts.ElementAccessExpression, root);
  // Finding the member takes its object's type, and most names need no look at it.
  const needsSymbol = caution || semantics.declaresGetter(name);
  const symbol = needsSymbol ? semantics.symbolOf(node) : undefined;
  return ofRead(judge, { node, name, symbol, object }, root);
}

/** `const { a, ...rest } = object` */
export function ofObjectPattern(
  judge: Judge,
  pattern: ts.ObjectBindingPattern,
  root: Root,
): Effect | undefined {
  const type = judge.analysis.semantics.checker.getTypeAtLocation(pattern);
  const ofElement = (node: ts.BindingElement): Effect | undefined => {
    const name = node.dotDotDotToken ? undefined : nameText(node.propertyName ?? node.name);
    if (name === undefined) return ofEveryRead(judge, type, node, root);
    return ofRead(judge, { node, name, symbol: type.getProperty(name), object: type }, root);
  };
  return implicit(firstOf(pattern.elements, ofElement));
}
