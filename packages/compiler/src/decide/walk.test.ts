// A fault of the compiler's own is brought about by making one of its questions throw.
import { afterEach, expect, test, vi } from "vitest";
import { compiled } from "../../../../test/support/snippets.js";
import { Semantics } from "../analyze/semantics.js";

function failAt(text) {
  const { declarationOf } = Semantics.prototype;
  vi.spyOn(Semantics.prototype, "declarationOf").mockImplementation(function (node, depth) {
    if (node.getText() === text) throw new TypeError("no flags");
    return declarationOf.call(this, node, depth);
  });
}

afterEach(() => vi.restoreAllMocks());

test("in code that does not log, it leaves that code as it is and says where", () => {
  failAt("work");
  const { code, notes } = compiled("function work() {}\nwork();\nemit().endl();", { level: "off" });
  expect(code).toBe("function work() {} work();");
  expect(notes[0]).toMatchObject({ kind: "unread", place: { file: "main.ts", line: 3 } });
});

test("in a statement, it stops the build with the file and the line", () => {
  failAt("work");
  const source = "const work = () => 1;\nemit().put(work()).endl();";
  expect(() => compiled(source, { level: "off" })).toThrow(/^main.ts:3:1: tacet failed.*no flags/);
});
