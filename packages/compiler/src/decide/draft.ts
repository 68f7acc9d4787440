// A line as constant text and values, whether it will then be joined, interned or recorded.
import type { SentAs } from "@tacet/wire";
import { inBase } from "@tacet/core/shared";
import type { ValueCode } from "@tacet/targets";
import { type Constant, constantOf, literalOf } from "../analyze/constants.js";
import type { Step } from "../analyze/statements.js";
import { isOperator, lineOf, unwrap } from "../analyze/syntax.js";
import { classify, isPrimitive, type ValueKind } from "../analyze/values.js";
import { ts } from "../typescript.js";
import type { Inputs } from "./inputs.js";
import { type NativeFormat, nativeFormatOf } from "./native-formats.js";
import type { Rendering } from "./renderings.js";
import type { Route } from "./routes.js";
import { rendersColors } from "./stack-traits.js";

export type Radix = 2 | 8 | 16;

/** A value of a line that is known only when the program runs. */
export interface DraftSlot {
  /** The user's expression, or the name of a variable of generated code, such as `elapsed`. */
  readonly value: ts.Expression | string;
  readonly kind: ValueKind;
  readonly radix?: Radix;
  /**
   * `template`: it stood in a template, which makes text of it by the language's own rule.
   * `function`: it is shown as it is, even if it is a function, which would otherwise be called.
   */
  readonly wrap?: "template" | "function";
  /** The method that makes a string of the value, in place of a call of `fixed` or its kin. */
  readonly native?: NativeFormat;
  /** Set by `withRenderings`, for a value that `+` alone cannot make text of. */
  readonly rendering?: Rendering;
  readonly format?: Formatter;
  /**
   * In a frame, it goes as JSON that the host shows as it is, or as a value that the host renders.
   */
  readonly sentAs?: SentAs;
}

/**
 * What shows the objects of a stack: the renderer, the renderer under a colorizer, or the stack's
 * own `format`.
 */
export interface Formatter {
  readonly kind: "renderer" | "colors" | "own";
  readonly renderer: ValueCode["renderer"];
}

export type Piece = string | DraftSlot;

export interface DraftField {
  readonly key: string;
  readonly value: DraftSlot | { readonly constant: Constant };
}

export interface Draft {
  readonly pieces: readonly Piece[];
  readonly fields: readonly DraftField[];
  /** The base that is in force at the end. */
  readonly radix?: Radix;
  readonly colored?: boolean;
}

/** What a draft depends on, apart from its steps. */
export interface DraftSetting {
  readonly route: Route;
  readonly spaced: boolean;
  /** The statement, whose place `here` stands for. */
  readonly at: ts.Node;
  /** The base that is in force at the start. */
  readonly radix?: Radix;
}

const RADIXES: Record<string, Radix | undefined> = { hex: 16, oct: 8, bin: 2, dec: undefined };

export function slotsOfDraft({ pieces, fields }: Draft): DraftSlot[] {
  const all = [...pieces, ...fields.map(({ value }) => value)];
  return all.filter((each): each is DraftSlot => typeof each !== "string" && "kind" in each);
}

export const nodeOf = ({ value }: DraftSlot): ts.Expression | undefined =>
  typeof value === "string" ? undefined : value;

export const hereText = ({ path }: Inputs, node: ts.Node): string => `${path}:${lineOf(node)}`;

/**
 * The value of a literal. A named constant counts only when interning, since in code its name may
 * be shorter than its value.
 */
function constantIn({ options, analysis }: Inputs, node: ts.Expression): Constant | undefined {
  if (!options.intern) return literalOf(unwrap(node));
  const value = constantOf(analysis.semantics, node);
  // Engines differ in how they spell fractions, and it is the device's spelling that counts.
  return typeof value === "number" && !Number.isSafeInteger(value) ? undefined : value;
}

export function slotOf({ analysis }: Inputs, node: ts.Expression): DraftSlot {
  const { kind } = classify(analysis.semantics, node);
  return { value: node, kind: kind === "color" || kind === "manipulator" ? "other" : kind };
}

/**
 * The slot of a value that is only printed. For such a value, `fixed(x, 1)` can become
 * `x.toFixed(1)`.
 */
