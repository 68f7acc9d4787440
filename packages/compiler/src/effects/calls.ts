// What a call does itself, apart from evaluating its callee and its arguments.
//
//   describe(samples)         no effect, if the body of `describe` has none
//   sensor.read()             cannot be seen into, if only its declaration is there
//   cache.get(key)            no effect on a Map, unless a subclass in the program overrides `get`
import {
  type Access,
  accessedName,
  baseOf,
  calleeOf,
  hasModifier,
  isAccess,
  isDecorated,
  isFunctionValue,
  isMarkedPure,
  returnedValues,
  unwrap,
} from "../analyze/syntax.js";
import { type TagKind, tagOf, tagOfSymbol } from "../analyze/tags.js";
import { ts } from "../typescript.js";
import { ofBuiltIn } from "./built-in-calls.js";
import { builtInOf, isStandardOnUntyped } from "./built-ins.js";
import { bodiesOf, bodiesOfMember, classMadeBy, overridesOn } from "./callees.js";
import { DESCRIBERS, ofDescribing } from "./conversions.js";
import {
  type Body,
  type Effect,
  firstOf,
  hasBody,
  type Invocation,
  type Judge,
  opaque,
  type Root,
} from "./effect.js";
import { ofArguments } from "./functions.js";
import { isOwnParameter } from "./writes.js";

const PURE_TAGS: readonly (TagKind | undefined)[] = ["pure", "layer", "createEmit", "verbose"];

/**
 * The classes whose fields are being judged. One that makes itself in a field is not followed
 * again.
 */
const underConstruction = new Set<ts.Node>();

function ofFields(judge: Judge, made: ts.ClassLikeDeclaration): Effect | undefined {
  const fields = made.members
    .filter(ts.isPropertyDeclaration)
    .filter((field) => !hasModifier(field, ts.SyntaxKind.StaticKeyword));
  return firstOf(fields, (field) => {
    if (isDecorated(field)) return opaque(field);
    return field.initializer && judge.of(field.initializer, field);
  });
}

/**
 * `new Map(entries)` calls `set` for each, and `new Set(items)` calls `add`. A subclass may
 * override them.
 */
function fillsThroughOverride(judge: Judge, { node, given }: Invocation): boolean {
  if (!ts.isNewExpression(node) || !given?.length) return false;
  const base = classMadeBy(judge.analysis, node.expression);
  const isCollection = !!judge.analysis.semantics.typeOf(node).getProperty("forEach");
  const isOverridden = (name: string): boolean =>
    overridesOn(judge.analysis, name, node).length > 0;
  return !!base && isCollection && ["set", "add"].some(isOverridden);
}

function ofConstructing(
  judge: Judge,
  callee: ts.Expression,
  invocation: Invocation,
  root: Root,
): Effect | undefined {
  const { analysis } = judge;
  const { node } = invocation;
  const builtIn = builtInOf(analysis.semantics, unwrap(callee));
  if (builtIn) return ofBuiltIn(judge, builtIn, invocation, root);
  const made = classMadeBy(analysis, callee);
  if (!made || underConstruction.has(made) || isDecorated(made)) return opaque(node);

  const own = made.members.filter(ts.isConstructorDeclaration).find(hasBody) as Body | undefined;
  const base = baseOf(made);
  underConstruction.add(made);
  try {
    const inFields = ofFields(judge, made);
    if (inFields) return { ...inFields, node };
    if (!own) return base && ofConstructing(judge, base, invocation, root);
  } finally {
    underConstruction.delete(made);
  }
  return judge.run(own, { ...invocation, receiver: "fresh" }, root);
}

/** The effects of the program's own methods that may run in place of a standard one. */
function ofOverrides(
  judge: Judge,
  callee: Access,
  invocation: Invocation,
  root: Root,
): Effect | undefined {
  const { analysis } = judge;
  const name = accessedName(callee) ?? "";
  if (DESCRIBERS.has(name)) return ofDescribing(judge, callee.expression, name, invocation, root);
  // `super.get(key)` is how an override reaches the standard one.
  if (callee.expression.kind === ts.SyntaxKind.SuperKeyword) return undefined;
  return firstOf(overridesOn(analysis, name, callee.expression), (member) => {
    const bodies = bodiesOfMember(analysis, member);
    if (!bodies) return opaque(invocation.node);
    return firstOf(bodies, (body) => judge.run(body, invocation, root));
  });
}

