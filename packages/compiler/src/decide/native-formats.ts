// `fixed`, `padLeft` and `padRight` with constant arguments, as the engine's own methods.
import { constantOf } from "../analyze/constants.js";
import { calleeOf, nameText } from "../analyze/syntax.js";
import { isOwnDeclaration } from "../analyze/tags.js";
import { classify } from "../analyze/values.js";
import { ts } from "../typescript.js";
import { type Inputs, valueCodeOf } from "./inputs.js";

export interface NativeFormat {
  readonly method: "toFixed" | "padStart" | "padEnd";
  readonly arguments: readonly (string | number)[];
  /** Whether the value must be made a string first. */
  readonly converts: boolean;
}

/** The limits that core's formats.ts holds its arguments to. */
const MAX_DECIMALS = 20;
const MAX_WIDTH = 1000;

const PADS: Record<string, NativeFormat["method"] | undefined> = {
  padLeft: "padStart",
  padRight: "padEnd",
};

export function nativeFormatOf(
  inputs: Inputs,
  call: ts.Expression,
): { value: ts.Expression; native: NativeFormat } | undefined {
  if (!ts.isCallExpression(call) || ts.isOptionalChain(call)) return undefined;
  const { semantics } = inputs.analysis;
  const [value, ...rest] = call.arguments;
  const [count, fill, ...more] = rest.map((each) => constantOf(semantics, each));
  if (!value || ts.isSpreadElement(value) || more.length) return undefined;
  if (typeof count !== "number" || !Number.isInteger(count) || count < 0) return undefined;
  const declaration = semantics.declarationOf(calleeOf(call));
  if (!declaration || !ts.isFunctionDeclaration(declaration) || !isOwnDeclaration(declaration))
    return undefined;

  const name = nameText(declaration.name) ?? "";
  if (name === "fixed" && rest.length === 1) {
    const decimals = Math.min(count, MAX_DECIMALS);
    return { value, native: { method: "toFixed", arguments: [decimals], converts: false } };
  }
  const method = PADS[name];
  const hasFill = typeof fill === "string" && fill.length === 1;
  if (!method || !valueCodeOf(inputs).pads || (rest.length > 1 && !hasFill)) return undefined;
  const given = [Math.min(count, MAX_WIDTH), ...(hasFill ? [fill] : [])];
  const converts = classify(semantics, value).kind !== "string";
  return { value, native: { method, arguments: given, converts } };
}
