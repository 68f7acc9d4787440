// Interned lines: their constant parts go into the table, and their code writes a frame.
import { type FrameCode, targetNamed } from "@tacet/targets";
import {
  createUnit,
  type Entry,
  type EntryPart,
  frameSource,
  SEAL_VERSION,
  type Unit,
  type ValueSlot as TableSlot,
} from "@tacet/wire";
import { functionName, lineOf } from "../analyze/syntax.js";
import { type Draft, type Piece, type DraftSlot, slotsOfDraft } from "../decide/draft.js";
import type { PlannedLine } from "../decide/line.js";
import type { Route } from "../decide/routes.js";
import type { Options } from "../options.js";
import type { KnownLevel } from "../policy.js";
import type { ts } from "../typescript.js";
import { call, type Code, literal } from "./code.js";
import { outputCode } from "./routes.js";
import type { Prelude } from "./prelude.js";
import { variableBeside } from "./stack-names.js";
import { concatenation, rendered, valueCode } from "./text.js";

const travelsBare = ({ kind }: DraftSlot): boolean => kind === "number" || kind === "boolean";

function slotInTable(slot: DraftSlot): TableSlot {
  const isSpelledByHost = travelsBare(slot) || (!!slot.sentAs && slot.sentAs !== "json");
  return { radix: isSpelledByHost ? slot.radix : undefined, as: slot.sentAs };
}

const partOf = (piece: Piece): EntryPart =>
  typeof piece === "string" ? piece : slotInTable(piece);

/** The interned statements of one file. */
export class FrameTable {
  private readonly entries: Entry[] = [];
  private finished: Unit | undefined;

  constructor(
    private readonly prelude: Prelude,
    private readonly options: Pick<Options, "checksum" | "target">,
  ) {}

  /** Ask for it only once the whole file has been generated. */
  get unit(): Unit | undefined {
    if (!this.entries.length) return undefined;
    const checksum = !!this.options.checksum && SEAL_VERSION;
    return (this.finished ??= createUnit(this.prelude.path, this.entries, { checksum }));
  }

  /**
   * Moves a line's constant parts into the table. It gives what is left for the frame: the id and
   * the values.
   */
  add(route: Route, level: KnownLevel, draft: Draft, node: ts.Node): Code[] {
    const id = this.entries.length;
    this.entries.push({
      line: lineOf(node),
      func: functionName(node),
      level: level.name,
      severity: level.severity,
      desc: level.desc,
      parts: draft.pieces.map(partOf),
      fields: draft.fields.map(({ key, value }) =>
        "constant" in value ? { key, value: value.constant } : { key, as: value.sentAs },
      ),
    });
    return [literal(id), ...slotsOfDraft(draft).map((slot) => this.sent(route, slot))];
  }

  /** A value as it goes into a frame. */
  sent(route: Route, slot: DraftSlot): Code {
    const { prelude } = this;
    const { quote, pack } = this.code;
    // A slot with `sentAs` and no rendering is a variable that already holds the packed value.
    if (travelsBare(slot) || (slot.sentAs && !slot.rendering)) return valueCode(slot);
    if (slot.sentAs === "json") return rendered(prelude, route, slot);
    if (slot.sentAs && pack) return call(prelude.helper(pack), valueCode(slot));
    return call(prelude.helper(quote), concatenation(prelude, route, [slot]));
  }

  /** Moves some words of a console call into the table, and gives their id. */
  addConsoleText(level: KnownLevel, parts: readonly EntryPart[], call: ts.Node): number {
    const { name, severity } = level;
    const place = { line: lineOf(call), func: functionName(call) };
    return (
      this.entries.push({ ...place, level: name, severity, desc: "", parts, console: true }) - 1
    );
  }

  /** Writes a frame with `console.log`. */
  printed(values: Code[]): Code {
    const { prelude } = this;
    const seal = this.options.checksum ? prelude.helper(this.code.seals.oneCounter) : undefined;
    const body = (): string => {
      const line = seal ? `${seal}(${this.source()})` : this.source();
      return `${prelude.consoleLog(prelude.source)}(${line});`;
    };
    return call(prelude.function("log", body), ...values);
  }

  /** The frame as a line for an output that has admitted it. */
  line({ route, isSoleOutput }: PlannedLine, severity: Code, values: Code[]): Code {
    const { prelude } = this;
    const makeFrame = prelude.function("frame", () => `return ${this.source()};`);
    const frame = call(makeFrame, ...values);
    if (!this.options.checksum) return frame;
    if (isSoleOutput) return call(prelude.helper(this.code.seals.oneCounter), frame);
    const seal = prelude.helper(this.code.seals.byOutput);
    const { applied } = route;
    if (!applied) return call(seal, frame, outputCode(prelude, route), severity);
    // Only an output object can hold lines back. A stack that has none is known by its `write`
    // function.
    if (!applied.remainder)
      return call(seal, frame, variableBeside(prelude, applied.owner, "write"));
    return call(seal, frame, variableBeside(prelude, applied.owner, "object"), severity);
  }

  private get code(): FrameCode {
    return targetNamed(this.options.target).frames;
  }

  private source(): string {
    return frameSource(this.unit as Unit, this.code.values);
  }
}
