import fc from "fast-check";
import { expect, test } from "vitest";
import { jsonText } from "../layouts/text.js";
import { ByteBuffer } from "./byte-buffer.js";
import { JsonWriter } from "./json-writer.js";
import { PLAIN_POLICY } from "./policy.js";
import { snapshot } from "./snapshot.js";
import { Walker } from "./walker.js";

function written(value) {
  const out = new ByteBuffer();
  new Walker(PLAIN_POLICY, new JsonWriter(out)).root(value);
  return out.takeText();
}

test("strings are escaped as JSON.stringify does it, whatever their length", () => {
  const ascii = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom("a", " ", "~", "!", "#", "[", "]") },
    fc.nat(127).map((code) => String.fromCharCode(code)),
  );
  const other = fc.constantFrom(
    "é",
    "\x80",
    "\x9f",
    "\xa0",
    "世",
    "\u2028",
    "😀",
    "\ud800",
    "\udc00",
  );
  const unit = fc.constantFrom(ascii, fc.oneof(ascii, other));
  const text = unit.chain((each) => fc.string({ unit: each, maxLength: 150, size: "max" }));
  fc.assert(
    // Long strings are written in parts of 4096.
    fc.property(text, fc.constantFrom(0, 0, 4090), (end, padding) => {
      const whole = "x".repeat(padding) + end;
      expect(written(whole)).toBe(jsonText(whole));
    }),
    { seed: 11, numRuns: 600 },
  );
});

test.each(["\0", "\n", '"', "😀", "x😀"])("a long run of %j is whole", (unit) => {
  const text = unit.repeat(10_000);
  expect(written(text)).toBe(JSON.stringify(text));
});

test("numbers are spelled as JSON.stringify spells them", () => {
  const decimal = fc.tuple(fc.integer(), fc.constantFrom(1, 10, 100, 1000, 1e4));
  const number = fc.oneof(
    fc.double(),
    fc.maxSafeInteger(),
    decimal.map(([n, scale]) => n / scale),
  );
  fc.assert(
    fc.property(number, (n) => written(n) === JSON.stringify(n)),
    { seed: 12, numRuns: 3000 },
  );
});

test("the bytes of any value are those of its copy", () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withNullPrototype: true,
    withBoxedValues: true,
    withSparseArray: true,
  });
  fc.assert(
    fc.property(anything, (value) => {
      const wrapped = [value, new Error("outer", { cause: value })];
      const [direct, copied] = [written(wrapped), jsonText(snapshot(PLAIN_POLICY, wrapped))];
      expect([JSON.parse(direct), direct.length]).toEqual([JSON.parse(copied), copied.length]);
    }),
    { seed: 13, numRuns: 200 },
  );
});

test("an object whose keys cannot be listed becomes a placeholder, with none of it left over", () => {
  const ownKeys = () => JSON.parse("{");
  function* entries() {
    yield ["a", 1];
    throw new Error("no");
  }
  const broken = Object.assign(new Map(), { entries });
  expect(written({ a: new Proxy({}, { ownKeys }), b: broken, c: 1 })).toBe(
    '{"a":"[Unreadable]","b":"[Unreadable]","c":1}',
  );
});

test("a key's text is right whether it repeats or changes", () => {
  const rows = [..."aaabbaaac", "", ""].map((k) => ({ k, list: ["a", k], é: k.repeat(3) + "\n" }));
  expect(written(rows)).toBe(JSON.stringify(rows));
});

test("keys are right long after the cache of them is full", () => {
  const value = Object.fromEntries(Array.from({ length: 5000 }, (_, i) => [`key"${i}`, i]));
  expect([written(value), written(value)]).toEqual(Array(2).fill(JSON.stringify(value)));
});