function shownSlotOf(inputs: Inputs, node: ts.Expression): DraftSlot {
  const format = nativeFormatOf(inputs, unwrap(node));
  return format ? { ...format, kind: "string" } : slotOf(inputs, node);
}

/** The pieces of text that the user has already joined, by a template or by `+`. */
function piecesOfText(inputs: Inputs, expression: ts.Expression): Piece[] {
  const node = unwrap(expression);
  const constant = constantIn(inputs, node);
  if (constant !== undefined) return [`${constant}`];
  const givesPrimitive = (each: ts.Expression): boolean =>
    isPrimitive(classify(inputs.analysis.semantics, each));

  if (ts.isTemplateExpression(node)) {
    const piecesOfSpan = ({ expression: value, literal }: ts.TemplateSpan): Piece[] =>
      givesPrimitive(value)
        ? [...piecesOfText(inputs, value), literal.text]
        : [{ value, kind: "string", wrap: "template" }, literal.text];
    return [node.head.text, ...node.templateSpans.flatMap(piecesOfSpan)];
  }
  const slot = shownSlotOf(inputs, expression);
  if (!isOperator(node, ts.SyntaxKind.PlusToken) || slot.kind !== "string") return [slot];
  const sides = [node.left, node.right];
  return sides.every(givesPrimitive) ? sides.flatMap((side) => piecesOfText(inputs, side)) : [slot];
}

export function piecesOf(inputs: Inputs, node: ts.Expression, radix?: Radix): Piece[] {
  const constant = constantIn(inputs, node);
  if (typeof constant === "number" && radix) return [inBase(constant, radix)];
  if (constant !== undefined) return [`${constant}`];
  const slot = slotOf(inputs, node);
  if (slot.kind === "string") return piecesOfText(inputs, node);
  return [{ ...slot, radix: slot.kind === "boolean" ? undefined : radix }];
}

export function fieldOf(inputs: Inputs, key: string, node: ts.Expression): DraftField {
  const constant = constantIn(inputs, node);
  return { key, value: constant === undefined ? shownSlotOf(inputs, node) : { constant } };
}

/** Why only the run-time builder can do these steps, if that is so. */
export function obstacleToDraft(inputs: Inputs, steps: readonly Step[]): string | undefined {
  const { semantics } = inputs.analysis;
  for (const step of steps) {
    if (step.kind === "field" && constantOf(semantics, step.key) === undefined) {
      return "the key of a field is not a constant";
    }
    const value = step.kind === "put" ? classify(semantics, step.value) : undefined;
    if (value?.kind === "manipulator" && (!value.name || inputs.effects.of(step.value))) {
      return "a manipulator is chosen when it runs";
    }
  }
  return undefined;
}

/** The draft of steps in which `obstacleToDraft` has found nothing. */
export function draftOf(inputs: Inputs, steps: readonly Step[], setting: DraftSetting): Draft {
  const { semantics } = inputs.analysis;
  const pieces: Piece[] = [];
  const fields: DraftField[] = [];
  let { radix } = setting;
  let colored = false;
  let needsSpace = false;
  const addValue = (added: Piece[]): void => {
    pieces.push(setting.spaced && needsSpace ? " " : "", ...added);
    needsSpace = true;
  };

  for (const step of steps) {
    if (step.kind === "field") {
      fields.push(fieldOf(inputs, `${constantOf(semantics, step.key)}`, step.value));
    }
    if (step.kind !== "put") continue;
    const value = classify(semantics, step.value);
    if (value.kind === "color") {
      const isConstant =
        value.code !== undefined &&
        rendersColors(setting.route.stack) &&
        !inputs.effects.of(step.value);
      pieces.push(isConstant ? `\x1b[${value.code}m` : slotOf(inputs, step.value));
      colored = true;
    } else if (value.kind !== "manipulator") {
      addValue(piecesOf(inputs, step.value, radix));
    } else if (value.name === "here") {
      addValue([hereText(inputs, setting.at)]);
    } else if (value.name === "tab") {
      pieces.push("\t");
      needsSpace = false;
    } else {
      radix = RADIXES[value.name as string];
    }
  }
  return { pieces, fields, radix, colored };
}

export const keptByDraft = (draft: Draft): ts.Node[] =>
  slotsOfDraft(draft).flatMap((slot) => nodeOf(slot) ?? []);
