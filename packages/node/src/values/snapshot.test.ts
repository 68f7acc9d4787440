import { runInNewContext } from "node:vm";
import { render } from "@tacet/core/shared";
import fc from "fast-check";
import { expect, test } from "vitest";
import { makePolicy, PLAIN_POLICY } from "./policy.js";
import { fieldData, objectText, snapshot } from "./snapshot.js";

const copy = (value, options = {}) => snapshot(makePolicy(options), value);
const fail = () => {
  throw new Error("no");
};

test("a bad part becomes a placeholder, and the rest stays", () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const shared = { twice: true };
  const value = {
    ok: 1,
    big: 10n,
    huge: 2n ** 64n,
    symbol: Symbol("s"),
    get getter() {
      return fail();
    },
    json: { toJSON: fail },
    proxy: revoked.proxy,
    bare: Object.assign(Object.create(null), { a: 1 }),
    frozen: Object.freeze({ a: 1 }),
    pair: [shared, shared],
  };
  value.self = value;
  expect(copy(value)).toEqual({
    ok: 1,
    big: 10,
    huge: "18446744073709551616",
    symbol: "Symbol(s)",
    getter: "[Unreadable]",
    json: "[Unreadable]",
    proxy: "[Unreadable]",
    bare: { a: 1 },
    frozen: { a: 1 },
    pair: [shared, shared],
    self: "[Circular]",
  });
});

test("collections show their contents", () => {
  const value = [
    new Set([1]),
    new Map([
      ["a", 1],
      [{ k: 1 }, 2],
    ]),
    new Uint8Array([3]),
    Buffer.from([4]),
    new Headers({ a: "b" }),
    new Date(0),
    /x/g,
  ];
  expect(copy(value)).toEqual([
    [1],
    { a: 1, '{"k":1}': 2 },
    [3],
    [4],
    { a: "b" },
    "1970-01-01T00:00:00.000Z",
    "/x/g",
  ]);
  expect(JSON.stringify(copy(JSON.parse('{"__proto__":{"a":1}}')))).toBe('{"__proto__":{"a":1}}');
});

test("depth and size are limited, also where sharing makes a small object a vast tree", () => {
  let tree = 0;
  for (let i = 0; i < 60; i++) tree = [tree, tree];
  const text = JSON.stringify(copy(tree));
  expect(text).toContain("[Too deep]");
  expect(text.length).toBeLessThan(2e6);
  expect(copy(new Array(1e9)).at(-1)).toMatch(/^\[\d+ more\]$/);
});

test("a list is cut at 100,000 items, and the short parts after it stay", () => {
  const items = (length) => Array.from({ length }, (_, i) => i);
  expect(fieldData(PLAIN_POLICY, "k", items(100_000)).at(-1)).toBe(99_999);
  const cut = copy({ rows: items(100_010), status: "done", tags: ["a"] });
  expect({ ...cut, rows: cut.rows.slice(-2) }).toEqual({
    rows: [99_998, "[11 more]"],
    status: "done",
    tags: ["a"],
  });
});

test("an object in a message reads as it does on the core's outputs", () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withNullPrototype: true,
    key: fc.constantFrom("a", "b", "message", "1"),
  });
  const wrappers = [
    (value) => [value],
    (value) => new Error("outer", { cause: value }),
    (value) => new AggregateError([value], ""),
    (value) => ({ toLog: () => value }),
    (value) => ({ toJSON: () => value }),
  ];
  fc.assert(
    fc.property(anything, fc.constantFrom(...wrappers), (value, wrap) => {
      expect(objectText(PLAIN_POLICY, wrap(value))).toBe(render(wrap(value)));
    }),
    { seed: 4, numRuns: 300 },
  );
  for (const large of [Array(20_000).fill(1), Array(20).fill("x".repeat(150_000))]) {
    expect(objectText(PLAIN_POLICY, { large, after: 1 })).toBe(render({ large, after: 1 }));
  }
});