/**
 * Calling the function that another has just made, as in `JSON.stringify(value, makeReplacer())`.
 * The variables of the maker belong to that one function, so it may change them.
 */
function ofClosure(
  judge: Judge,
  making: ts.CallExpression,
  { node }: Invocation,
  root: Root,
): Effect | undefined {
  const makers = bodiesOf(judge.analysis, calleeOf(making));
  const makerCall = { node, given: making.arguments };
  if (!makers || judge.invoke(calleeOf(making), makerCall, root)) return opaque(node);
  return firstOf(makers, (maker) => {
    const closures = returnedValues(maker).map(unwrap);
    if (maker.asteriskToken || !closures.every(isFunctionValue)) return opaque(node);
    const effect = firstOf(closures, (closure) => judge.run(closure, { node }, maker));
    return effect ?? ofArguments(judge, maker, makerCall, root);
  });
}

/** For `f.call(...)` and `f.apply(...)`, the `f`. */
function borrowedFunction({ analysis }: Judge, callee: Access): ts.Expression | undefined {
  const name = accessedName(callee);
  if (name !== "call" && name !== "apply") return undefined;
  const isFunction = analysis.semantics.typeOf(callee.expression).getCallSignatures().length > 0;
  return isFunction ? callee.expression : undefined;
}

/** A method whose code is not in the program may still be known by its name. */
function ofUnseenMethod(
  judge: Judge,
  callee: Access,
  invocation: Invocation,
  root: Root,
): Effect | undefined {
  const { node } = invocation;
  const borrowed = borrowedFunction(judge, callee);
  if (borrowed) return judge.invoke(borrowed, { node }, root);
  const isKnown =
    DESCRIBERS.has(accessedName(callee) ?? "") ||
    isStandardOnUntyped(judge.analysis.semantics, callee);
  return isKnown ? ofOverrides(judge, callee, invocation, root) : opaque(node);
}

export function ofInvoking(
  judge: Judge,
  expression: ts.Expression,
  call: Invocation,
  root: Root,
): Effect | undefined {
  const { analysis } = judge;
  const { semantics } = analysis;
  const callee = unwrap(expression);
  if (ts.isCallExpression(callee)) return ofClosure(judge, callee, call, root);

  const declaration = semantics.declarationOf(callee);
  const tag = tagOf(declaration) ?? (declaration && tagOfSymbol(semantics.symbolOf(callee)));
  if (PURE_TAGS.includes(tag?.kind)) return undefined;
  if (declaration && isOwnParameter(judge, declaration, root)) {
    judge.summaries.called.add(declaration);
    return undefined;
  }

  // A method that is passed as a callback has lost its object.
  const method = isAccess(callee) ? callee : undefined;
  const invocation = { ...call, receiver: call.given && method?.expression };
  const builtIn = builtInOf(semantics, semantics.valueOf(callee));
  if (builtIn) {
    const overridden = method && ofOverrides(judge, method, invocation, root);
    return overridden ?? ofBuiltIn(judge, builtIn, invocation, root);
  }
  const bodies = bodiesOf(analysis, callee);
  if (bodies) return firstOf(bodies, (body) => judge.run(body, invocation, root));
  return method ? ofUnseenMethod(judge, method, invocation, root) : opaque(call.node);
}

export function ofCall(
  judge: Judge,
  node: ts.CallExpression | ts.NewExpression,
  root: Root,
): Effect | undefined {
  if (isMarkedPure(node)) return undefined;
  const callee = calleeOf(node);
  const invocation = { node, given: node.arguments ?? [] };
  if (callee.kind === ts.SyntaxKind.SuperKeyword) {
    const base = baseOf(ts.findAncestor(node, ts.isClassLike) as ts.ClassLikeDeclaration);
    return base && ofConstructing(judge, base, invocation, root);
  }
  if (!ts.isNewExpression(node)) return ofInvoking(judge, callee, invocation, root);
  if (fillsThroughOverride(judge, invocation)) return opaque(node);
  return ofConstructing(judge, callee, invocation, root);
}
