// On Node, against the whole renderer. test/devices/values.test.ts does the same on Espruino itself.
import fc from "fast-check";
import { expect, test } from "vitest";
import { showOnEspruino } from "./render-espruino.js";
import { render } from "./render.js";
import { showBy } from "./show.js";

const fail = () => {
  throw new Error("no");
};

class Named {
  constructor(private text) {}
  toString() {
    return this.text;
  }
}

class Holder {
  constructor(public held) {}
}

const { value: anyValue } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4, depthSize: "small" },
    fc.oneof(fc.string(), fc.double(), fc.boolean(), fc.constantFrom(null, undefined, fail)),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(fc.string({ maxLength: 2 }), tie("value"), { maxKeys: 3, noNullPrototype: true }),
    fc.oneof(fc.uint8Array(), fc.float32Array(), fc.date()),
    fc.string().map((text) => new Named(text)),
    fc.string().map((text) => new RangeError(text)),
    tie("value").map((held) => new Holder(held)),
    tie("value").map((cause) => new Error("outer", { cause })),
    tie("value").map((shown) => ({ secret: 1, toLog: () => shown })),
    tie("value").map((shown) => ({ toJSON: () => shown })),
    tie("value").map((shown) => () => shown),
    fc.constant(Object.defineProperty({ ok: 1 }, "bad", { get: fail, enumerable: true })),
    tie("value").map((held) => {
      const node = { held, next: [] };
      node.next.push(node);
      return node;
    }),
  ),
}));

test("it prints what the whole renderer prints", () => {
  const property = fc.property(anyValue, (value) => {
    expect(showOnEspruino(value)).toBe(showBy(render, value));
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test("it shows 32 levels whole, and stops after them", () => {
  const nest = (depth) => (depth ? [nest(depth - 1)] : 0);
  expect(showOnEspruino(nest(32))).toBe(render(nest(32)));
  expect(showOnEspruino(nest(99))).toBe(`${"[".repeat(33)}"[Too deep]"${"]".repeat(33)}`);
});

test("a value that always logs in turn ends", () => {
  const again = () => showOnEspruino(() => again());
  expect(showOnEspruino([{ toLog: again }])).toBe('["[Too deep]"]');
});
