import fc from "fast-check";
import { expect, test } from "vitest";
import {
  AndFilter,
  CallbackAppender,
  createEvent,
  DenyAllFilter,
  ExpressionFilter,
  LevelMatchFilter,
  LevelRangeFilter,
  LocationInfoFilter,
  LoggerMatchFilter,
  MapFilter,
  PropertyFilter,
  StringMatchFilter,
} from "../index.js";

const event = createEvent({
  time: Date.UTC(2024, 0, 2),
  severity: 40,
  logger: "app.db",
  message: "Disk is full",
  fields: { ms: 250, req: { method: "GET" }, err: new Error("boom") },
  mdc: { user: "alice" },
  ndc: ["job"],
  location: { file: "src/db/pool.ts", line: 12, func: "Pool.take" },
});
const warn = new LevelMatchFilter({ levelToMatch: "warn" });

test.each([
  [LevelMatchFilter, { levelToMatch: "WARN" }, "accept"],
  [LevelMatchFilter, { levelToMatch: 40, acceptOnMatch: false }, "deny"],
  [LevelMatchFilter, { levelToMatch: "info", acceptOnMatch: false }, "neutral"],
  [LevelRangeFilter, { levelMin: "warn", levelMax: "warn" }, "neutral"],
  [LevelRangeFilter, { levelMin: "info", acceptOnMatch: true }, "accept"],
  [LevelRangeFilter, { levelMax: "info", acceptOnMatch: true }, "deny"],
  [StringMatchFilter, { stringToMatch: "is full" }, "accept"],
  [StringMatchFilter, { stringToMatch: "ms=250" }, "accept"],
  [StringMatchFilter, { stringToMatch: "disk" }, "neutral"],
  [LoggerMatchFilter, { loggerToMatch: "app.db" }, "accept"],
  [LoggerMatchFilter, { loggerToMatch: "app" }, "neutral"],
  [MapFilter, { entries: { user: "alice", ms: 1 } }, "accept"],
  [MapFilter, { entries: { user: "alice", ms: 1 }, operator: "AND" }, "neutral"],
  [MapFilter, { entries: { user: "alice", "req.method": "GET" }, operator: "and" }, "accept"],
  [MapFilter, { entries: {}, operator: "and" }, "neutral"],
  [
    LocationInfoFilter,
    { file: "pool.ts", method: "take", lineNumber: 12, operator: "and" },
    "accept",
  ],
  [LocationInfoFilter, { method: "take", lineNumber: 13, operator: "and" }, "neutral"],
  [LocationInfoFilter, { method: "Pool.take", lineNumber: 13 }, "accept"],
  [LocationInfoFilter, { file: "ool.ts" }, "neutral"],
  [AndFilter, { filters: [warn, () => "accept"], acceptOnMatch: false }, "deny"],
  [AndFilter, { filters: [warn, () => "deny"] }, "neutral"],
  [DenyAllFilter, undefined, "deny"],
])("%o with %j", (Filter, options, decision) => {
  expect(new Filter(options).decide(event)).toBe(decision);
});

test.each([
  [[], true],
  [["neutral"], true],
  [["neutral", "deny", "accept"], false],
  [["neutral", "accept", "deny"], true],
])("the chain %j", (decisions, written) => {
  const events = [];
  new CallbackAppender({
    callback: (each) => events.push(each),
    filters: decisions.map((decision) => () => decision),
  }).doAppend(event);
  expect(events.length === 1).toBe(written);
});

test("PropertyFilter adds what an event lacks, for the rest of its own appender", () => {
  const seen = [];
  const filters = [
    new PropertyFilter({ properties: "user=nobody, site = eu west" }),
    new MapFilter({ entries: { site: "eu west" } }),
    new DenyAllFilter(),
  ];
  new CallbackAppender({ callback: (each) => seen.push(each.mdc), filters }).doAppend(event);
  expect([seen, event.mdc]).toEqual([[{ user: "alice", site: "eu west" }], { user: "alice" }]);
});

test.each([
  ["LEVEL == WARN && MSG ~= 'disk IS'", true],
  ["! ( LEVEL == WARN && MSG ~= 'disk' )", false],
  ["level>=error||logger==app.db", true],
  ["LEVEL > info && LEVEL < 50", true],
  ["LEVEL != QA", true],
  ["LOGGER like 'app\\..*'", true],
  ["LOGGER like app", false],
  ["PROP.user exists && !PROP.constructor exists", true],
  ["PROP.ms > 99 && PROP.req.method == GET", true],
  ["PROP.missing < 1", false],
  ["CLASS == Pool && METHOD == take && LINE <= 12 && FILE ~= pool", true],
  ["EXCEPTION ~= boom && NDC == job && THREAD exists", true],
  ["TIMESTAMP > '2024-01-01T00:00:00Z'", true],
  ["LEVEL == WARN || LEVEL == INFO && MSG == no", true],
  ["MSG == '&&'", false],
  ['MSG != "process.exit(1)"', true],
])("%s", (expression, matches) => {
  expect(new ExpressionFilter({ expression }).decide(event)).toBe(matches ? "accept" : "neutral");
});

test.each([
  ["process.exit(1)", /column 1 .*is no field/],
  ["MSG = a", /column 5 .*no operator/],
  ["MSG == 'a", /column 8 .*not closed/],
  ["(MSG == a", /"\)" is missing/],
  ["MSG == a b", /column 10 .*needs quotes/],
  ["LEVEL > loud", /no level/],
  ["MSG like '('", /column 10/],
  ["MSG == && MSG == a", /a value is missing/],
  ["(".repeat(100), /nests more than 64/],
  ["!".repeat(20_000), /may have 10000 characters/],
])("the expression %# is refused with its place", (expression, message) => {
  expect(() => new ExpressionFilter({ expression })).toThrow(message);
});

test("any run of tokens is either refused by the parser or gives a decision", () => {
  const token = fc.constantFrom(
    "(",
    ")",
    "!",
    "&&",
    "||",
    "MSG == a",
    "LEVEL",
    ">=",
    "warn",
    "'",
    "like",
    "exists",
    "PROP.a",
    "*",
    "\\",
  );
  fc.assert(
    fc.property(fc.array(token, { minLength: 1, maxLength: 8 }), (tokens) => {
      let outcome;
      try {
        outcome = new ExpressionFilter({ expression: tokens.join(" ") }).decide(event);
      } catch (error) {
        outcome = error.message;
      }
      expect(outcome).toMatch(/^(accept$|neutral$|tacet: column \d+ )/);
    }),
    { seed: 4, numRuns: 500 },
  );
});
