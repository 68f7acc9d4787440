// What the compiler's generated code calls on a logger. It is not for programs.
import type { Level, Line, Output, Severity, Verbose } from "@tacet/core";
import { force, show, type Site } from "@tacet/core/shared";
import { isError } from "../values/kinds.js";
import { objectText } from "../values/snapshot.js";
import { deliver, deliverFields, NOTHING } from "./delivery.js";
import { FieldList } from "./field-list.js";
import { LoggerLine, SILENT_LINE } from "./logger-line.js";
import type { BuildLevels, LoggerState } from "./logger-state.js";
import { literalCall, pinoCall } from "./pino-call.js";
import { repository } from "./repository.js";
import { statementAt, statementOf } from "./statement.js";

/**
 * The key of a logger's state. A symbol stays out of a logged logger, and passes through a proxy.
 */
export const STATE: unique symbol = /*#__PURE__*/ Symbol.for("tacet.logger");

/** An error in a message. Only its name and message show there, so the line takes it along. */
interface ShownError {
  readonly text: string;
  readonly error: Error;
}

/** Renders what is put into a message, and takes whole lines that have no prefix. */
function outputOf(state: LoggerState): Output {
  return {
    format: (value) => objectText(state.current().policy, value),
    write: (line, severity) => pinoCall(state.current(), statementOf(severity, ""), [line]),
    enabled: (severity) => state.admits(severity),
  };
}

function sameLevels(
  levels: BuildLevels | undefined,
  lowest: number,
  named: BuildLevels["named"],
): boolean {
  if (levels?.lowest !== lowest) return false;
  return levels.named === named || JSON.stringify(levels.named) === JSON.stringify(named);
}

/** These members are copied onto `Logger`. They stand apart since no program is to call them. */
export abstract class EntryPoints {
  abstract readonly [STATE]: LoggerState;

  /** Whether a statement of this severity is on. */
  admits(severity: Severity): boolean {
    return this[STATE].admits(severity);
  }

  /**
   * Writes the line of a statement that `admits` has let through. A message with objects in it
   * comes in pieces, of which those objects have been through `part`.
   */
  record(
    site: Site,
    message: string | readonly unknown[],
    values: readonly unknown[] = NOTHING,
  ): void {
    const state = this[STATE].current();
    const statement = statementAt(site);
    const { keys } = statement;
    if (typeof message === "string" && !statement.repeatsKey && !state.scope.style.formatLog) {
      return deliver(state, statement, message, keys, values, state.policy);
    }
    const fields = new FieldList();
    keys.forEach((key, index) => fields.set(key, values[index]));
    const text = typeof message === "string" ? message : joinPieces(message, fields);
    deliverFields(state, statement, text, fields);
  }

  /** Renders a value of a message, which may be lazy, for `record`. */
  part(given: unknown, radix?: number): string | ShownError {
    const value = force(given);
    const text = show(this.output, typeof value === "function" ? () => value : value, radix);
    return isError(value) ? { text, error: value } : text;
  }

  /**
   * A call of one of pino's methods. If the site has `keys`, the first argument is a literal with
   * those.
   */
  callAt(site: Site, ...args: unknown[]): void {
    const state = this[STATE];
    if (!state.admits(site.severity)) return;
    const statement = statementAt(site);
    if (site.keys === undefined || !literalCall(state, statement, args)) {
      pinoCall(state, statement, args);
    }
  }

  /** Starts a line. `level` is what the core's `admitLevel` gave, so `undefined` if it is off. */
  open(level: Level | undefined, site?: Site): Line {
    const state = this[STATE];
    if (level === undefined || !state.admits(level.level())) return SILENT_LINE;
    const statement = statementOf(level.level(), level.desc(), (level as Verbose).verbosity, site);
    return new LoggerLine(state, this.output, statement);
  }

  get output(): Output {
    const state = this[STATE];
    return (state.output ??= outputOf(state));
  }

  /**
   * Turns off the levels that the build has turned off, for uncompiled statements on this logger
   * and its children. It is called wherever the logger is handed to code that the compiler cannot
   * follow.
   */
  holdTo(lowest: number, named?: Record<string, boolean>): void {
    const state = this[STATE];
    if (sameLevels(state.ownBuildLevels, lowest, named)) return;
    state.ownBuildLevels = { lowest, named };
    if (state.hasChildren) repository.invalidate();
    else state.forget();
  }
}

/** The last error among the pieces becomes the line's `err`. */
function joinPieces(pieces: readonly unknown[], fields: FieldList): string {
  let text = "";
  let error: Error | undefined;
  for (const piece of pieces) {
    const shown = typeof piece === "object" && piece !== null ? (piece as ShownError) : undefined;
    text += shown ? shown.text : String(piece);
    error = shown?.error ?? error;
  }
  if (error) fields.offerError(error);
  return text;
}
