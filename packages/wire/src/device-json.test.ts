import fc from "fast-check";
import { expect, test } from "vitest";
import { escapedText, readDeviceJson } from "./device-json.js";

const rendered = (text) => JSON.parse(`"${escapedText(readDeviceJson(text, 0).json)}"`);

test("plain data is shown as it came, and its end is found", () => {
  const property = fc.property(fc.array(fc.jsonValue({ maxDepth: 3 })), (value) => {
    const text = JSON.stringify(value);
    expect(readDeviceJson(`,${text},1`, 1).end).toBe(text.length + 1);
    expect(rendered(text)).toBe(text);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.for([
  ['{"a": ... ,"b":[undefined,10e+20]}', '{"a":"[Circular]","b":[null,10e+20]}'],
  ['{"message":"a \\"b\\"","type":"TypeError","stack":"at"}', 'TypeError: a "b"'],
  ['[{"type":"Error","stack":"","name":"LinkError"}]', '["LinkError"]'],
  ['{"stack":"","message":"m","cause":{"k":"v"}}', 'Error: m (cause: {"k":"v"})'],
  ['{"stack":[1]}', '{"stack":[1]}'],
])("%s is shown as %s", ([text, shown]) => {
  expect(rendered(text)).toBe(shown);
});

test.for(["[1", "[1,]", "[1 2]", '{"a"}', '{"a":}', "{1:2}", '["a]', "[".repeat(100_000)])(
  "what is not whole is refused: %#",
  (text) => {
    expect(readDeviceJson(text, 0)).toBeUndefined();
  },
);
