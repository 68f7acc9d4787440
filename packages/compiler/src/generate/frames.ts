// Interned lines: their constant parts go into the table, and their code writes a frame.
import { targetNamed } from "@tacet/targets";
import { createUnit, type Entry, frameSource, type Part, type Unit } from "@tacet/wire";
import { functionName, lineOf } from "../analyze/syntax.js";
import { type Draft, type Piece, type Slot, slotsOf } from "../decide/draft.js";
import type { Route } from "../decide/routes.js";
import type { Options } from "../options.js";
import type { KnownLevel } from "../policy.js";
import type { ts } from "../typescript.js";
import { call, type Code, literal } from "./code.js";
import { outputCode } from "./routes.js";
import type { Scope } from "./scope.js";
import { concatenation, valueCode } from "./text.js";

const travelsBare = ({ kind }: Slot): boolean => kind === "number" || kind === "boolean";

function partOf(piece: Piece): Part {
  if (typeof piece === "string") return piece;
  return travelsBare(piece) ? { radix: piece.radix } : {};
}

/** The interned statements of one file. */
export class Frames {
  private readonly entries: Entry[] = [];
  private finished: Unit | undefined;

  constructor(
    private readonly scope: Scope,
    private readonly options: Pick<Options, "checksum" | "target">,
  ) {}

  /** Ask for it only once the whole file has been generated. */
  get unit(): Unit | undefined {
    if (!this.entries.length) return undefined;
    const checksum = !!this.options.checksum;
    return (this.finished ??= createUnit(this.scope.path, this.entries, { checksum }));
  }

  /** Moves a line's constant parts into the table. It gives what is left for the frame: the id and the values. */
  add(route: Route, level: KnownLevel, draft: Draft, node: ts.Node): Code[] {
    const { scope } = this;
    const id = this.entries.length;
    this.entries.push({
      line: lineOf(node),
      func: functionName(node),
      level: level.name,
      severity: level.severity,
      desc: level.desc,
      parts: draft.pieces.map(partOf),
      fields: draft.fields.map(({ key, value }) =>
        "constant" in value ? { key, value: value.constant } : { key },
      ),
    });
    const frameValue = (slot: Slot): Code => {
      if (travelsBare(slot)) return valueCode(slot);
      const quote = scope.helper(targetNamed(this.options.target).frames.quote);
      return call(quote, concatenation(scope, route, [slot]));
    };
    return [literal(id), ...slotsOf(draft).map(frameValue)];
  }

  /** Moves some words of a console call into the table, and gives their id. */
  addConsoleText(level: KnownLevel, parts: readonly Part[], call: ts.Node): number {
    const { name, severity } = level;
    const place = { line: lineOf(call), func: functionName(call) };
    return (
      this.entries.push({ ...place, level: name, severity, desc: "", parts, console: true }) - 1
    );
  }

  /** Writes a frame with `console.log`. */
  printed(values: Code[]): Code {
    const { scope } = this;
    const body = (): string => {
      const frame = this.source();
      const line = this.options.checksum ? `${scope.helper("seal")}(${frame})` : frame;
      return `${scope.consoleLog(scope.source)}(${line});`;
    };
    return call(scope.function("log", body), ...values);
  }

  /** The frame as a line for an output that has admitted it. */
  line(route: Route, severity: Code, values: Code[]): Code {
    const { scope } = this;
    const makeFrame = scope.function("frame", () => `return ${this.source()};`);
    const frame = call(makeFrame, ...values);
    if (!this.options.checksum) return frame;
    return call(scope.helper("seal"), frame, outputCode(scope, route), severity);
  }

  private source(): string {
    return frameSource(this.unit as Unit, targetNamed(this.options.target).frames.values);
  }
}
