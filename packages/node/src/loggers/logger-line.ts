import { bin, dec, here, hex, oct, type Output, tab } from "@tacet/core";
import { attempt, force, LineBuilder, Manipulator } from "@tacet/core/shared";
import type { StatementInfo } from "../record.js";
import { isError, isInstance } from "../values/kinds.js";
import { COPIED } from "../values/policy.js";
import { fieldData } from "../values/snapshot.js";
import { deliver, deliverFields } from "./delivery.js";
import { FieldList } from "./field-list.js";
import type { LoggerState } from "./logger-state.js";

/** Turns a manipulator of another copy of tacet, such as a library's `hex`, into this copy's. */
function asOurs(value: object): unknown {
  const { radix, text } = value as Manipulator;
  if (radix === undefined || value instanceof Manipulator) return value;
  if (!isInstance(value) || Object.keys(value).length !== 2) return value;
  const all = [hex, oct, bin, dec, tab, here];
  return all.find((ours) => ours.radix === radix && ours.text === text) ?? value;
}

/** A line on a logger. Unlike the core's, it keeps its fields apart from its text. */
export class LoggerLine extends LineBuilder {
  declare private readonly logger: LoggerState;
  declare private readonly statement: StatementInfo;
  declare private readonly list: FieldList;
  /** The last error that was put, of which the text shows only the name and the message. */
  declare private error: Error | undefined;

  constructor(logger: LoggerState, output: Output, statement: StatementInfo) {
    super(output, statement.severity, "");
    this.logger = logger;
    this.statement = statement;
    this.list = new FieldList();
    this.error = undefined;
  }

  override put(given: unknown): this {
    if (!this.output) return this;
    if (typeof given !== "object" && typeof given !== "function") return super.put(given);
    const value = force(given);
    if (isError(value)) this.error = value;
    if (typeof given === "function") return super.put(() => value);
    return super.put(value && attempt(() => asOurs(value)));
  }

  override field(key: string, given: unknown): this {
    if (!this.output) return this;
    const value = force(given);
    const { policy, scope } = this.logger.current();
    const name = String(key);
    // A formatter must see the values themselves, so with one they are copied at the end.
    const data = scope.style.formatLog ? value : fieldData(policy, name, value);
    if (data !== undefined || value === undefined) this.list.set(name, data);
    return this;
  }

  override endl(): void {
    if (!this.output) return;
    const { list, error, statement, text } = this;
    const logger = this.logger.current();
    if (logger.scope.style.formatLog) {
      if (error) list.offerError(error);
      return deliverFields(logger, statement, text, list);
    }
    if (error && !list.keys.includes("err")) this.field("err", error);
    deliver(logger, statement, text, list.keys, list.values, COPIED);
  }
}

/**
 * Its methods are empty so that the engine inlines them, and then drops the work of their
 * arguments.
 */
class SilentLine extends LineBuilder {
  override put(): this {
    return this;
  }

  override field(): this {
    return this;
  }

  override endl(): void {}
}

/** Every line that is not written, since such a line has nothing to remember. */
export const SILENT_LINE: LineBuilder = /*#__PURE__*/ new SilentLine(false, 0, "");
