import { expect, test } from "vitest";
import { compiled } from "../../../../test/support/snippets.js";

// Each row is a program, and what is left of it with logging off.
test.for([
  ["declare const n: number; if (n > 2) emit<Debug>().put(n).endl();", "declare const n: number;"],
  [
    "declare const f: () => boolean; if (f()) emit<Debug>().endl();",
    "declare const f: () => boolean; if (f()) ;",
  ],
  ["for (const x of [1]) { const y = x * 2; emit<Debug>().put(y).endl(); }", "(nothing)"],
  ["for (let i = 0; i < 9; i++) emit<Debug>().put(i).endl();", "for (let i = 0; i < 9; i++) ;"],
  ["[1].forEach((x) => emit<Debug>().put(x).endl());", "(nothing)"],
  ['const debug = (text: string) => emit<Debug>().put(text).endl(); debug("secret");', "(nothing)"],
  [
    'const log = { debug(text: string) { emit<Debug>().put(text).endl(); } }; log?.debug("secret");',
    "(nothing)",
  ],
  [
    "const o = { hook() { emit<Debug>().endl(); } }; o.hook();",
    "const o = { hook() { } }; o.hook();",
  ],
  [
    "function idle() {} idle(); const unread = [1].map(String); if (unread) {}",
    "function idle() {} idle(); const unread = [1].map(String); if (unread) {}",
  ],
  [
    "function f(v: any) { const probe = v.x; emit<Debug>().endl(); } f(1);",
    "function f(v: any) { const probe = v.x; } f(1);",
  ],
  [
    "declare const a: any; if (emit.enabled<Debug>()) a(); else a(1);",
    "declare const a: any; { a(1); }",
  ],
  ["if (emit.enabled<Debug>()) { var late = 1; }", "if (false) { var late = 1; }"],
  ["declare const f: any; f() && emit().endl();", "declare const f: any; f();"],
  ["declare const f: any; f() ? emit().endl() : void 0;", "declare const f: any; f();"],
  ["declare const f: any; f(f() && emit().endl());", "declare const f: any; f(f() && (void 0));"],
  [
    "const o = new Proxy({ f(t: string) { emit().put(t).endl(); } }, {}); o.f('a');",
    "const o = new Proxy({ f(t: string) { } }, {}); o.f('a');",
  ],
])("%s", ([source, output]) => {
  expect(compiled(source, { level: "off" }).code).toBe(output.replace("(nothing)", ""));
});
