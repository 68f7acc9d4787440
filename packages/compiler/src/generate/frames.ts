import { createUnit, type Entry, frameSource, quoteName, type Unit } from "@tacet/wire";
import { functionName } from "../analyze/syntax.js";
import type { KnownLevel } from "../policy.js";
import type { ts } from "../typescript.js";
import { call, type Code } from "./code.js";
import { type Context, lineOf } from "./context.js";
import { concatenation, type Draft, type Slot, slotsOf } from "./draft.js";
import type { Route } from "./routes.js";

const travelsBare = ({ kind }: Slot): boolean => kind === "number" || kind === "boolean";

/** The interned statements of one file. */
export class Frames {
  private readonly entries: Entry[] = [];
  private finished: Unit | undefined;

  constructor(
    private readonly path: string,
    private readonly checksum: boolean,
  ) {}

  /** Complete only once the whole file has been generated. */
  get unit(): Unit | undefined {
    return this.entries.length
      ? (this.finished ??= createUnit(this.path, this.entries, { checksum: this.checksum }))
      : undefined;
  }

  /** Moves a line's constant parts into the table, and gives the arguments that are left for its frame: its id and values. */
  add(context: Context, route: Route, level: KnownLevel, draft: Draft, node: ts.Node): Code[] {
    const id = this.entries.length;
    this.entries.push({
      line: lineOf(node),
      func: functionName(node),
      level: level.name,
      severity: level.severity,
      desc: level.desc,
      parts: draft.pieces.map((piece) =>
        typeof piece === "string" ? piece : travelsBare(piece) ? { radix: piece.radix } : {},
      ),
      fields: draft.fields.map(({ key, value }) =>
        "constant" in value ? { key, value: value.constant } : { key },
      ),
    });
    const quoted = (slot: Slot): Code =>
      call(
        context.scope.helper(quoteName(context.options.target)),
        concatenation(context, route, [slot]),
      );
    return [
      `${id}`,
      ...slotsOf(draft).map((slot) => (travelsBare(slot) ? slot.code : quoted(slot))),
    ];
  }

  /** Writes a frame with `console.log`. */
  printed({ scope, source, options }: Context, values: Code[]): Code {
    const body = (): string => {
      const frame = frameSource(this.unit as Unit, options.target);
      return `${scope.isGlobal("console", source) ? "console.log" : scope.helper("print")}(${this.checksum ? `${scope.helper("seal")}(${frame})` : frame});`;
    };
    return call(scope.function("log", body), ...values);
  }

  /** The frame as a line for an output that has admitted it. */
  line({ scope, options }: Context, route: Route, severity: Code, values: Code[]): Code {
    const frame = call(
      scope.function("frame", () => `return ${frameSource(this.unit as Unit, options.target)};`),
      ...values,
    );
    return this.checksum ? call(scope.helper("seal"), frame, route.output(), severity) : frame;
  }
}
