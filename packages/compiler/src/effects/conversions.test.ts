import { expect, test } from "vitest";
import { effectOf } from "../../../../test/support/snippets.js";

// Each row is a program, and why its last expression must run.
test.for([
  ['const p = { toString: () => "p" }; `${p}` + p + String(p)', "none"],
  ['let n = 0; const p = { toString: () => "p" + n++ }; `${p}`', "has an effect"],
  ["let n = 0; const p = { valueOf: () => n++ }; +p", "has an effect"],
  ['let n = 0; const p = { [Symbol.toPrimitive]: () => n++ }; "at " + p', "has an effect"],
  ["let n = 0; const p = { toJSON: () => n++ }; JSON.stringify(p)", "has an effect"],
  ['let n = 0; const p = { toString: () => "p" + n++ }; "at " + n', "none"],
  ["declare const encode: () => string; const p = { toString: () => encode() }; `${p}`", "none"],
  ["declare const id: { toString(): string }; id.toString()", "none"],
  [
    'let n = 0; class Id { toString() { return "" + n++; } } declare const id: any; id.toString()',
    "has an effect",
  ],
])("%s: %s", ([snippet, effect]) => {
  expect(effectOf(snippet)).toBe(effect);
});
