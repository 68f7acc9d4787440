import { expect, test } from "vitest";
import { effectOf } from "../../../../test/support/snippets.js";

// Each row is a program, and why its last expression must run.
test.for([
  ['const A = /a/; A.test("a")', "none"],
  ['/a/g.test("a")', "none"],
  ['const A = /a/g; A.test("a")', "changes an object"],
  ['const A = /a/g; "a".replace(A, "")', "none"],
  ['const A = /a/g; A.exec("aa"); "a".replace(A, "")', "changes an object"],
  [
    'const first = () => RegExp.$1; /(a)/.test("a")',
    "sets RegExp.$1 and its kin, which the program reads",
  ],
])("%s: %s", ([snippet, effect]) => {
  expect(effectOf(snippet)).toBe(effect);
});