test("an object's own text keeps all but its secrets", () => {
  class Connection {
    user = "app";
    auth = { password: "p@ss word" };
    unshown = "stays hidden";
    toString() {
      return `db://${this.user}:${encodeURIComponent(this.auth.password)}@host`;
    }
  }
  class Guarded {
    #password = "hunter2";
    get password() {
      return this.#password;
    }
    toLog() {
      return btoa(this.#password);
    }
  }
  class User {
    password = "a";
    toString() {
      return "a user";
    }
  }
  const values = [new Connection(), new URL("db://app:hunter2@host/x"), new Guarded(), new User()];
  expect(copy(values, { redact: { paths: ["password"], censor: "***" } })).toEqual([
    "db://app:***@host",
    "db://app:***@host/x",
    "***",
    "a user",
  ]);
  expect(copy(values, { redact: ["other"] })).toEqual(copy(values));
});

test("errors keep their properties, causes and members, from any realm", () => {
  class Refused extends Error {}
  const first = Object.assign(new Refused("first"), { code: "E1" });
  const second = new AggregateError([runInNewContext("new TypeError('far')"), "text"], "second", {
    cause: first,
  });
  first.cause = second;
  expect(copy(first)).toEqual({
    type: "Refused",
    message: "first",
    stack: first.stack,
    code: "E1",
    cause: {
      type: "AggregateError",
      message: "second",
      stack: second.stack,
      cause: "[Circular]",
      aggregateErrors: [
        { type: "TypeError", message: "far", stack: expect.stringContaining("far") },
        "text",
      ],
    },
  });
});

test("an error's toJSON chooses its properties, and cannot take away its stack", () => {
  const error = Object.assign(new Error("refused"), {
    socket: {},
    toJSON: () => ({ status: 503, stack: "" }),
  });
  expect(copy(error)).toEqual({
    type: "Error",
    message: "refused",
    stack: error.stack,
    status: 503,
  });
});

test("a renderer serves subclasses, and the nearest class wins", () => {
  class Fruit {}
  class Apple extends Fruit {}
  class Pear extends Fruit {}
  class Stone {}
  const renderers = [
    [Fruit, () => "fruit"],
    [Apple, () => ({ pin: 1 })],
    [Stone, fail],
  ];
  expect(copy([new Apple(), new Pear(), new Stone()], { renderers, redact: ["pin"] })).toEqual([
    { pin: "[Redacted]" },
    "fruit",
    "[Unreadable]",
  ]);
  expect(objectText(makePolicy({ renderers }), new Pear())).toBe("fruit");
});

test("a secret is masked under any nesting, in data and in text, and the original keeps it", () => {
  const wrappers = [
    (inner) => ({ inner }),
    (inner) => [inner],
    (inner) => new Map([["k", inner]]),
    (inner) => new Set([inner]),
    (inner) => ({ toJSON: () => inner }),
    (inner) => new Error("e", { cause: inner }),
    (inner) => new AggregateError([inner]),
    (inner) => ({ toLog: () => inner }),
    (inner) => new Map([[inner, 1]]),
    (inner) => Object.freeze({ inner }),
  ];
  const policy = makePolicy({ redact: ["password"] });
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...wrappers), { maxLength: 6 }),
      fc.boolean(),
      (path, asMap) => {
        const holder = asMap ? new Map([["Password", "hunter2"]]) : { PASSWORD: "hunter2" };
        const value = path.reduce((inner, wrap) => wrap(inner), holder);
        for (const text of [
          JSON.stringify(fieldData(policy, "k", value)),
          objectText(policy, value),
        ]) {
          expect(text).toContain("[Redacted]");
          expect(text).not.toContain("hunter2");
        }
        expect(render(holder)).toContain("hunter2");
      },
    ),
    { seed: 2, numRuns: 200 },
  );
});

test("a path masks only what it leads to", () => {
  const redact = {
    paths: ["headers.cookie", 'a["x.y"]', "cards[*].number", "vault.*"],
    censor: "***",
  };
  const value = {
    cookie: 1,
    req: { headers: { cookie: 2 } },
    a: { "x.y": 3 },
    cards: [{ number: 4, kind: 5 }],
    vault: { any: 6 },
  };
  expect(copy(value, { redact })).toEqual({
    cookie: 1,
    req: { headers: { cookie: "***" } },
    a: { "x.y": "***" },
    cards: [{ number: "***", kind: 5 }],
    vault: { any: "***" },
  });
});

test("a censor may be a function, and a secret may be removed", () => {
  const value = { card: { number: "12345678", kind: "debit" } };
  const censor = (secret, path) => `${path.join("/")} ...${secret.slice(-2)}`;
  expect(copy(value, { redact: { paths: ["number"], censor } }).card.number).toBe(
    "card/number ...78",
  );
  expect(copy(value, { redact: { paths: ["number"], censor: fail } }).card.number).toBe(
    "[Unreadable]",
  );
  expect(copy(value, { redact: { paths: ["number"], remove: true } })).toStrictEqual({
    card: { kind: "debit" },
  });
});

test("redaction that finds nothing leaves the text of an object as it was", () => {
  const policy = makePolicy({ redact: ["absent-key"] });
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withNullPrototype: true,
  });
  fc.assert(
    fc.property(anything, (value) => {
      const wrapped = new Error("outer", { cause: [value] });
      expect(objectText(policy, wrapped)).toBe(objectText(PLAIN_POLICY, wrapped));
    }),
    { seed: 3, numRuns: 200 },
  );
});
