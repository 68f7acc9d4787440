// How a value that is no primitive becomes text: by the engine's own functions, by a part of the
// renderer, or by all of it.
import type { ValueCode } from "@tacet/targets";
import { isSimpleError, showsItself } from "../analyze/errors.js";
import { ownerOf } from "../analyze/occurrences.js";
import { builtInName, PlainData, typedArrayName } from "../analyze/plain-data.js";
import { isBuiltIn } from "../analyze/semantics.js";
import { isFunctionValue, soleResultOf, unwrap } from "../analyze/syntax.js";
import { cannotThrow } from "../analyze/throwing.js";
import { constrained, primitiveKind } from "../analyze/values.js";
import { mayHaveMember } from "../analyze/wider-types.js";
import { isTypeScript } from "../program/file-kinds.js";
import { ts } from "../typescript.js";
import { type Inputs, valueCodeOf } from "./inputs.js";

type RendererPart = "showError" | "showMap" | "showSet" | "showOptional" | "showWithTypedArrays";

/** A rendering that the value's type allows. */
export type ByType =
  /** `+` alone does it, as it does for a primitive. */
  | { readonly kind: "primitive" }
  /** `JSON.stringify`, which gives no string for `undefined`. */
  | { readonly kind: "json"; readonly mayBeUndefined: boolean }
  /**
   * The items of a typed array of integers, in brackets. Some engines have `join` only on arrays.
   */
  | { readonly kind: "join"; readonly borrowed: boolean }
  | { readonly kind: "part"; readonly helper: RendererPart }
  /** A color that is chosen at run time. */
  | { readonly kind: "color" }
  /** What a method gives, or without one, what the value itself gives when it is called. */
  | {
      readonly kind: "call";
      readonly method?: string;
      readonly result: ByType;
      readonly mayThrow: boolean;
    };

/** The whole renderer, under the `format` of the line's stack. */
export interface General {
  readonly kind: "general";
  /** A sentence without its full stop: "x has no known type". */
  readonly because: string;
}

export type Rendering = ByType | General;

const PRIMITIVE: ByType = { kind: "primitive" };

const isMissing = ({ flags }: ts.Type): boolean =>
  !!(flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null));

function plainDataOf(inputs: Inputs): PlainData {
  return new PlainData(inputs.analysis, !valueCodeOf(inputs).isDevice);
}

function asJson(code: ValueCode, types: readonly ts.Type[], hasTypedArray: boolean): ByType {
  const mayBeUndefined = types.some(({ flags }) => flags & ts.TypeFlags.Undefined);
  if (hasTypedArray && code.typedArrays !== "stringify") {
    const areIntegers = types.every((type) => /^(Ui|I)nt/.test(typedArrayName(type) ?? ""));
    if (!areIntegers || code.typedArrays === "unknown") {
      return { kind: "part", helper: "showWithTypedArrays" };
    }
    return { kind: "join", borrowed: code.typedArrays === "borrowed join" };
  }
  if (mayBeUndefined && !code.stringifiesUndefined) return { kind: "part", helper: "showOptional" };
  return { kind: "json", mayBeUndefined };
}

function asCollection(inputs: Inputs, type: ts.Type): ByType | undefined {
  const { analysis } = inputs;
  const { checker } = analysis.semantics;
  const name = /^(?:Readonly)?(Map|Set)$/.exec(builtInName(type) ?? "")?.[1];
  if (!name || mayHaveMember(analysis, type, "toLog")) return undefined;
  const [first, second] = checker.getTypeArguments(type as ts.TypeReference) as ts.Type[];
  const data = plainDataOf(inputs);
  if (!first || data.obstacle(second ?? first) || data.hasTypedArray) return undefined;
  if (name === "Set") return { kind: "part", helper: "showSet" };
  const hasPlainKeys = constrained(checker, first).every(primitiveKind);
  return hasPlainKeys ? { kind: "part", helper: "showMap" } : undefined;
}

/**
 * Whether every method of this name in the program is too simple to throw, and the type's own is
 * among them.
 */
function areSafe({ analysis }: Inputs, member: ts.Symbol): boolean {
  const names = analysis.declarationsWith(member.name).filter(ownerOf);
  const methods = names.map(({ parent }) => parent).filter((each) => !ts.isMethodSignature(each));
  const isSafe = (method: ts.Node): boolean => {
    analysis.consult(method);
    const result = soleResultOf(method);
    return !!result && cannotThrow(analysis, result);
  };
  return methods.includes(member.valueDeclaration as ts.Node) && methods.every(isSafe);
}

