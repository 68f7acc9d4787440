// The code that writes one line: to the console, to an output or to a logger.
import { isPrimitive } from "../analyze/values.js";
import type { Draft, Field, Piece, Slot } from "../decide/draft.js";
import { knownLevelOf } from "../decide/levels.js";
import type { Line } from "../decide/line.js";
import { addressTest, levelTest, severityCode } from "./address.js";
import { consoleCall, consoleValue, mayBeObject } from "./browser-console.js";
import { type Binding, both, bound, call, type Code, joined, js, literal } from "./code.js";
import type { Printing } from "./printing.js";
import { loggerCode, outputCode } from "./routes.js";
import { PREFIX, type Scope } from "./scope.js";
import { siteOf } from "./site.js";
import { variableBeside } from "./stack-names.js";
import { concatenation, rendered, valueCode } from "./text.js";

/** `send` hands a line over. `write` asks the output first. */
type Sender = "send" | "write";

/** The text that a line starts with, if its level is chosen at run time. */
const LEVEL_DESC: Slot = { value: "level.desc()", kind: "string" };

const callsBrowserConsole = (scope: Scope, { writesTo, interned, at }: Line): boolean =>
  writesTo === "browser" && !interned && scope.isGlobal("console", at);

const isJoinable = (slot: Slot): boolean => isPrimitive(slot) && !slot.rendering;

function piecesOfField({ key, value }: Field): Piece[] {
  return [` ${key}=`, "constant" in value ? `${value.constant}` : value];
}

/** A logger takes a field as a value, and renders it itself. */
function fieldValue(scope: Scope, slot: Slot): Code {
  return isPrimitive(slot) ? valueCode(slot) : call(scope.helper("force"), valueCode(slot));
}

/** A message with objects in it stays in pieces, so that the logger can tell which is the line's error. */
function message(scope: Scope, { route, draft }: Line, pieces: readonly Piece[]): Code {
  const hasObject = draft.pieces.some((each) => typeof each !== "string" && each.kind === "other");
  if (!hasObject) return concatenation(scope, route, pieces);
  const codeOf = (piece: Piece): Code =>
    typeof piece === "string" ? literal(piece) : rendered(scope, route, piece);
  return js`[${joined(pieces.filter(Boolean).map(codeOf), ", ")}]`;
}

function recorded(scope: Scope, line: Line, { pieces, fields }: Draft): Code {
  const isConstant = pieces.every((piece) => typeof piece === "string");
  const site = siteOf(scope, line.at, knownLevelOf(line.level), {
    keys: fields.length ? fields.map(({ key }) => key) : undefined,
    text: isConstant ? pieces.join("") : undefined,
  });
  const values = fields.map(({ value }) =>
    "constant" in value ? literal(value.constant) : fieldValue(scope, value),
  );
  const list = values.length ? [js`[${joined(values, ", ")}]`] : [];
  return call(js`${loggerCode(line.route)}.record`, site, message(scope, line, pieces), ...list);
}

function sent({ scope, frames }: Printing, line: Line, draft: Draft, sender: Sender): Code {
  const { route, at } = line;
  const level = knownLevelOf(line.level);
  const severity = severityCode(line);
  const send = (text: Code): Code => {
    const { applied } = route;
    if (!applied) return call(scope.helper(sender), outputCode(scope, route), text, severity);
    const write = variableBeside(scope, applied.owner, "write");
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
  if (callsBrowserConsole(scope, line)) return consoleCall(scope, line, pieces);
  const text = concatenation(scope, route, pieces);
  return line.writesTo === "console" ? call(scope.consoleLog(at), text) : send(text);
}

/** Evaluates the slots into variables, and gives the draft that reads those. */
function evaluated(
  { scope, frames }: Printing,
  line: Line,
  slots: readonly Slot[],
): [Binding[], Draft] {
  const { draft, route } = line;
  const nameOf = (slot: Slot): string => `value${slots.indexOf(slot)}`;
  const isLoggersField = (slot: Slot): boolean =>
    line.writesTo === "logger" && draft.fields.some(({ value }) => value === slot);
  const staysObject = (slot: Slot): boolean =>
    mayBeObject(slot) && callsBrowserConsole(scope, line);
  const codeOf = (slot: Slot): Code => {
    if (staysObject(slot)) return consoleValue(scope, line, slot);
    if (isLoggersField(slot)) return fieldValue(scope, slot);
    if (slot.sentAs) return frames.sent(route, slot);
    return isJoinable(slot) ? valueCode(slot) : rendered(scope, route, slot);
  };
  const named = (slot: Slot): Slot => {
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
export function delivered(printing: Printing, line: Line, sender: Sender = "send"): Code {
  const { scope } = printing;
  const [bindings, draft] = line.evaluatedFirst
    ? evaluated(printing, line, line.evaluatedFirst)
    : [[], line.draft];
  const code =
    line.writesTo === "logger" ? recorded(scope, line, draft) : sent(printing, line, draft, sender);
  return bound(bindings, code);
}

/** Writes a line if its level and its output allow it. */
export function testedAndDelivered(printing: Printing, line: Line): Code {
  const { scope } = printing;
  const code = line.asksAndWrites
    ? both(levelTest(scope, line), delivered(printing, line, "write"))
    : both(addressTest(scope, line), delivered(printing, line));
  return code as Code;
}
