import {
  Debug,
  ErrorLevel,
  Fatal,
  Info,
  type Level,
  Normal,
  QA,
  Trace,
  Verbose,
  type Verbosity,
  Warning,
} from "@tacet/core";
import { excerpt, Refusal } from "../diagnostics.js";
import type { KnownLevel } from "../policy.js";
import { implementationOf } from "../program/project.js";
import { isCommonJs, isUnresolved, ts } from "../typescript.js";
import { constantOf, staticConstant } from "./constants.js";
import { adviceOnMissing } from "./missing-levels.js";
import { isBuiltIn, unionMembersOf, type Semantics } from "./semantics.js";
import { tagOf, tagOfSymbol } from "./tags.js";
import { calleeOf, isAmbient, nameText, unwrap } from "./syntax.js";

/** A level that is a variable, and is judged at run time. */
export interface RunTimeLevel {
  readonly expression: ts.Expression;
}

export type StatementLevel = KnownLevel | RunTimeLevel;

export const isKnown = (level: StatementLevel): level is KnownLevel => "severity" in level;

const known = (name: string, level: Level): KnownLevel => ({
  name,
  severity: level.level(),
  desc: level.desc(),
});

export const BUILT_IN_LEVELS = new Map(
  Object.entries({ Trace, Debug, Info, Normal, QA, Warning, ErrorLevel, Fatal }).map(
    ([name, level]) => [name, known(name, level)],
  ),
);

export const builtInLevel = (name: string): KnownLevel => BUILT_IN_LEVELS.get(name) as KnownLevel;

const NAME_ONE = "Name a level, as in emit<Debug>(), or pass one as a value, as in emit(level).";
const WHAT_IT_IS =
  "A level is a class whose static level() returns a constant number, and whose static desc() returns a constant string.";
const BUILT_IN_NAMES = [...BUILT_IN_LEVELS.keys(), "Verbose"];

export function verboseLevel(n: unknown, node?: ts.Node): KnownLevel {
  if (node && !(Number.isInteger(n) && (n as number) >= 1 && (n as number) <= 9)) {
    throw new Refusal(
      node,
      `${excerpt(node)} is no verbose level.`,
      "Give it one number from 1 to 9, as in Verbose<2> or Verbose(2).",
    );
  }
  return { ...known("Verbose", Verbose(n as Verbosity)), verbosity: n as number };
}

const isGlobalError = (symbol: ts.Symbol | undefined): boolean =>
  (symbol?.name === "Error" || symbol?.name === "ErrorConstructor") &&
  !!symbol.declarations?.some(isBuiltIn);

/** Declarations say `level(): number`, so a library's own level is read from the JavaScript beside them. */
function fromImplementation(
  semantics: Semantics,
  declaration: ts.Declaration,
  name: string,
): KnownLevel | undefined {
  const path = implementationOf(declaration.getSourceFile().fileName);
  const library = path ? semantics.elsewhere(path) : undefined;
  const source = path ? library?.program.getSourceFile(path) : undefined;
  const module = source && library?.checker.getSymbolAtLocation(source);
  const exported =
    module &&
    (library?.checker.tryGetMemberInModuleExports(name, module) ??
      library?.checker.tryGetMemberInModuleExports("default", module));
  const symbol = exported && library?.checker.getTypeOfSymbol(exported).symbol;
  return library && symbol ? levelOfClass(library, symbol) : undefined;
}

export function levelOfClass(semantics: Semantics, symbol: ts.Symbol): KnownLevel | undefined {
  const tag = tagOfSymbol(symbol);
  if (tag?.kind === "level") return builtInLevel(tag.name);
  const declaration = symbol.valueDeclaration;
  if (!declaration || !ts.isClassLike(declaration)) return undefined;
  const name =
    nameText(
      ts.isVariableDeclaration(declaration.parent) ? declaration.parent.name : declaration.name,
    ) ?? "default";
  const statics = semantics.checker.getTypeOfSymbol(symbol);
  const severity = staticConstant(semantics, statics, "level");
  const desc = staticConstant(semantics, statics, "desc");
  if (typeof severity === "number" && typeof desc === "string") return { name, severity, desc };
  return isAmbient(declaration) ? fromImplementation(semantics, declaration, name) : undefined;
}

