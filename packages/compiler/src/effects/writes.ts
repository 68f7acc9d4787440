// Writing to a variable or an object is an effect, unless nothing outside the call can see it.
//
//   function join(parts) { const out = []; out.push(parts); return out; }    no effect
//   function add(list) { list.push(1); }                                     an effect for add(shared), none for add([])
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

export function ofWriting(
  judge: Judge,
  place: ts.Expression,
  at: ts.Node,
  root: Root,
): Effect | undefined {
  const { analysis } = judge;
  const target = unwrap(place);
  if (isAccess(target)) {
    const name = accessedName(target);
    const hasSetter =
      name !== undefined && definitionsOn(analysis, "setters", name, target.expression).length > 0;
    if (hasSetter) return { node: at, why: "runs a setter" };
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
