import fc from "fast-check";
import { expect, test } from "vitest";
import { LineSplitter } from "./line-splitter.js";

test("lines come out the same however the bytes are cut, and one over the limit costs only itself", () => {
  const line = fc
    .string({ unit: "binary", maxLength: 12 })
    .map((text) => text.replaceAll("\n", ""));
  const property = fc.property(fc.array(line), fc.integer({ min: 1, max: 60 }), (lines, piece) => {
    const seen = [];
    const splitter = new LineSplitter(20, {
      line: (text) => seen.push(text),
      tooLong: () => seen.push(null),
    });
    const bytes = Buffer.from(lines.map((text) => text + "\n").join("") + "tail");
    for (let at = 0; at < bytes.length; at += piece) splitter.push(bytes.subarray(at, at + piece));
    expect(seen).toEqual(lines.map((text) => (Buffer.byteLength(text) > 20 ? null : text)));
    expect(splitter.rest()).toBe("tail");
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
