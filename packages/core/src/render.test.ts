import fc from "fast-check";
import { expect, test } from "vitest";
import { render } from "./render.js";

const caused = (message, cause) => new Error(message, { cause });

test("data renders as JSON does", () => {
  const data = fc.oneof(fc.array(fc.jsonValue()), fc.dictionary(fc.string(), fc.jsonValue()));
  fc.assert(
    fc.property(data, (value) => render(value) === JSON.stringify(value)),
    { seed: 1, numRuns: 500 },
  );
});

test("nothing makes it throw or change the value", () => {
  const all = {
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withTypedArray: true,
    withBoxedValues: true,
  };
  const property = fc.property(fc.clone(fc.anything(all), 2), ([value, copy]) => {
    expect(typeof render(value)).toBe("string");
    expect(value).toEqual(copy);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.for([
  [
    new Map([
      ["a", 1],
      [{ k: 1 }, new Set([1, "b"])],
    ]),
    '{"a":1,"{\\"k\\":1}":[1,"b"]}',
  ],
  [Buffer.from([1, 2]), "[1,2]"],
  [new BigInt64Array([5n]), "[5]"],
  [[1n, Symbol("s"), () => 1, NaN], '[1,"Symbol(s)",null,null]'],
  [Object.assign(Object.create(null), { a: 1 }), '{"a":1}'],
  [new Date(0), "1970-01-01T00:00:00.000Z"],
  [
    { at: new Date(0), url: new URL("http://localhost/a"), pattern: /a/g },
    '{"at":"1970-01-01T00:00:00.000Z","url":"http://localhost/a","pattern":"/a/g"}',
  ],
  [
    new (class {
      id = 1;
    })(),
    '{"id":1}',
  ],
  [
    new (class {
      toString() {
        return "own";
      }
    })(),
    "own",
  ],
  [{ toLog: () => ({ id: 1 }), secret: 2 }, '{"id":1}'],
  [{ message: "m", stack: "s", name: "Error" }, '{"message":"m","stack":"s","name":"Error"}'],
  [new RangeError(""), "RangeError"],
  [caused("a", caused("b", { code: 1 })), 'Error: a (cause: Error: b (cause: {"code":1}))'],
  [new AggregateError([new TypeError("x")], "all"), 'AggregateError: all ["TypeError: x"]'],
  [
    {
      a: {
        toJSON() {
          throw new Error("no");
        },
      },
      b: 1,
    },
    '{"a":"[Unreadable]","b":1}',
  ],
])("%#: %o", ([value, expected]) => {
  expect(render(value)).toBe(expected);
});

test("an object that appears twice is no cycle, and a cycle of causes is", () => {
  const shared = { n: 1 };
  expect(render([shared, shared])).toBe('[{"n":1},{"n":1}]');
  const error = new Error("a");
  error.cause = caused("b", error);
  expect(render(error)).toBe("Error: a (cause: Error: b (cause: [Circular]))");
});

test("a revoked proxy is a placeholder", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(render([proxy, 1])).toBe('["[Unreadable]",1]');
});

test("the limits: 32 levels, 10,000 values, and 100,000 characters in a string", () => {
  const nest = (depth) => (depth ? [nest(depth - 1)] : 0);
  expect(render(nest(32))).toBe(JSON.stringify(nest(32)));
  expect(render(nest(33))).toBe(`${"[".repeat(32)}"[Too deep]"${"]".repeat(32)}`);
  expect(render(new Array(2 ** 31).fill(0, 0, 10))).toMatch(/,null,"\[2147473649 more\]"\]$/);
  expect(render(new Set(Array.from({ length: 20_000 }, (_, i) => i)))).toMatch(
    /,9998,"\[10001 more\]"\]$/,
  );
  expect(render(["x".repeat(100_001)])).toBe(`["${"x".repeat(100_000)}[Too long]"]`);
});

test("many long strings stop at a million characters", () => {
  const text = render(new Array(9000).fill("x".repeat(100_000)));
  expect(text.length).toBeLessThan(1_200_000);
  expect(text).toMatch(/more\]"\]$/);
});

test("a value that makes a new one of itself each time ends too", () => {
  const endless = () => ({ toLog: endless });
  expect(render(endless())).toBe("[Too deep]");
});