/** The level of `emit<L>()`. */
export function levelOfType(semantics: Semantics, node: ts.TypeNode): KnownLevel {
  const { checker } = semantics;
  const type = checker.getTypeFromTypeNode(node);
  const refuse = (why: string, advice: string): never => {
    throw new Refusal(node, `the level ${excerpt(node)} ${why}`, advice);
  };
  if (isUnresolved(type))
    refuse("cannot be found.", adviceOnMissing(semantics, node, BUILT_IN_NAMES));
  if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))
    refuse("could be anything, so it is not known when the program is built.", NAME_ONE);
  if (type.flags & ts.TypeFlags.Instantiable)
    refuse("is a type parameter, so it is not known when the program is built.", NAME_ONE);
  // Two levels have the same instance type to look at, and the checker may merge them, so the syntax is asked too.
  if (type.isUnion() || ts.isUnionTypeNode(node))
    refuse("is a union, so it is not known when the program is built.", NAME_ONE);
  if (isGlobalError(type.symbol)) return builtInLevel("ErrorLevel");
  if (tagOfSymbol(type.symbol)?.kind === "verbose") {
    const [n] = checker.getTypeArguments(type as ts.TypeReference);
    return verboseLevel(n?.isNumberLiteral() ? n.value : undefined, node);
  }
  const level = type.symbol && levelOfClass(semantics, type.symbol);
  if (level) return level;
  const statics = type.symbol?.valueDeclaration && checker.getTypeOfSymbol(type.symbol);
  const shaped = statics?.getProperty("level") && statics.getProperty("desc");
  return refuse(
    shaped ? "has a level() or desc() that is not a constant." : "is not a level struct.",
    WHAT_IT_IS,
  );
}

/** The level of `emit(value)`. */
export function levelOfValue(semantics: Semantics, expression: ts.Expression): StatementLevel {
  const value = semantics.valueOf(expression);
  const declaration = semantics.declarationOf(expression);
  const named = ts.isClassExpression(value) ? value : declaration;
  if (named && isGlobalError(semantics.checker.getTypeAtLocation(named).symbol) && isBuiltIn(named))
    return builtInLevel("ErrorLevel");
  const level =
    named &&
    ts.isClassLike(named) &&
    levelOfClass(semantics, semantics.checker.getTypeAtLocation(named).symbol);
  if (level) return level;
  if (ts.isCallExpression(value) && value.arguments[0]) {
    const makesVerbose = semantics
      .symbolOf(calleeOf(value))
      ?.declarations?.some((each) => tagOf(each)?.kind === "verbose");
    const n = makesVerbose ? constantOf(semantics, value.arguments[0]) : undefined;
    if (n !== undefined) return verboseLevel(n, value);
  }
  const type = semantics.typeOf(expression);
  const symbol = ts.isIdentifier(unwrap(expression))
    ? semantics.symbolOf(unwrap(expression))
    : undefined;
  // A script may have a name from another script, but a module that uses one of ours has forgotten to import it.
  const isForgotten =
    !symbol &&
    BUILT_IN_NAMES.includes(nameText(unwrap(expression)) ?? "") &&
    ts.isIdentifier(unwrap(expression)) &&
    !isCommonJs(expression.getSourceFile());
  if (isForgotten || (symbol && semantics.checker.isUnknownSymbol(symbol)))
    throw new Refusal(
      expression,
      `the level ${excerpt(expression)} cannot be found.`,
      adviceOnMissing(semantics, unwrap(expression), BUILT_IN_NAMES),
    );
  const open = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Instantiable;
  const mayBeLevel = (each: ts.Type): boolean =>
    !!(
      each.flags & open ||
      isGlobalError(each.symbol) ||
      (each.getProperty("level") && each.getProperty("desc"))
    );
  if (unionMembersOf(type).some(mayBeLevel)) return { expression };
  const isMessage = unionMembersOf(type).every(({ flags }) => flags & ts.TypeFlags.StringLike);
  const advice = isMessage
    ? `emit takes a level. Text goes to put, as in emit<Info>().put(${excerpt(expression, 30)}).endl().`
    : WHAT_IT_IS;
  throw new Refusal(expression, `${excerpt(expression)} is not a level struct.`, advice);
}