/**
 * The method by which the renderer would show every value of a type, if the type alone decides
 * that.
 */
function conversionOf({ analysis }: Inputs, type: ts.Type): ts.Symbol | undefined {
  const toLog = type.getProperty("toLog");
  if (toLog) return toLog;
  if (mayHaveMember(analysis, type, "toLog")) return undefined;
  if (builtInName(type) === "Date") return type.getProperty("toJSON");
  // An error, a collection and an object literal are shown as such, whatever their `toString` says.
  const isOwn = ({ declarations }: ts.Symbol): boolean => !declarations?.some(isBuiltIn);
  const isOwnClass = type.isClass() && type.getProperties().every(isOwn);
  if (!isOwnClass || type.getProperty("entries")) return undefined;
  if (type.getProperty("toJSON")) return type.getProperty("toJSON");
  // Every type has the `toString` of Object, which is not among its own members.
  const toString = type.getProperties().find(({ name }) => name === "toString");
  return mayHaveMember(analysis, type, "toJSON") ? undefined : toString;
}

function asConversion(inputs: Inputs, type: ts.Type): ByType | undefined {
  const { checker } = inputs.analysis.semantics;
  const member = conversionOf(inputs, type);
  if (!member || member.flags & ts.SymbolFlags.Optional) return undefined;
  const [signature, overload] = checker.getTypeOfSymbol(member).getCallSignatures();
  const result = signature && !overload ? asData(inputs, signature.getReturnType()) : undefined;
  if (typeof result !== "object") return undefined;
  const mayThrow = builtInName(type) !== "Date" && !areSafe(inputs, member);
  return { kind: "call", method: member.name, result, mayThrow };
}

/** The rendering of primitives or of plain data, or a phrase that says why the type is neither. */
function asData(inputs: Inputs, type: ts.Type, isExact = false): ByType | string {
  const types = constrained(inputs.analysis.semantics.checker, type);
  if (types.every(primitiveKind)) return PRIMITIVE;
  const data = plainDataOf(inputs);
  const obstacle = data.obstacle(type, isExact);
  if (obstacle) return obstacle;
  // By itself, text is not quoted and a number may be NaN, as they would not be inside an object.
  const standsBare = (each: ts.Type): boolean =>
    /^(string|number)$/.test(primitiveKind(each) ?? "") || builtInName(each) === "Date";
  if (types.some(standsBare)) return "may be an object or not";
  return asJson(valueCodeOf(inputs), types, data.hasTypedArray);
}

function byType(inputs: Inputs, node: ts.Expression): ByType | string {
  const { semantics } = inputs.analysis;
  const type = semantics.typeOf(node);
  const [only, other] = constrained(semantics.checker, type);
  const single = only && !other && !isMissing(only) && !primitiveKind(only) ? only : undefined;
  const special = single && (asCollection(inputs, single) ?? asConversion(inputs, single));
  return special ?? asData(inputs, type, ts.isObjectLiteralExpression(semantics.valueOf(node)));
}

function ofLazy(inputs: Inputs, fn: ts.Node): ByType | string {
  const returned = soleResultOf(fn);
  if (!returned) return "is a function of several statements";
  const result = ofValue(inputs, returned);
  if (typeof result === "string") return result;
  // A function that a lazy value gives is not called in turn.
  if (result.kind === "call" && !result.method) return "gives a function";
  return { kind: "call", result, mayThrow: !cannotThrow(inputs.analysis, returned) };
}

function ofValue(inputs: Inputs, node: ts.Expression): ByType | string {
  const { analysis, source } = inputs;
  const inline = unwrap(node);
  if (isFunctionValue(inline)) return ofLazy(inputs, inline);
  const types = constrained(analysis.semantics.checker, analysis.semantics.typeOf(node));
  if (types.every(primitiveKind)) return PRIMITIVE;
  if (isSimpleError(analysis, node, valueCodeOf(inputs).isDevice)) {
    return showsItself(analysis, node) ? PRIMITIVE : { kind: "part", helper: "showError" };
  }
  // JavaScript adds members to its objects as it goes, so what is inferred of them says little.
  return isTypeScript(source.fileName) ? byType(inputs, node) : "has no known type";
}

/** The rendering of a value on a stack that adds no `format` of its own. */
export function renderingOf(inputs: Inputs, node: ts.Expression, subject: string): Rendering {
  const rendering = ofValue(inputs, node);
  return typeof rendering === "string"
    ? { kind: "general", because: `${subject} ${rendering}` }
    : rendering;
}
