// How one drafted line is written.
import type { Addressed } from "../analyze/statements.js";
import { isReference } from "../analyze/syntax.js";
import { isPrimitive } from "../analyze/values.js";
import type { ts } from "../typescript.js";
import { type Draft, keptByDraft, nodeOf, type DraftSlot, slotsOfDraft } from "./draft.js";
import type { Inputs } from "./inputs.js";
import { keptByLevel, type LevelCheck, levelCheckOf, mayHoldBack } from "./levels.js";
import { endsInLogger, keptByRoute, type Route, routeTo } from "./routes.js";
import { withRenderings } from "./slots.js";
import { isSoleOutput } from "./sole-output.js";
import { isBrowserConsole, isConsole, mayDecline } from "./stack-traits.js";

/** Where a line goes, and what decides whether it is written. */
export interface Address {
  readonly route: Route;
  readonly level: LevelCheck;
  /** Who is asked whether to write the line, apart from its level. */
  readonly asks: "nobody" | "output" | "logger";
}

export interface PlannedLine extends Address {
  /** The statement, whose place goes into tables and records. */
  readonly at: ts.Node;
  readonly draft: Draft;
  readonly writesTo: "console" | "browser" | "output" | "logger";
  readonly interned: boolean;
  /** With a checksum: whether its frame is numbered by the program's only counter. */
  readonly isSoleOutput: boolean;
  /** In a build that interns, why this line is not. */
  readonly plainBecause?: string;
  /**
   * Whether one call both asks the output and writes. That is shorter, and is done where the text
   * is cheap to make.
   */
  readonly asksAndWrites: boolean;
  /** If set, all values are evaluated in this order before the line is put together. */
  readonly evaluatedFirst?: readonly DraftSlot[];
}

export function addressOf(inputs: Inputs, statement: Addressed): Address {
  const route = routeTo(inputs, statement.destination);
  const level = levelCheckOf(inputs, statement.level);
  if (endsInLogger(route)) return { route, level, asks: "logger" };
  const declines = route.applied ? route.applied.tests !== "none" : mayDecline(route.stack);
  return { route, level, asks: declines ? "output" : "nobody" };
}

/** Whether the level or the output may keep a line back. */
export const isConditional = ({ level, asks }: Address): boolean =>
  mayHoldBack(level) || asks !== "nobody";

/** Whether something must be evaluated once and named, which puts the line into a function. */
export const needsFunction = ({ route, level }: Address): boolean =>
  level.kind === "variable" || route.receiver?.repeatable === false;

function obstacleToInterning({ route, level }: Address, draft: Draft): string | undefined {
  if (endsInLogger(route)) return "it goes to a logger";
  if (level.kind === "variable") return "its level is chosen when it runs";
  const setsColors = draft.colored && route.stack.layerNames.includes("WindowsColorizer");
  return setsColors ? "the device sets its colors" : undefined;
}

/**
 * Fields are printed after the text, wherever they stand. If a program could notice that, this
 * gives the slots in the source's order.
 */
function orderToKeep({ effects }: Inputs, draft: Draft): DraftSlot[] | undefined {
  if (!draft.fields.length) return undefined;
  const slots = slotsOfDraft(draft);
  const positionOf = (slot: DraftSlot): number => nodeOf(slot)?.pos ?? 0;
  const sorted = slots.toSorted((a, b) => positionOf(a) - positionOf(b));
  if (sorted.every((slot, i) => slot === slots[i])) return undefined;
  const mayRunCode = (slot: DraftSlot): boolean => {
    const node = nodeOf(slot);
    return !isPrimitive(slot) || !!(node && effects.of(node));
  };
  return slots.some(mayRunCode) ? sorted : undefined;
}

function isCheap(slot: DraftSlot): boolean {
  const node = nodeOf(slot);
  return isPrimitive(slot) && (!node || isReference(node));
}

function writerOf(route: Route): PlannedLine["writesTo"] {
  if (endsInLogger(route)) return "logger";
  if (isBrowserConsole(route.stack)) return "browser";
  const [first] = route.applied?.steps ?? [];
  return isConsole(route.stack) || first?.kind === "console" ? "console" : "output";
}

export function lineTo(inputs: Inputs, address: Address, given: Draft, at: ts.Node): PlannedLine {
  const { intern, checksum } = inputs.options;
  const plainBecause = intern ? obstacleToInterning(address, given) : undefined;
  const interned = !!intern && !plainBecause;
  const draft = withRenderings(inputs, address.route, given, interned);
  // A frame with a checksum takes a number, which a line that is declined must not use up.
  const asksAndWrites =
    address.asks === "output" &&
    address.level.kind === "known" &&
    !checksum &&
    !address.route.applied &&
    slotsOfDraft(draft).every(isCheap);
  return {
    ...address,
    at,
    draft,
    writesTo: writerOf(address.route),
    interned,
    isSoleOutput: interned && !!checksum && isSoleOutput(inputs, address.route),
    plainBecause,
    asksAndWrites,
    evaluatedFirst: orderToKeep(inputs, draft),
  };
}

export const keptByAddress = ({ route, level }: Address): ts.Node[] => [
  ...keptByRoute(route),
  ...keptByLevel(level),
];

export const keptByLine = (line: PlannedLine): ts.Node[] => [
  ...keptByAddress(line),
  ...keptByDraft(line.draft),
];
