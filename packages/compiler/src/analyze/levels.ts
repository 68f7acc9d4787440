// Finds the level of a statement, from `emit<Warning>()` or from `emit(Warning)`.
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

/**
 * Declarations say `level(): number`, so a library's own level is read from the JavaScript beside
 * them.
 */
function fromImplementation(
  semantics: Semantics,
  declaration: ts.Declaration,
  name: string,
): KnownLevel | undefined {
  const path = implementationOf(declaration.getSourceFile().fileName);
  if (!path) return undefined;
  const library = semantics.elsewhere(path);
  const { checker, program } = library;
  const source = program.getSourceFile(path);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) return undefined;
  const exported =
    checker.tryGetMemberInModuleExports(name, module) ??
    checker.tryGetMemberInModuleExports("default", module);
  const symbol = exported && checker.getTypeOfSymbol(exported).symbol;
  return symbol && levelOfClass(library, symbol);
}

export function levelOfClass(semantics: Semantics, symbol: ts.Symbol): KnownLevel | undefined {
  const tag = tagOfSymbol(symbol);
  if (tag?.kind === "level") return builtInLevel(tag.name);
  const declaration = symbol.valueDeclaration;
  if (!declaration || !ts.isClassLike(declaration)) return undefined;
  const named = ts.isVariableDeclaration(declaration.parent) ? declaration.parent : declaration;
  const name = nameText(named.name) ?? "default";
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
  // The checker may reduce `Debug | Info` to one type, since their instances look alike. The syntax
  // still shows both.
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

/** The level of `Warning`, `Error` or `Verbose(2)`, also through variables that never change. */
function knownLevelOfValue(
  semantics: Semantics,
  expression: ts.Expression,
): KnownLevel | undefined {
  const value = semantics.valueOf(expression);
  if (ts.isCallExpression(value)) {
    const [argument] = value.arguments;
    const declarations = semantics.symbolOf(calleeOf(value))?.declarations ?? [];
    const isVerbose = declarations.some((each) => tagOf(each)?.kind === "verbose");
    const n = isVerbose && argument ? constantOf(semantics, argument) : undefined;
    return n === undefined ? undefined : verboseLevel(n, value);
  }
  const named = ts.isClassExpression(value) ? value : semantics.declarationOf(expression);
  if (!named) return undefined;
  const { symbol } = semantics.checker.getTypeAtLocation(named);
  if (isGlobalError(symbol) && isBuiltIn(named)) return builtInLevel("ErrorLevel");
  return ts.isClassLike(named) ? levelOfClass(semantics, symbol) : undefined;
}

function isMissingName(semantics: Semantics, node: ts.Expression): boolean {
  if (!ts.isIdentifier(node)) return false;
  const symbol = semantics.symbolOf(node);
  if (symbol) return semantics.checker.isUnknownSymbol(symbol);
  // A script may have a name from another script. A module that uses one of tacet's has forgotten
  // to import it.
  return BUILT_IN_NAMES.includes(node.text) && !isCommonJs(node.getSourceFile());
}

function mayBeLevel(type: ts.Type): boolean {
  const { Any, Unknown, Instantiable } = ts.TypeFlags;
  if (type.flags & (Any | Unknown | Instantiable) || isGlobalError(type.symbol)) return true;
  return !!type.getProperty("level") && !!type.getProperty("desc");
}

/** The level of `emit(value)`. */
export function levelOfValue(semantics: Semantics, expression: ts.Expression): StatementLevel {
  const level = knownLevelOfValue(semantics, expression);
  if (level) return level;
  const node = unwrap(expression);
  if (isMissingName(semantics, node)) {
    const advice = adviceOnMissing(semantics, node, BUILT_IN_NAMES);
    throw new Refusal(expression, `the level ${excerpt(expression)} cannot be found.`, advice);
  }
  const types = unionMembersOf(semantics.typeOf(expression));
  if (types.some(mayBeLevel)) return { expression };
  const isMessage = types.every(({ flags }) => flags & ts.TypeFlags.StringLike);
  const advice = isMessage
    ? `emit takes a level. Text goes to put, as in emit<Info>().put(${excerpt(expression, 30)}).endl().`
    : WHAT_IT_IS;
  throw new Refusal(expression, `${excerpt(expression)} is not a level struct.`, advice);
}
