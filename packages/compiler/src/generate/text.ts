// The pieces of a line as one expression of type string.
import type { Piece, Slot } from "../decide/draft.js";
import { endsInLogger, type Route } from "../decide/routes.js";
import { call, type Code, js, literal, operand } from "./code.js";
import { loggerCode, outputCode } from "./routes.js";
import { PREFIX, type Scope } from "./scope.js";

/** The value of a slot, before it is rendered. */
export function valueCode({ value, wrap }: Slot): Code {
  if (wrap === "template") return ["`${", value, "}`"];
  const code = typeof value === "string" ? PREFIX + value : operand(value);
  return wrap === "function" ? js`() => ${code}` : code;
}

/** A value as something that `+` turns into its text. */
export function rendered(scope: Scope, route: Route, slot: Slot): Code {
  const { kind, radix } = slot;
  const code = valueCode(slot);
  const base = radix ? [literal(radix)] : [];
  if (kind === "other" && endsInLogger(route)) {
    return call(js`${loggerCode(route)}.part`, code, ...base);
  }
  if (kind === "other" || (radix && (kind === "bigint" || kind === "lazy"))) {
    return call(scope.helper("show"), outputCode(scope, route), code, ...base);
  }
  if (kind === "lazy") return call(scope.helper("attempt"), code);
  return radix ? call(scope.helper("inBase"), code, ...base) : code;
}

/** Whether a piece may still be something other than a string once it is rendered. */
const isBare = (piece: Piece | undefined): boolean =>
  typeof piece === "object" && !piece.radix && piece.kind !== "string" && piece.kind !== "other";

const isSurelyText = (piece: Piece | undefined): boolean =>
  typeof piece === "string" || piece?.kind === "other";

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
 * A user's terser may add up neighbours that are not strings, making `"v" + n + 3` of `"v" + n + ONE + TWO`.
 * So each run of such values is written as a template.
 */
export function concatenation(scope: Scope, route: Route, pieces: readonly Piece[]): Code {
  const terms = termsOf(pieces);
  return terms.map((term, index): Code => {
    const continuesRun = isBare(term) && isBare(terms[index - 1]);
    const runGoesOn = isBare(term) && isBare(terms[index + 1]);
    const code = typeof term === "string" ? literal(term) : rendered(scope, route, term);
    const plus = index > 0 && !continuesRun ? " + " : "";
    if (!continuesRun && !runGoesOn) return [plus, code];
    return [plus, continuesRun ? "${" : "`${", code, runGoesOn ? "}" : "}`"];
  });
}
