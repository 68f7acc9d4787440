// The code that writes one line: to the console, to an output or to a logger.
import { isPrimitive } from "../analyze/values.js";
import type { Draft, DraftField, Piece, DraftSlot } from "../decide/draft.js";
import { knownLevelOf } from "../decide/levels.js";
import type { PlannedLine } from "../decide/line.js";
import { addressTest, levelTest, severityCode } from "./address.js";
import { consoleCall, consoleValueCode, mayBeObject } from "./browser-console.js";
import { type Binding, both, bound, call, type Code, joined, js, literal } from "./code.js";
import type { Printing } from "./printing.js";
import { loggerCode, outputCode } from "./routes.js";
import { PREFIX, type Prelude } from "./prelude.js";
import { siteOf } from "./site.js";
import { variableBeside } from "./stack-names.js";
import { concatenation, rendered, valueCode } from "./text.js";

/** `send` hands a line over. `write` asks the output first. */
type WriteHelper = "send" | "write";

/** The text that a line starts with, if its level is chosen at run time. */
const LEVEL_DESC: DraftSlot = { value: "level.desc()", kind: "string" };

const callsBrowserConsole = (prelude: Prelude, { writesTo, interned, at }: PlannedLine): boolean =>
  writesTo === "browser" && !interned && prelude.isGlobal("console", at);

const isJoinable = (slot: DraftSlot): boolean => isPrimitive(slot) && !slot.rendering;

function piecesOfField({ key, value }: DraftField): Piece[] {
  return [` ${key}=`, "constant" in value ? `${value.constant}` : value];
}

/** A logger takes a field as a value, and renders it itself. */
function fieldValue(prelude: Prelude, slot: DraftSlot): Code {
  return isPrimitive(slot) ? valueCode(slot) : call(prelude.helper("force"), valueCode(slot));
}

/**
 * A message with objects in it stays in pieces, so that the logger can tell which is the line's
 * error.
 */
function message(prelude: Prelude, { route, draft }: PlannedLine, pieces: readonly Piece[]): Code {
  const hasObject = draft.pieces.some((each) => typeof each !== "string" && each.kind === "other");
  if (!hasObject) return concatenation(prelude, route, pieces);
  const codeOf = (piece: Piece): Code =>
    typeof piece === "string" ? literal(piece) : rendered(prelude, route, piece);
  return js`[${joined(pieces.filter(Boolean).map(codeOf), ", ")}]`;
}

function recorded(prelude: Prelude, line: PlannedLine, { pieces, fields }: Draft): Code {
  const isConstant = pieces.every((piece) => typeof piece === "string");
  const site = siteOf(prelude, line.at, knownLevelOf(line.level), {
    keys: fields.length ? fields.map(({ key }) => key) : undefined,
    text: isConstant ? pieces.join("") : undefined,
  });
  const values = fields.map(({ value }) =>
    "constant" in value ? literal(value.constant) : fieldValue(prelude, value),
  );
  const list = values.length ? [js`[${joined(values, ", ")}]`] : [];
  return call(js`${loggerCode(line.route)}.record`, site, message(prelude, line, pieces), ...list);
}

function sent(
  { prelude, frames }: Printing,
  line: PlannedLine,
  draft: Draft,
  sender: WriteHelper,
): Code {
  const { route, at } = line;
  const level = knownLevelOf(line.level);
  const severity = severityCode(line);
  const send = (text: Code): Code => {
    const { applied } = route;
    if (!applied) return call(prelude.helper(sender), outputCode(prelude, route), text, severity);
    const write = variableBeside(prelude, applied.owner, "write");
    return applied.takesSeverity ? call(write, text, severity) : call(write, text);
  };
  if (line.interned && level) {
    const values = frames.add(route, level, draft, at);
    if (line.writesTo === "console") return frames.printed(values);
    return send(frames.line(line, severity, values));
  }
  const pieces = [
    level?.desc ?? LEVEL_DESC,
    ...draft.pieces,
    ...draft.fields.flatMap(piecesOfField),
  ];
  if (callsBrowserConsole(prelude, line)) return consoleCall(prelude, line, pieces);
  const text = concatenation(prelude, route, pieces);
  return line.writesTo === "console" ? call(prelude.consoleLog(at), text) : send(text);
}

/** Evaluates the slots into variables, and gives the draft that reads those. */
function evaluated(
  { prelude, frames }: Printing,
  line: PlannedLine,
  slots: readonly DraftSlot[],
): [Binding[], Draft] {
  const { draft, route } = line;
  const nameOf = (slot: DraftSlot): string => `value${slots.indexOf(slot)}`;
  const isLoggersField = (slot: DraftSlot): boolean =>
    line.writesTo === "logger" && draft.fields.some(({ value }) => value === slot);
  const staysObject = (slot: DraftSlot): boolean =>
    mayBeObject(slot) && callsBrowserConsole(prelude, line);
  const codeOf = (slot: DraftSlot): Code => {
    if (staysObject(slot)) return consoleValueCode(prelude, line, slot);
    if (isLoggersField(slot)) return fieldValue(prelude, slot);
    if (slot.sentAs) return frames.sent(route, slot);
    return isJoinable(slot) ? valueCode(slot) : rendered(prelude, route, slot);
  };
  const named = (slot: DraftSlot): DraftSlot => {
    const { kind, radix, sentAs } = slot;
    if (sentAs || isJoinable(slot)) return { value: nameOf(slot), kind, radix, sentAs };
    return { value: nameOf(slot), kind: staysObject(slot) ? "other" : "primitive" };
  };

  const pieces = draft.pieces.map((piece) => (typeof piece === "string" ? piece : named(piece)));
  const fields = draft.fields.map(({ key, value }) => ({
    key,
    value: "constant" in value ? value : named(value),
  }));
  return [slots.map((slot) => [PREFIX + nameOf(slot), codeOf(slot)]), { pieces, fields }];
}

/** Writes a line that has passed its tests. */
export function delivered(
  printing: Printing,
  line: PlannedLine,
  sender: WriteHelper = "send",
): Code {
  const { prelude } = printing;
  const [bindings, draft] = line.evaluatedFirst
    ? evaluated(printing, line, line.evaluatedFirst)
    : [[], line.draft];
  const code =
    line.writesTo === "logger"
      ? recorded(prelude, line, draft)
      : sent(printing, line, draft, sender);
  return bound(bindings, code);
}

/** Writes a line if its level and its output allow it. */
export function testedAndDelivered(printing: Printing, line: PlannedLine): Code {
  const { prelude } = printing;
  const code = line.asksAndWrites
    ? both(levelTest(prelude, line), delivered(printing, line, "write"))
    : both(addressTest(prelude, line), delivered(printing, line));
  return code as Code;
}
