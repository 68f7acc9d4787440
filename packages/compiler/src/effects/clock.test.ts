import { expect, test } from "vitest";
import { effectOf } from "../../../../test/support/snippets.js";

// Each row is a program, and why its last expression must run.
test.for([
  ["const age = (since: number) => Date.now() - since; age(0)", "none"],
  ["const wait = (end: number) => { while (Date.now() < end); }; wait(1)", "has an effect"],
  [
    "const now = () => Date.now(); const wait = (end: number) => { for (;;) if (now() > end) return; }; wait(1)",
    "has an effect",
  ],
  [
    "const ages = (xs: number[]) => { for (let i = 0; i < xs.length; i++) xs[i] -= Date.now(); }; ages([])",
    "none",
  ],
])("%s: %s", ([snippet, effect]) => {
  expect(effectOf(snippet)).toBe(effect);
});
