import { expect, test } from "vitest";
import { compiled } from "../../../../test/support/snippets.js";

// Each row is a statement in some place, and the code with that statement off.
test.for([
  ["while (Math.random()) emit().endl();", "while (Math.random()) ;"],
  ["let n = 0; if (n) emit().put(n++).endl(); else n--;", "let n = 0; if (n) n++; else n--;"],
  ["let n = 0; if (n) emit().put(n++).put(n++).endl();", "let n = 0; if (n) { n++; n++; }"],
  [
    "let n = 0; export function f() { if (n) return emit().put(n++).endl(); }",
    "let n = 0; export function f() { if (n) { n++; return; } }",
  ],
  ["export const f = () => emit().endl();", "export const f = () => { };"],
  ["export const x = (emit().endl(), 1);", "export const x = ((1));"],
  [
    "let n = 0; export const x = emit().put(n++).endl();",
    "let n = 0; export const x = (n++, void 0);",
  ],
  [
    "let n = 0; if (n) check(n > 1); else n--;",
    'let n = 0; if (n) { if (!(n > 1)) throw Error("Check failed"); } else n--;',
  ],
  [
    'let n = 0; timed<Debug>("a", (mark) => { mark("b"); return n++; });',
    "let n = 0; (() => { return n++; })();",
  ],
])("%s", ([source, output]) => {
  expect(compiled(source, { level: "off" }).code).toBe(output.replace("(nothing)", ""));
});
