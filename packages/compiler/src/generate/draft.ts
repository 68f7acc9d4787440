// A line as constant text and values, before it is known whether it will be joined, interned or recorded.
import { inBase } from "@tacet/core/manipulators";
import { type Constant, constantOf, literalOf } from "../analyze/constants.js";
import type { Step } from "../analyze/statements.js";
import { isOperator, unwrap } from "../analyze/syntax.js";
import { classify, isPrimitive, type ValueKind } from "../analyze/values.js";
import { ts } from "../typescript.js";
import { call, type Code, literal, operand } from "./code.js";
import { type Context, lineOf } from "./context.js";
import { rendersColors, type Route, spacing } from "./routes.js";

export interface Slot {
  readonly code: Code;
  readonly kind: ValueKind;
  readonly radix?: 2 | 8 | 16;
  /** The user's expression, where there is one. */
  readonly node?: ts.Expression;
}

export type Piece = string | Slot;

export interface Field {
  readonly key: string;
  readonly value: Slot | { readonly constant: Constant };
}

export interface Draft {
  readonly pieces: Piece[];
  readonly fields: Field[];
  /** The base that is in force at the end. */
  radix?: Slot["radix"];
  colored?: boolean;
}

const RADIXES: Record<string, Slot["radix"]> = { hex: 16, oct: 8, bin: 2, dec: undefined };

export const slotsOf = ({ pieces, fields }: Draft): Slot[] =>
  [...pieces, ...fields.map(({ value }) => value)].filter(
    (each): each is Slot => typeof each !== "string" && "code" in each,
  );

export const hereText = (context: Context, node: ts.Node): string =>
  `${context.path}:${lineOf(node)}`;

/** A named constant is worth copying only into a table. In code, the minifier knows better whether the name is shorter. */
function constantIn(context: Context, node: ts.Expression): Constant | undefined {
  if (!context.frames) return literalOf(unwrap(node));
  const value = constantOf(context.analysis.semantics, node);
  // Engines differ in how they spell fractions, and it is the device's spelling that counts.
  return typeof value === "number" && !Number.isSafeInteger(value) ? undefined : value;
}

export function slotOf(context: Context, node: ts.Expression): Slot {
  const { kind } = classify(context.analysis.semantics, node);
  return {
    code: operand(node),
    kind: kind === "color" || kind === "manipulator" ? "other" : kind,
    node,
  };
}

/** The pieces of text that the user has already joined, by a template or by `+`. */
function piecesOfText(context: Context, expression: ts.Expression): Piece[] {
  const node = unwrap(expression);
  const constant = constantIn(context, node);
  if (constant !== undefined) return [`${constant}`];
  const primitive = (each: ts.Expression): boolean =>
    isPrimitive(classify(context.analysis.semantics, each));
  if (ts.isTemplateExpression(node)) {
    const span = (each: ts.Expression): Piece[] =>
      primitive(each)
        ? piecesOfText(context, each)
        : [{ code: ["`${", each, "}`"], kind: "string", node: each }];
    return [
      node.head.text,
      ...node.templateSpans.flatMap((each) => [...span(each.expression), each.literal.text]),
    ];
  }
  const slot = slotOf(context, expression);
  const joins =
    isOperator(node, ts.SyntaxKind.PlusToken) &&
    slot.kind === "string" &&
    primitive(node.left) &&
    primitive(node.right);
  return joins
    ? [...piecesOfText(context, node.left), ...piecesOfText(context, node.right)]
    : [slot];
}

export function piecesOf(context: Context, node: ts.Expression, radix?: Slot["radix"]): Piece[] {
  const constant = constantIn(context, node);
  if (constant !== undefined)
    return [radix && typeof constant === "number" ? inBase(constant, radix) : `${constant}`];
  const slot = slotOf(context, node);
  return slot.kind === "string"
    ? piecesOfText(context, node)
    : [{ ...slot, radix: slot.kind === "boolean" ? undefined : radix }];
}

