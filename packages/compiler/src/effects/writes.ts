// Writing to a variable or an object is an effect, unless nothing outside the call can see it.
//
//   function join(parts) { const out = []; out.push(parts); return out; }    no effect
//   function add(list) { list.push(1); }                                     an effect for add(shared), none for add([])
import { unionMembersOf } from "../analyze/semantics.js";
import { accessedName, contains, isAccess, isAssignment, unwrap } from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import { definitionsOn } from "./callees.js";
import { type Effect, firstOf, type Invocation, type Judge, type Root } from "./effect.js";
import { isFresh } from "./fresh.js";
import { ofIterating } from "./iteration.js";

const { SyntaxKind } = ts;

/** Whether a declaration is a parameter within `root` that still holds what its caller gave. */
export function isOwnParameter({ analysis }: Judge, declaration: ts.Node, root: Root): boolean {
  if (!root || !ts.isParameter(declaration) || declaration.dotDotDotToken) return false;
  if (ts.isParameterPropertyDeclaration(declaration, declaration.parent)) return false;
  return contains(root, declaration) && !analysis.semantics.isReassigned(declaration);
}

const bindsThis = (node: ts.Node): boolean =>
  (ts.isFunctionLike(node) && !ts.isArrowFunction(node)) || ts.isClassElement(node);

/**
 * The parameter, or for `this` the function, through which a caller within `root` gave the object.
 */
function givenThrough(judge: Judge, object: ts.Expression, root: Root): ts.Node | undefined {
  const node = unwrap(object);
  if (node.kind === SyntaxKind.ThisKeyword || node.kind === SyntaxKind.SuperKeyword) {
    const owner = ts.findAncestor(node, bindsThis);
    return root && owner && contains(root, owner) ? owner : undefined;
  }
  if (!ts.isIdentifier(node)) return undefined;
  const declaration = judge.analysis.semantics.symbolOf(node)?.valueDeclaration;
  return declaration && isOwnParameter(judge, declaration, root) ? declaration : undefined;
}

/** @param object Missing if it is not known which object is changed. */
export function ofChanging(
  judge: Judge,
  object: Invocation["receiver"],
  at: ts.Node,
  root: Root,
): Effect | undefined {
  if (object === "fresh" || (object && isFresh(judge.analysis, object, root))) return undefined;
  const through = object && givenThrough(judge, object, root);
  if (!through) return { node: at, why: "changes an object" };
  judge.summaries.changed.add(through);
  return undefined;
}

function ofWritingVariable(
  judge: Judge,
  name: ts.Node,
  at: ts.Node,
  root: Root,
): Effect | undefined {
  const symbol = ts.isIdentifier(name) ? judge.analysis.semantics.symbolOf(name) : undefined;
  const declaration = symbol?.valueDeclaration;
  const isLocal = root && declaration && declaration !== root && contains(root, declaration);
  return isLocal ? undefined : { node: at, why: "changes a variable" };
}

const runsSetter = (node: ts.Node): Effect => ({ node, why: "runs a setter" });

function hasSetter({ analysis }: Judge, object: ts.Expression, names: readonly string[]): boolean {
  return names.some((name) => definitionsOn(analysis, "setters", name, object).length > 0);
}

/** The names of the properties that the types of these objects have. */
function propertyNamesOf({ analysis }: Judge, objects: readonly ts.Expression[]): string[] {
  const types = objects.flatMap((each) => unionMembersOf(analysis.semantics.typeOf(unwrap(each))));
  return types.flatMap((type) => type.getProperties().map(({ name }) => name));
}

/** `Object.assign(target, source)` runs the target's setters, even if the target is new. */
export function ofAssigningAll(
  judge: Judge,
  given: readonly ts.Expression[],
  at: ts.Node,
): Effect | undefined {
  const [target, source] = given;
  if (!target || !source) return undefined;
  return hasSetter(judge, target, propertyNamesOf(judge, given)) ? runsSetter(at) : undefined;
}

export function ofWriting(
  judge: Judge,
  place: ts.Expression,
  at: ts.Node,
  root: Root,
): Effect | undefined {
  const target = unwrap(place);
  if (isAccess(target)) {
    const { expression: object } = target;
    const name = accessedName(target);
    const names = name === undefined ? propertyNamesOf(judge, [object]) : [name];
    if (hasSetter(judge, object, names)) return runsSetter(at);
    return ofChanging(judge, target.expression, at, root);
  }
  // A swap, `[a, b] = [b, a]`.
  if (ts.isArrayLiteralExpression(target) && isAssignment(at)) {
    const ofElement = (element: ts.Expression): Effect | undefined =>
      ofWriting(judge, element, element, root);
    return ofIterating(judge, at.right, root) ?? firstOf(target.elements, ofElement);
  }
  return ofWritingVariable(judge, target, at, root);
}
