// Code that replaces an object's members without naming them in an assignment.
//
//   Object.assign(settings, given)              may replace whatever `given` has
//   handlers[name] = handler                    may replace any member that `name` can be
//   mock.method(service, "report")              replaces that one
//   new Proxy(service, handler)                 may stand in for any object of that type
//   @audited class Vault {}                     may replace all of them
import type { FileAnalysis } from "../analyze/file-analysis.js";
import { APPLIES_DECORATORS, calledName, COPIERS } from "../analyze/file-index.js";
import { referencesTo } from "../analyze/references.js";
import { isBuiltIn, unionMembersOf, type Semantics, symbolOfClass } from "../analyze/semantics.js";
import {
  accessedName,
  descendantsOf,
  isAccess,
  isAmbient,
  isCalled,
  isExported,
  nameText,
  outermost,
  unwrap,
} from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import { mayBeOneObject, type Subject, typeOfSubject } from "./owners.js";

const { TypeFlags } = ts;

/** An object is followed through this many variables and calls, to find out what it is. */
const MAX_STEPS = 4;

const OPEN = TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Instantiable | TypeFlags.NonPrimitive;

const ASSIGNERS = new Set(["assign", "assignIn", "extend", "merge", "defaults", "set"]);

interface Patch {
  readonly node: ts.Node;
  /** The types of the objects that it may write to. */
  readonly targets: readonly ts.Type[];
  readonly mayWrite: (name: string) => boolean;
  /** Whether it may put a getter where a plain property was. */
  readonly definesGetters: boolean;
}

/** Whether a type says which kind of object it is. `object`, `Function` and a dictionary do not. */
function isTelling(checker: ts.TypeChecker, type: ts.Type): boolean {
  const isOwn = ({ declarations }: ts.Symbol): boolean => !declarations?.some(isBuiltIn);
  return checker.getApparentType(type).getProperties().some(isOwn);
}

/** What the callers of a function give for one of its parameters. */
function argumentsFor(analysis: FileAnalysis, parameter: ts.ParameterDeclaration): ts.Expression[] {
  const owner = parameter.parent;
  const name = nameText(owner.name ?? (outermost(owner).parent as ts.NamedDeclaration).name);
  const index = owner.parameters.indexOf(parameter);
  const calls = name ? (analysis.definitionsOf("calls", name) as ts.CallExpression[]) : [];
  return calls.flatMap((call) => {
    analysis.consult(call);
    return call.arguments[index] ?? [];
  });
}

/** The expressions that an object of no telling type came from. */
function sourcesOf(analysis: FileAnalysis, node: ts.Expression): readonly ts.Expression[] {
  if (isAccess(node)) {
    return /^(prototype|__proto__)$/.test(accessedName(node) ?? "") ? [node.expression] : [];
  }
  if (ts.isCallExpression(node)) return calledName(node) === "getPrototypeOf" ? node.arguments : [];
  const declaration = analysis.semantics.declarationOf(node);
  if (declaration && ts.isParameter(declaration)) return argumentsFor(analysis, declaration);
  const value = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
  return value ? [value] : [];
}

/** A class and its instances. Code that patches a class can patch its prototype too. */
function withInstances(type: ts.Type): ts.Type[] {
  return [type, ...type.getConstructSignatures().map((each) => each.getReturnType())];
}

function targetsOf(analysis: FileAnalysis, target: ts.Expression, steps = 0): ts.Type[] {
  const { checker } = analysis.semantics;
  const node = unwrap(target);
  const types = unionMembersOf(analysis.semantics.typeOf(node)).flatMap(withInstances);
  const telling = types.filter((type) => isTelling(checker, type));
  if (telling.length || steps >= MAX_STEPS) return telling;
  return sourcesOf(analysis, node).flatMap((source) => targetsOf(analysis, source, steps + 1));
}

/**
 * For a parameter of a function that is only ever called by name in its own file, all that it is
 * given.
 */
function everyArgumentFor(
  analysis: FileAnalysis,
  name: ts.Expression,
): ts.Expression[] | undefined {
  const { semantics } = analysis;
  const parameter = semantics.declarationOf(name);
  if (!parameter || !ts.isParameter(parameter) || semantics.isReassigned(parameter))
    return undefined;
  const owner = parameter.parent;
  if (!ts.isFunctionDeclaration(owner) || isExported(owner)) return undefined;
  analysis.consult(owner.getSourceFile());
  const index = owner.parameters.indexOf(parameter);
  const given = referencesTo(semantics, owner).map((use) =>
    isCalled(use) ? (use.parent as ts.CallExpression).arguments[index] : undefined,
  );
  return given.includes(undefined) ? undefined : (given as ts.Expression[]);
}

