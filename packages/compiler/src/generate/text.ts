// The pieces of a line as one expression of type string.
import { nodeOf, type Piece, type DraftSlot } from "../decide/draft.js";
import type { Rendering } from "../decide/renderings.js";
import type { Route } from "../decide/routes.js";
import { call, type Code, js, literal, operand } from "./code.js";
import { loggerCode, outputCode } from "./routes.js";
import { PREFIX, type Prelude } from "./prelude.js";
import { byRenderer, byType } from "./values.js";

/** The value of a slot, before it is rendered. */
export function valueCode({ value, wrap, native }: DraftSlot): Code {
  if (wrap === "template") return ["`${", value, "}`"];
  const code = typeof value === "string" ? PREFIX + value : operand(value);
  if (native) {
    const text = native.converts ? js`("" + ${code})` : code;
    return call(js`${text}.${native.method}`, ...native.arguments.map(literal));
  }
  return wrap === "function" ? js`() => ${code}` : code;
}

/** A value as something that `+` turns into its text. */
export function rendered(prelude: Prelude, route: Route, slot: DraftSlot): Code {
  const { kind, radix, rendering } = slot;
  const code = valueCode(slot);
  if (rendering?.kind === "general") return byRenderer(prelude, route, slot, code);
  if (rendering) return byType(prelude, rendering, code, nodeOf(slot) ?? prelude.source);
  const base = radix ? [literal(radix)] : [];
  // An object that has no rendering is on its way to a logger, which renders it itself.
  if (kind === "other") return call(js`${loggerCode(route)}.part`, code, ...base);
  if (radix && (kind === "bigint" || kind === "lazy")) {
    return call(prelude.helper("show"), outputCode(prelude, route), code, ...base);
  }
  if (kind === "lazy") return call(prelude.helper("attempt"), code);
  return radix ? call(prelude.helper("inBase"), code, ...base) : code;
}

function givesText(rendering: Rendering): boolean {
  if (rendering.kind === "call") return rendering.mayThrow || givesText(rendering.result);
  return rendering.kind === "json" ? !rendering.mayBeUndefined : rendering.kind !== "primitive";
}

/** Whether a piece may still be something other than a string once it is rendered. */
function isBare(piece: Piece | undefined): boolean {
  if (typeof piece !== "object") return false;
  if (piece.rendering) return !givesText(piece.rendering);
  return !piece.radix && piece.kind !== "string" && piece.kind !== "other";
}

function isSurelyText(piece: Piece | undefined): boolean {
  if (typeof piece !== "object") return piece !== undefined;
  return (piece.kind === "other" || !!piece.native) && !isBare(piece);
}

/** The pieces with neighbouring constants joined, and such that `+` joins text from the start. */
function termsOf(pieces: readonly Piece[]): Piece[] {
  const terms: Piece[] = [];
  for (const piece of pieces) {
    const last = terms.length - 1;
    if (typeof piece === "string" && typeof terms[last] === "string") terms[last] += piece;
    else if (piece) terms.push(piece);
  }
  return isSurelyText(terms[0]) || isSurelyText(terms[1]) ? terms : ["", ...terms];
}

/**
 * A user's terser may add up neighbours that are not strings, making `"v" + n + 3` of `"v" + n +
 * ONE + TWO`. So each run of such values is written as a template.
 */
export function concatenation(prelude: Prelude, route: Route, pieces: readonly Piece[]): Code {
  const terms = termsOf(pieces);
  return terms.map((term, index): Code => {
    const continuesRun = isBare(term) && isBare(terms[index - 1]);
    const runGoesOn = isBare(term) && isBare(terms[index + 1]);
    const code = typeof term === "string" ? literal(term) : rendered(prelude, route, term);
    const plus = index > 0 && !continuesRun ? " + " : "";
    if (!continuesRun && !runGoesOn) return [plus, code];
    return [plus, continuesRun ? "${" : "`${", code, runGoesOn ? "}" : "}`"];
  });
}
