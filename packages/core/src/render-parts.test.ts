// Each part prints what the whole renderer prints, for the values of its type.
import fc from "fast-check";
import { expect, test } from "vitest";
import * as parts from "./render-parts.js";
import { render } from "./render.js";
import { show, showBy } from "./show.js";

const data = fc.jsonValue({ maxDepth: 2 });
const key = fc.oneof(fc.string(), fc.double(), fc.boolean());
const typed = fc.oneof(fc.uint8Array(), fc.float64Array(), fc.uint8Array().map(Buffer.from));

test.for([
  ["showMap", fc.array(fc.tuple(key, fc.option(data, { nil: undefined }))).map((e) => new Map(e))],
  ["showSet", fc.array(data).map((items) => new Set(items))],
  ["showWithTypedArrays", fc.oneof(typed, fc.record({ id: data, bytes: fc.array(typed) }))],
  ["showOptional", fc.option(fc.array(data), { nil: undefined })],
  ["showError", fc.oneof(fc.string().map(TypeError), fc.string(), fc.constant(undefined))],
])("%s", ([name, values]) => {
  const property = fc.property(values, (value) => {
    expect(parts[name](value)).toBe(showBy(render, value));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a conversion that throws becomes a placeholder", () => {
  expect(parts.showConverted(null, (value) => value.toLog())).toBe("[Unreadable]");
});

test.for([255, -1.5, "255", () => 255, [255]])("%o in a base", (value) => {
  const inHex = showBy(render, parts.inBaseIfNumber(value, 16));
  expect(inHex).toBe(show({ format: render, write() {} }, value, 16));
});