/** The names that a key may be. */
function namesOfKey(analysis: FileAnalysis, key: ts.Expression): Patch["mayWrite"] {
  const keys = everyArgumentFor(analysis, key) ?? [key];
  const types = keys.flatMap((each) => unionMembersOf(analysis.semantics.typeOf(unwrap(each))));
  const mayBe = (type: ts.Type, name: string): boolean =>
    type.isStringLiteral() ? type.value === name : !!(type.flags & (OPEN | TypeFlags.StringLike));
  return (name) => types.some((type) => mayBe(type, name));
}

/** The names that some of these objects may have. */
function namesOfSources(
  semantics: Semantics,
  sources: readonly ts.Expression[],
): Patch["mayWrite"] {
  const types = sources.flatMap((source) => unionMembersOf(semantics.typeOf(unwrap(source))));
  const isDictionary = (type: ts.Type): boolean =>
    !!(type.flags & OPEN) || !!type.getStringIndexType() || !!type.getNumberIndexType();
  return (name) => types.some((type) => isDictionary(type) || type.getProperty(name));
}

function ofAssignment(analysis: FileAnalysis, node: ts.BinaryExpression): Patch[] {
  const { semantics } = analysis;
  const { expression, argumentExpression } = unwrap(node.left) as ts.ElementAccessExpression;
  const mayBeFunction = (type: ts.Type): boolean =>
    !!(type.flags & OPEN) || !!type.getProperty("apply") || type.getCallSignatures().length > 0;
  if (!unionMembersOf(semantics.typeOf(node.right)).some(mayBeFunction)) return [];
  const mayWrite = namesOfKey(analysis, argumentExpression);
  return [{ node, targets: targetsOf(analysis, expression), mayWrite, definesGetters: false }];
}

/** `Object.defineProperty(o, "name", { get })` is in the index under its name, with its code. */
function isIndexedAccessor(call: ts.CallExpression): boolean {
  const [, key, descriptor] = call.arguments;
  if (!key || !ts.isStringLiteralLike(key)) return false;
  if (!descriptor || !ts.isObjectLiteralExpression(descriptor)) return false;
  return descriptor.properties.some(({ name }) => nameText(name) === "get");
}

function ofCall(analysis: FileAnalysis, node: ts.CallExpression): Patch[] {
  const { semantics } = analysis;
  const name = calledName(node);
  if (APPLIES_DECORATORS.test(name)) {
    // Each compiler hands its helper the class in another way, so it may be any of the file's.
    return ofDecorating(analysis, node, descendantsOf(node.getSourceFile(), ts.isClassLike));
  }
  const [target, second] = [node.arguments[0], node.arguments[1]] as [ts.Expression, ts.Expression];
  const mayWrite = COPIERS.has(name)
    ? namesOfSources(semantics, node.arguments.slice(1))
    : namesOfKey(analysis, second);
  const definesGetters = name === "defineProperty" && !isIndexedAccessor(node);
  return [{ node, targets: targetsOf(analysis, target), mayWrite, definesGetters }];
}

function ofDecorating(
  { semantics }: FileAnalysis,
  node: ts.Node,
  classes: readonly ts.ClassLikeDeclaration[],
): Patch[] {
  const { checker } = semantics;
  const types = classes.map((each) => checker.getTypeOfSymbol(symbolOfClass(checker, each)));
  return [
    { node, targets: types.flatMap(withInstances), mayWrite: () => true, definesGetters: false },
  ];
}

/** A proxy has the type of its target, so any object of that type may be one. */
function ofProxy(analysis: FileAnalysis, node: ts.NewExpression): Patch[] {
  const targets = targetsOf(analysis, node.arguments?.[0] as ts.Expression);
  return [{ node, targets, mayWrite: () => true, definesGetters: true }];
}

const patchesByNode = new WeakMap<FileAnalysis, Map<ts.Node, Patch[]>>();

