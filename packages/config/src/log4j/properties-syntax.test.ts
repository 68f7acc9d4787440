import fc from "fast-check";
import { expect, test } from "vitest";
import { Problems } from "../problems.js";
import { parseProperties } from "./properties-syntax.js";

const parse = (text) =>
  [...parseProperties(text, new Problems("f"))].map(([key, { value }]) => [key, value]);

test.each([
  [
    "a=1\nb:2\nc 3\nd\t = \t4\ne\nf==5\ng : = 6",
    { a: "1", b: "2", c: "3", d: "4", e: "", f: "=5", g: "= 6" },
  ],
  ["# a=1\n  ! b=2\nc=3 # kept", { c: "3 # kept" }],
  ["a=1, \\\n     2, \\\n\t#3", { a: "1, 2, #3" }],
  ["ke\\\n  y=1", { key: "1" }],
  ["a=1\\\\\nb=2", { a: "1\\", b: "2" }],
  ["a=1\\\n\nb=2\\", { a: "1", b: "2" }],
  ["# not continued \\\na=1", { a: "1" }],
  ["a\\ b\\=c\\:d=\\t\\n\\r\\f\\u00e9\\q", { "a b=c:d": "\t\n\r\féq" }],
  ["a=1\na=2", { a: "2" }],
  ["a=1  \t\nb=2\\ \nc=3\\u0020  ", { a: "1", b: "2 ", c: "3 " }],
  ["a=INFO, \\  \n  A  \nb=2", { a: "INFO, A", b: "2" }],
])("%j", (text, expected) => {
  expect(Object.fromEntries(parse(text))).toEqual(expected);
});

test("an entry has the line on which it starts", () => {
  expect(
    [...parseProperties("\na=\\\n1\n#\nb=2", new Problems("f")).values()].map(({ line }) => line),
  ).toEqual([2, 5]);
});

test("a malformed escape is refused with its line", () => {
  expect(() => parse("a=1\nb=C:\\users\\me")).toThrow(
    /^f:2: "\\users" is a malformed \\uXXXX escape/,
  );
});

test("whatever is escaped, and then broken over lines, reads back", () => {
  const unit = (char) =>
    /[a-z]/.test(char)
      ? char
      : /[=:#!\\]/.test(char)
        ? `\\${char}`
        : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const text = fc.string({
    unit: fc.oneof(
      fc.constantFrom(..."abu=:#!\\ \t\n"),
      fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
    ),
  });
  const entries = fc.uniqueArray(fc.tuple(text.filter(Boolean), text), {
    selector: ([key]) => key,
  });
  fc.assert(
    fc.property(
      entries,
      fc.constantFrom("=", " : ", "\t"),
      fc.constantFrom("", "\\\n   "),
      (pairs, separator, joint) => {
        const spell = (each) => each.split("").map(unit).join(joint);
        expect(
          parse(pairs.map(([key, value]) => spell(key) + separator + spell(value)).join("\n")),
        ).toEqual(pairs);
      },
    ),
    { seed: 7, numRuns: 200 },
  );
});
