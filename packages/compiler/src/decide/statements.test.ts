import { expect, test } from "vitest";
import { decisionsFor } from "../../../../test/support/snippets.js";

function summaryOf(source, options) {
  const [{ kind, reason }] = decisionsFor(`declare const f: any; ${source}`, options).decisions;
  return reason ? `${kind}: ${reason}` : kind;
}

test.for([
  ["emit<Debug>().put(f()).endl();", { level: "info" }, "removed"],
  ["emit<Debug>().put(1).endl();", { level: "info", enable: "Debug" }, "fused"],
  ["emit<Debug>().put(1).endl();", { intern: "table.json" }, "interned"],
  ["emit(f.level).put(1).endl();", { intern: "table.json" }, "fused"],
  ["emit(f.level).put(f()).endl();", { level: "off" }, "removed"],
  ["emit().field(f.key, 1).endl();", {}, "builder: the key of a field is not a constant"],
  [
    "emit().put(f()).when(f.ok).endl();",
    {},
    "builder: a condition follows a value that it could change",
  ],
  ["f(emit().put(1));", {}, "builder: its line is passed on"],
  ["const line = emit(); line.put(1); line.endl();", {}, "fused"],
  [
    "const line = emit(); line.when(f.ok); line.endl();",
    {},
    "builder: its line is built over several statements",
  ],
])("%s with %j is %s", ([source, options, summary]) => {
  expect(summaryOf(source, options)).toBe(summary);
});
