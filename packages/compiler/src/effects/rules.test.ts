import { expect, test } from "vitest";
import { effectOf } from "../../../../test/support/snippets.js";

// Each row is a program, and why its last expression must run.
test.for([
  ["let n = 0; -n * 2 + (n > 1 ? 1 : 0)", "none"],
  ["let n = 0; () => n++", "none"],
  ["let n = 0; (class { field = n++; })", "none"],
  ["let n = 0; (class { static field = n++; })", "changes a variable"],
  ["await 1", "waits"],
  ['import("node:fs")', "cannot be seen into"],
  ["const fail = () => { throw new Error(); }; fail()", "has an effect"],
  ["let n = 0; const tag = (_: TemplateStringsArray) => n++; tag`a`", "has an effect"],
  ["let n = 0; emit.enabled<Debug>() && n++", "none"],
  ["let n = 0; emit.enabled<Debug>() ? 0 : n++", "changes a variable"],
  ["let n = 0; emit<Debug>().put(n).endl()", "none"],
  ["let n = 0; emit<Debug>().put(n++).endl()", "changes a variable"],
  ["check(true)", "throws if it fails"],
])("%s: %s", ([snippet, effect]) => {
  expect(effectOf(snippet)).toBe(effect);
});
