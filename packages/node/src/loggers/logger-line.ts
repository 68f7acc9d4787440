import { LineBuilder } from "@tacet/core/line";
import { attempt } from "@tacet/core/show";
import { deliver } from "./delivery.js";
import type { Data } from "../event.js";
import type { Logger } from "./logger.js";
import { fieldData, isSimple } from "../values/snapshot.js";
import { noFields, type Shape, type Statement } from "./statement.js";

/** A line on a logger. Unlike the core's, it keeps its fields apart from its text. */
export class LoggerLine extends LineBuilder {
  declare private readonly logger: Logger;
  declare private readonly statement: Statement;
  declare private shape: Shape;
  declare private readonly values: Data[];

  constructor(logger: Logger, statement: Statement) {
    super(logger.output, statement.severity, "");
    this.logger = logger;
    this.statement = statement;
    this.shape = noFields();
    this.values = [];
  }

  override field(key: string, given: unknown): this {
    if (!this.output) return this;
    const value = typeof given === "function" ? attempt(given as () => unknown) : given;
    const { policy } = this.logger.scope();
    const name = typeof key === "string" ? key : String(key);
    this.values.push(
      isSimple(value) && policy.redactions.length === 0 && !policy.serializers
        ? value
        : fieldData(policy, name, value),
    );
    this.shape = this.shape.with(name);
    return this;
  }

  override endl(): void {
    if (this.output)
      deliver(this.logger.scope(), this.statement, this.shape, this.values, this.text);
  }
}

/** Its methods are empty so that the engine inlines them, and then drops the work of their arguments. */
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
