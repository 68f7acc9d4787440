import fc from "fast-check";
import { expect, test } from "vitest";
import { Problems } from "../problems.js";
import { parseJsonNodes } from "./syntax.js";

const plain = ({ value }) =>
  value instanceof Map
    ? Object.fromEntries([...value].map(([key, node]) => [key, plain(node)]))
    : Array.isArray(value)
      ? value.map(plain)
      : value;
const parse = (text) => plain(parseJsonNodes(text, new Problems("f")));

test("it agrees with JSON.parse", () => {
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 5, stringUnit: "binary" }), fc.nat(3), (value, indent) => {
      const text = JSON.stringify(value, null, indent);
      expect(parse(text)).toEqual(JSON.parse(text));
    }),
    { seed: 7, numRuns: 300 },
  );
});

test("comments and trailing commas are allowed", () => {
  expect(parse('// a\n{ /* b */ "a": [1, "//",], }')).toEqual({ a: [1, "//"] });
});

test.each([
  ['{\n"a": 1\n"b": 2}', 'f:3: malformed JSON: expected "," or "}"'],
  ["{\na: 1}", "f:2: malformed JSON: expected a key in double quotes"],
  ['{\n"a": "b\n}', "f:2: malformed JSON: a string has no closing quote"],
  ['{\n"a": "C:\\logs"}', "f:2: malformed JSON: the string"],
  ['{\n"a": [\n\n', "f:2: malformed JSON: expected a value, but the text ends"],
  ["{}\n{}", "f:2: malformed JSON: expected the end of the text"],
])("%j is refused", (text, message) => {
  expect(() => parse(text)).toThrow(message);
});
