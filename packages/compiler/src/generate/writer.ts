import { isKnown, type StatementLevel } from "../analyze/levels.js";
import type { Destination } from "../analyze/statements.js";
import { isReference } from "../analyze/syntax.js";
import { isPrimitive } from "../analyze/values.js";
import type { KnownLevel } from "../policy.js";
import type { ts } from "../typescript.js";
import { admittedLevel, verbosityGate } from "./admission.js";
import { bound, call, type Code, joined, js, literal, operand } from "./code.js";
import type { Context } from "./context.js";
import { concatenation, type Draft, type Piece, rendered, type Slot, slotsOf } from "./draft.js";
import { isConsole, mayDecline, type Route, routeTo } from "./routes.js";
import { PREFIX } from "./scope.js";
import { siteOf } from "./site.js";

const LEVEL = `${PREFIX}level`;

export const both = (first: Code | undefined, second: Code | undefined): Code | undefined =>
  first && second ? js`${first} && ${second}` : (first ?? second);

export function stayPlain(context: Context, node: ts.Node, why: string): void {
  if (context.frames)
    context.note(
      "plain",
      node,
      `this statement is not interned, because ${why}.`,
      "Its text ships, and the decoder passes its line through.",
    );
}

/** Generates the parts of one line: whether it is written, and the writing. */
export class Writer {
  readonly route: Route;
  readonly known: KnownLevel | undefined;
  private readonly severity: Code;
  private readonly bindings: (readonly [string, Code])[];

  constructor(
    private readonly context: Context,
    private readonly node: ts.Node,
    private readonly destination: Destination,
    level: StatementLevel | { readonly code: Code },
  ) {
    this.route = routeTo(context, destination);
    this.bindings = [...this.route.bindings];
    if ("code" in level || !isKnown(level)) {
      this.bindings.push([
        LEVEL,
        admittedLevel(context, "code" in level ? level.code : operand(level.expression)),
      ]);
      this.severity = `${LEVEL}.level()`;
    } else {
      this.known = level;
      this.severity = literal(level.severity);
    }
  }

  /** Whether `finish` puts the code into a function. */
  get encloses(): boolean {
    return this.bindings.length > 0;
  }

  /** Whether there is a `gate`. Asking for that would import what it needs. */
  get conditional(): boolean {
    return !this.known || !!this.known.verbosity || mayDecline(this.route.stack);
  }

  /** The condition that level and output put on the line, if any. */
  gate(): Code | undefined {
    const { context, route, known, severity } = this;
    const byLevel = known ? verbosityGate(context, known) : LEVEL;
    if (route.logger) return both(byLevel, js`${route.logger}.admits(${severity})`);
    return both(
      byLevel,
      mayDecline(route.stack)
        ? call(context.scope.helper("admit"), route.output(), severity)
        : undefined,
    );
  }

  /** The line with its gate. If nothing is gained by asking the output first, one helper asks and writes. */
  line(draft: Draft): Code {
    const { context, route, known } = this;
    const cheap = slotsOf(draft).every(
      (slot) => isPrimitive(slot) && (!slot.node || isReference(slot.node)),
    );
    if (cheap && known && !route.logger && mayDecline(route.stack) && !context.options.checksum) {
      return both(verbosityGate(context, known), this.deliver(draft, "write")) as Code;
    }
    return both(this.gate(), this.deliver(draft)) as Code;
  }

  /** Writes the line, which has passed its gate. */
  deliver(given: Draft, helper: "send" | "write" = "send"): Code {
    const [bindings, draft] = this.inSourceOrder(given);
    return bound(
      bindings,
      this.route.logger ? this.record(this.route.logger, draft) : this.write(draft, helper),
    );
  }

  /** The statement as a whole, from the code that `gate` and `deliver` went into. */
  finish(code: Code): Code {
    const whole = bound(this.bindings, code);
    const { destination } = this;
    return "optional" in destination && destination.optional
      ? js`${operand(destination.expression)} == null ? void 0 : ${whole}`
      : whole;
  }

  private write(draft: Draft, helper: "send" | "write"): Code {
    const { context, route, known, node } = this;
    const { frames, scope } = context;
    const inPieces = route.stack.layers.includes("WindowsColorizer") && draft.colored;
    const send = (line: Code): Code =>
      call(scope.helper(helper), route.output(), line, this.severity);
    if (frames && known && !inPieces) {
      const values = frames.add(context, route, known, draft, node);
      return isConsole(route.stack)
        ? frames.printed(context, values)
        : send(frames.line(context, route, this.severity, values));
    }
    stayPlain(
      context,
      node,
      known ? "the device sets its colors" : "its level is chosen when it runs",
    );
    const fields = draft.fields.flatMap(({ key, value }): Piece[] => [
      ` ${key}=`,
      "constant" in value ? `${value.constant}` : value,
    ]);
    const text = concatenation(context, route, [
      known?.desc ?? { code: `${LEVEL}.desc()`, kind: "string" },
      ...draft.pieces,
      ...fields,
    ]);
    return isConsole(route.stack)
      ? call(scope.isGlobal("console", node) ? "console.log" : scope.helper("print"), text)
      : send(text);
  }

  private record(logger: Code, { pieces, fields }: Draft): Code {
    const { context } = this;
    stayPlain(context, this.node, "it goes to a logger");
    const text = pieces.every((piece) => typeof piece === "string") ? pieces.join("") : undefined;
    const site = siteOf(context, this.node, this.known, {
      keys: fields.length ? fields.map(({ key }) => key) : undefined,
      text,
    });
    const values = fields.map(({ value }) =>
      "constant" in value ? literal(value.constant) : this.fieldValue(value),
    );
    return call(
      js`${logger}.record`,
      site,
      concatenation(context, this.route, pieces),
      ...(values.length ? [js`[${joined(values, ", ")}]`] : []),
    );
  }

  private fieldValue(slot: Slot): Code {
    return isPrimitive(slot) ? slot.code : call(this.context.scope.helper("force"), slot.code);
  }

  /** Fields are written after the text wherever they stand. Where that could show, all values are evaluated beforehand. */
  private inSourceOrder(draft: Draft): [[string, Code][], Draft] {
    const slots = slotsOf(draft);
    const position = (slot: Slot): number => slot.node?.pos ?? 0;
    const sorted = slots.toSorted((a, b) => position(a) - position(b));
    const acts = (slot: Slot): boolean =>
      !isPrimitive(slot) || !!(slot.node && this.context.effects.of(slot.node));
    if (!draft.fields.length || sorted.every((slot, i) => slot === slots[i]) || !slots.some(acts))
      return [[], draft];
    const raw = new Set(this.route.logger ? draft.fields.map(({ value }) => value) : []);
    const name = (slot: Slot): string => `${PREFIX}value${sorted.indexOf(slot)}`;
    const value = (slot: Slot): Code =>
      raw.has(slot)
        ? this.fieldValue(slot)
        : isPrimitive(slot)
          ? slot.code
          : rendered(this.context, this.route, slot);
    const named = (slot: Slot): Slot =>
      isPrimitive(slot) ? { ...slot, code: name(slot) } : { code: name(slot), kind: "primitive" };
    return [
      sorted.map((slot) => [name(slot), value(slot)]),
      {
        ...draft,
        pieces: draft.pieces.map((piece) => (typeof piece === "string" ? piece : named(piece))),
        fields: draft.fields.map(({ key, value }) => ({
          key,
          value: "code" in value ? named(value) : value,
        })),
      },
    ];
  }
}
