import { after, callerCounter, type Counter, every, times } from "./counts.js";
import type { Severity } from "./levels.js";
import { here, isColor, Manipulator, tab } from "./manipulators.js";
import { show } from "./show.js";
import type { Lazy, Printable } from "./values.js";
import { type Admitted, send } from "./write.js";

/**
 * Matches only `unknown`, so that a caught error can be put, while a value of an unsuitable type
 * cannot.
 */
type Unknown<T> = unknown extends T ? T : never;

/**
 * A line that is being built. Nothing is written until `endl()`.
 * @tacet line
 */
export interface Line<Extra = never> {
  /** Adds a value, rendered now. A function is called only if the line is written. */
  put(value: Lazy<Printable | Extra> | Manipulator): Line<Extra>;
  put<T>(value: Unknown<T>): Line<Extra>;
  /** Adds ` key=value` after the text, or a key of its own in a structured layout. */
  field(key: string, value: Lazy<Printable | Extra>): Line<Extra>;
  field<T>(key: string, value: Unknown<T>): Line<Extra>;
  /** Writes the line only if `condition` is truthy. */
  when(condition: unknown): Line<Extra>;
  /** Writes the line on every `n`th hit of this statement. */
  every(n: number): Line<Extra>;
  /** Writes the line from hit `n + 1` of this statement on. */
  after(n: number): Line<Extra>;
  /** Writes the line on the first `n` hits of this statement. */
  times(n: number): Line<Extra>;
  /** Writes the line, whole. */
  endl(): void;
}

/**
 * Builds a line at run time. It defines what a statement means: compiled code must print the same.
 */
export class LineBuilder implements Line<unknown> {
  /** Falsy once the line is known not to be written. */
  declare protected output: Admitted;
  declare protected severity: Severity;
  declare protected text: string;
  declare private fields: string;
  declare private radix: number;
  declare private needsSpace: boolean;

  constructor(output: Admitted, severity: Severity, desc: string) {
    this.output = output;
    this.severity = severity;
    this.text = desc;
    this.fields = "";
    this.radix = 10;
    this.needsSpace = false;
  }

  put(value: unknown): this {
    const output = this.output;
    if (!output) return this;
    const steers = typeof value === "object" && value instanceof Manipulator;
    if (steers && value.radix) {
      this.radix = value.radix;
      return this;
    }
    const text = steers ? value.text : show(output, value, this.radix);
    if (output.spaced && !isColor(value)) {
      if (this.needsSpace && (value === here || !steers)) this.text += " ";
      this.needsSpace = value !== tab;
    }
    this.text += text;
    return this;
  }

  field(key: string, value: unknown): this {
    if (this.output) {
      const text = show(this.output, value);
      this.fields += " " + key + "=" + text;
    }
    return this;
  }

  when(condition: unknown): this {
    if (!condition) this.output = false;
    return this;
  }

  every(n: number, counter?: Counter): this {
    return this.when(every(this.output, counter || (this.output ? callerCounter() : {}), n));
  }

  after(n: number, counter?: Counter): this {
    return this.when(after(this.output, counter || (this.output ? callerCounter() : {}), n));
  }

  times(n: number, counter?: Counter): this {
    return this.when(times(this.output, counter || (this.output ? callerCounter() : {}), n));
  }

  endl(): void {
    send(this.output, this.text + this.fields, this.severity);
  }
}