export function fieldOf(context: Context, key: string, node: ts.Expression): Field {
  const constant = constantIn(context, node);
  return { key, value: constant === undefined ? slotOf(context, node) : { constant } };
}

/** The draft of a chain's steps, or why only the run-time builder can do them. */
export function draftOf(
  context: Context,
  route: Route,
  steps: readonly Step[],
  statement: ts.Node,
  radix?: Slot["radix"],
): Draft | string {
  const { semantics } = context.analysis;
  const draft: Draft = { pieces: [], fields: [], radix };
  const spaced = spacing(context, route);
  if (spaced === undefined) return "its output may space values, which is not known until it runs";
  let needsSpace = false;
  const addValue = (pieces: Piece[]): void => {
    draft.pieces.push(spaced && needsSpace ? " " : "", ...pieces);
    needsSpace = true;
  };
  for (const step of steps) {
    if (step.kind === "field") {
      const key = constantOf(semantics, step.key);
      if (key === undefined) return "the key of a field is not a constant";
      draft.fields.push(fieldOf(context, `${key}`, step.value));
    }
    if (step.kind !== "put") continue;
    const value = classify(semantics, step.value);
    if (value.kind === "color") {
      const known =
        value.code !== undefined && rendersColors(route.stack) && !context.effects.of(step.value);
      draft.pieces.push(known ? `\x1b[${value.code}m` : slotOf(context, step.value));
      draft.colored = true;
    } else if (value.kind !== "manipulator") {
      addValue(piecesOf(context, step.value, draft.radix));
    } else if (!value.name || context.effects.of(step.value)) {
      return "a manipulator is chosen when it runs";
    } else if (value.name === "here") {
      addValue([hereText(context, statement)]);
    } else if (value.name === "tab") {
      draft.pieces.push("\t");
      needsSpace = false;
    } else {
      draft.radix = RADIXES[value.name];
    }
  }
  return draft;
}

/** A value as something that `+` turns into its text. */
export function rendered({ scope }: Context, route: Route, { code, kind, radix }: Slot): Code {
  if (kind === "other" || (radix && (kind === "bigint" || kind === "lazy"))) {
    return call(scope.helper("show"), route.output(), code, ...(radix ? [`${radix}`] : []));
  }
  if (kind === "lazy") return call(scope.helper("attempt"), code);
  return radix ? call(scope.helper("inBase"), code, `${radix}`) : code;
}

/** Whether a piece may still be something other than a string once it is rendered. */
const isBare = (piece: Piece | undefined): boolean =>
  typeof piece === "object" && !piece.radix && piece.kind !== "string" && piece.kind !== "other";

/** One expression of type string. */
export function concatenation(context: Context, route: Route, pieces: readonly Piece[]): Code {
  const terms: Piece[] = [];
  for (const piece of pieces) {
    const last = terms.length - 1;
    if (typeof piece === "string" && typeof terms[last] === "string") terms[last] += piece;
    else if (piece) terms.push(piece);
  }
  const isText = (term: Piece | undefined): boolean =>
    typeof term === "string" || term?.kind === "other";
  if (!isText(terms[0]) && !isText(terms[1])) terms.unshift("");
  // terser adds up neighbours that are not strings, making `"v" + n + 3` of `"v" + n + ONE + TWO`. So each run of them is a template.
  const codeOf = (term: Piece, index: number): Code => {
    const [follows, precedes] = [terms[index - 1], terms[index + 1]].map(
      (other) => isBare(term) && isBare(other),
    );
    const code = typeof term === "string" ? literal(term) : rendered(context, route, term);
    const plus = index && !follows ? " + " : "";
    return follows || precedes
      ? [plus, follows ? "${" : "`${", code, precedes ? "}" : "}`"]
      : [plus, code];
  };
  return terms.map(codeOf);
}