function patchesAt(analysis: FileAnalysis, node: ts.Node): Patch[] {
  const known = patchesByNode.get(analysis) ?? new Map<ts.Node, Patch[]>();
  patchesByNode.set(analysis, known);
  if (!known.has(node)) {
    if (ts.isDecorator(node))
      known.set(node, ofDecorating(analysis, node, [node.parent as ts.ClassLikeDeclaration]));
    else if (ts.isNewExpression(node)) known.set(node, ofProxy(analysis, node));
    else if (ts.isCallExpression(node)) known.set(node, ofCall(analysis, node));
    else known.set(node, ofAssignment(analysis, node as ts.BinaryExpression));
  }
  return known.get(node) as Patch[];
}

function reaches(analysis: FileAnalysis, patch: Patch, object: Subject, name: string): boolean {
  const { semantics } = analysis;
  if (!patch.targets.length || !patch.mayWrite(name)) return false;
  const type = typeOfSubject(semantics, object);
  const mayBeTarget = (target: ts.Type): boolean =>
    !!target.getProperty(name) && mayBeOneObject(semantics.checker, target, type);
  const isReached = patch.targets.some(mayBeTarget);
  if (isReached) analysis.consult(patch.node);
  return isReached;
}

function patchesOf(analysis: FileAnalysis, nodes: readonly ts.Node[]): Patch[] {
  return nodes.flatMap((node) => patchesAt(analysis, node));
}

function allPatches(analysis: FileAnalysis): Patch[] {
  const nodes = ["patch", "decorator", "proxy"].flatMap((idiom) =>
    analysis.definitionsOf("idioms", idiom),
  );
  return patchesOf(analysis, nodes);
}

/** Whether a method of an object may be something other than its definitions say. */
export function mayBeReplaced(analysis: FileAnalysis, object: Subject, name: string): boolean {
  return allPatches(analysis).some((patch) => reaches(analysis, patch, object, name));
}

/** An assignment runs a setter or fails, and so never replaces a getter. */
function canReplaceGetter({ node }: Patch): boolean {
  if (!ts.isCallExpression(node)) return !ts.isBinaryExpression(node);
  return !ASSIGNERS.has(calledName(node)) && !isIndexedAccessor(node);
}

/** The same for a getter. */
export function mayBeWrapped(analysis: FileAnalysis, object: Subject, name: string): boolean {
  return allPatches(analysis)
    .filter(canReplaceGetter)
    .some((patch) => reaches(analysis, patch, object, name));
}

/** Whether the program holds the code of a decorator, or of the function that makes it. */
function isOwnDecorator(analysis: FileAnalysis, { expression }: ts.Decorator): boolean {
  const named = unwrap(expression);
  const callee = ts.isCallExpression(named) ? named.expression : named;
  const declaration = analysis.semantics.declarationOf(callee);
  if (declaration) analysis.consult(declaration);
  return !declaration || !isAmbient(declaration);
}

/**
 * The decorators that may put a getter in place of a field. A compiled one may be that of any
 * member. That of a class may be what hands it to one of `definers`, whose objects are not known.
 */
function decoratorsOfFields(analysis: FileAnalysis, definers: readonly Patch[]): ts.Node[] {
  const mayDefine = (node: ts.Node): boolean =>
    !ts.isDecorator(node) || (definers.length > 0 && isOwnDecorator(analysis, node));
  for (const { node } of definers) analysis.consult(node);
  return analysis.definitionsOf("idioms", "decorator").filter(mayDefine);
}

/** The calls of `defineProperty`, and the proxies, that may put a getter where none was. */
function getterDefiners(analysis: FileAnalysis): Patch[] {
  const calls = analysis
    .definitionsOf("calls", "defineProperty")
    .filter((call) => (call as ts.CallExpression).arguments.length > 2);
  const proxies = analysis.definitionsOf("idioms", "proxy");
  return patchesOf(analysis, [...calls, ...proxies]).filter((patch) => patch.definesGetters);
}

/** Whether a property that has no getter in the source may have one when the program runs. */
export function mayGainGetter(analysis: FileAnalysis, object: Subject, name: string): boolean {
  const definers = getterDefiners(analysis);
  const isReaching = (patch: Patch): boolean => reaches(analysis, patch, object, name);
  if (definers.some(isReaching)) return true;
  if (!analysis.definitionsOf("idioms", "decorator").length) return false;
  // A decorated method is judged where it is called.
  const member = typeOfSubject(analysis.semantics, object).getProperty(name);
  if (member && member.flags & ts.SymbolFlags.Method) return false;
  const untraced = definers.filter((patch) => !patch.targets.length && patch.mayWrite(name));
  return patchesOf(analysis, decoratorsOfFields(analysis, untraced)).some(isReaching);
}
