import { type DecodedProblem, problem } from "./items.js";
import { type Frame, readFrame } from "./read-frame.js";
import { hasSeal } from "./read-seal.js";
import type { Table } from "./read-table.js";
import { fillIn } from "./record.js";
import { Sequence } from "./sequence.js";
import { escapeForMessage } from "./terminal.js";
import { sameUnit, TAG_LENGTH, type Unit, valueSlotsOf } from "./unit.js";

const MAX_QUOTED = 200;

/** The marker, the tag and the longest id. */
const MAX_HEAD_LENGTH = 1 + TAG_LENGTH + 9;

const BEFORE_MARKER = /(?=\x1e)/;

const TAGS = new RegExp(`(?=([\\w-]{${TAG_LENGTH}})\\d)`, "g");

/**
 * What a marker and the rest of its line turned out to be. With neither a record nor a problem, it
 * is plain text.
 */
export interface FrameOutcome {
  readonly problems: readonly DecodedProblem[];
  readonly record?: ReturnType<typeof fillIn>;
  /** What follows the record's frame. */
  readonly rest?: string;
  /** Set if the frame is of a console call, so that all on its line is the message. */
  readonly isConsole?: boolean;
}

const excerpt = (text: string): string =>
  escapeForMessage(text.slice(0, MAX_QUOTED).replace(/^\x1e/, "")) +
  (text.length > MAX_QUOTED ? "..." : "");

/**
 * Looks frames up in the tables, and notices the ones that are damaged, lost or from another build.
 */
export class FrameInterpreter {
  private readonly units = new Map<string, { unit: Unit; table: string }>();
  private readonly sequence = new Sequence();
  private readonly anySealed: boolean;
  private readonly names: string;

  constructor(tables: readonly Table[]) {
    for (const { name, units } of tables) {
      for (const unit of units) {
        const other = this.units.get(unit.tag);
        if (other && !sameUnit(other.unit, unit)) {
          throw new Error(
            `${other.table} and ${name} by chance give the tag ${unit.tag} to different statements. Decode with one at a time.`,
          );
        }
        this.units.set(unit.tag, { unit, table: name });
      }
    }
    this.anySealed = [...this.units.values()].some(({ unit }) => unit.checksum);
    this.names =
      tables.length === 1 ? escapeForMessage((tables[0] as Table).name) : "any of the tables";
  }

  /**
   * @param text From a marker to the end of its line, without the line end.
   * @param ended Whether a line end came, rather than another marker or the end of the input.
   */
  interpret(text: string, ended: boolean): FrameOutcome {
    const [first = "", ...others] = text.split(BEFORE_MARKER);
    const outcome = this.interpretFrame(first, ended || others.length > 0);
    const problems = [...outcome.problems];
    let rest = outcome.rest ?? "";
    for (const [index, other] of others.entries()) {
      const next = this.interpretFrame(other, ended || index < others.length - 1);
      problems.push(...next.problems);
      rest += next.record ? next.record.text + next.rest : other;
    }
    return { ...outcome, problems, rest };
  }

  /**
   * Whether text starts with a frame of a console call, which more frames may follow on its line.
   */
  startsConsoleLine(text: string): boolean {
    const frame = readFrame(text.slice(0, MAX_HEAD_LENGTH), () => ({}));
    return !!frame && !!this.units.get(frame.tag)?.unit.entries[frame.id]?.console;
  }

  private interpretFrame(text: string, ended: boolean): FrameOutcome {
    const frame = readFrame(text, (tag, id) => {
      const unit = this.units.get(tag)?.unit;
      return { unit, entry: unit?.entries[id] };
    });
    if (!frame)
      return {
        problems:
          hasSeal(text) || (!ended && text.length <= TAG_LENGTH + 1) ? [this.damaged(text)] : [],
      };

    const lost = frame.place ? this.sequence.missedBefore(frame.place) : 0;
    const problems = lost
      ? [problem("lost", `${lost} ${lost === 1 ? "frame was" : "frames were"} lost here`, lost)]
      : [];
    const unit = this.units.get(frame.tag)?.unit;
    if (!unit && frame.seal !== "broken") {
      const message = `table mismatch: the tag ${frame.tag} is not in ${this.names}, so this frame is from another build: ${excerpt(text)}`;
      return { problems: [...problems, problem("mismatch", message)] };
    }
    const entry = unit?.entries[frame.id];
    const rest = text.slice(frame.length);
    if (
      !entry ||
      frame.tokens.length < valueSlotsOf(entry).length ||
      !isWhole(frame, unit, rest, ended)
    ) {
      return { problems: [...problems, this.damaged(text)] };
    }
    return {
      problems,
      record: fillIn(entry, unit.file, frame.tokens),
      rest,
      isConsole: entry.console,
    };
  }

  /**
   * A sealed frame that has lost its marker looks like plain text, but its tag and seal give it
   * away.
   */
  findUnmarkedFrame(line: string): DecodedProblem[] {
    if (!this.anySealed || !hasSeal(line)) return [];
    for (const [, tag] of line.matchAll(TAGS))
      if (this.units.get(tag as string)?.unit.checksum) return [this.damaged(line)];
    return [];
  }

  damaged(text: string, why = "damaged frame"): DecodedProblem {
    this.sequence.noteDamage();
    return problem("damaged", `${why}: ${excerpt(text)}`);
  }
}

function isWhole(frame: Frame, unit: Unit, rest: string, ended: boolean): boolean {
  if (unit.checksum) return frame.seal === "good";
  const last = frame.tokens.at(-1);
  if (last?.isClosed) return true;
  // A bare value has no end of its own: 18 may be what is left of 182, and no value at all what is
  // left of "text".
  if (!ended && !/[ \x1b]/.test(rest)) return false;
  return !(last && last.value === undefined ? /^[\w"-]/ : /^[\w"]|^[,.][\w"-]/).test(rest);
}
