import type { NeedsMixin } from "./values.js";

/**
 * Something to put that changes how a line is written, such as `hex`, and is not a value.
 * @tacet manipulator
 */
export class Manipulator<Kind extends string = string> {
  declare readonly needsMixin: Kind;
  declare readonly radix: number;
  declare readonly text: string;

  constructor(radix: number, text: string) {
    this.radix = radix;
    this.text = text;
  }
}

/** The manipulators that set a number base. */
export type Base = Manipulator<"hex" | "oct" | "bin" | "dec">;

/** Integers after it, to the end of the line, are written as `0xff`. */
export const hex: Manipulator<"hex"> = /*#__PURE__*/ new Manipulator(16, "");
/** Integers after it, to the end of the line, are written as `0o377`. */
export const oct: Manipulator<"oct"> = /*#__PURE__*/ new Manipulator(8, "");
/** Integers after it, to the end of the line, are written as `0b101`. */
export const bin: Manipulator<"bin"> = /*#__PURE__*/ new Manipulator(2, "");
/** Back to decimal. */
export const dec: Manipulator<"dec"> = /*#__PURE__*/ new Manipulator(10, "");
/** A tab character. */
export const tab: Manipulator<"tab"> = /*#__PURE__*/ new Manipulator(0, "\t");
/** The statement's `file:line`, from the compiler. Without the compiler it prints `?:?`. */
export const here: Manipulator<"here"> = /*#__PURE__*/ new Manipulator(0, "?:?");

/** Whether a value takes up no room, so that automatic spacing passes over it. */
export function isColor(value: unknown): boolean {
  return !!value && (value as NeedsMixin).needsMixin === "Colorizer";
}

/**
 * An integer as a JavaScript literal in base 2, 8 or 16. Other numbers have no such literal, and
 * stay decimal.
 */
export function inBase(n: number, radix: number): string {
  // Tests for a fraction in a way that also catches NaN, null and whatever else untyped code
  // passes.
  if (n - (n % 1) !== n) return "" + n;
  return (
    (n < 0 ? "-0" : "0") +
    (radix > 8 ? "x" : radix > 2 ? "o" : "b") +
    (n < 0 ? -n : n).toString(radix)
  );
}
