import fc from "fast-check";
import { expect, test } from "vitest";
import { createUnit, parseTable, serializeTable, TableError } from "./index.js";

const entry = (line, ...parts) => ({
  line,
  func: "",
  level: "Info",
  severity: 30,
  desc: "[ INFO  ] ",
  parts,
});
const UNITS = [
  createUnit("a.ts", [entry(1, "one"), entry(2, "two ", {})]),
  createUnit("b.ts", [entry(3, "three\x9b")]),
];
const TEXT = serializeTable(UNITS);
const ROWS = TEXT.split("\n");

const withRows = (at, remove, ...rows) => ROWS.toSpliced(at, remove, ...rows).join("\n");

test("a table does not depend on the order of its files, or on how their text was split", () => {
  const split = createUnit("a.ts", [
    entry(1, "o", "", "ne"),
    { ...entry(2, "two ", { radix: undefined }), fields: [] },
  ]);
  expect(serializeTable([UNITS[1], split, UNITS[0], createUnit("empty.ts", [])])).toBe(TEXT);
});

test("whatever decoding shows changes the tag", () => {
  const base = entry(1, "one", {});
  const changes = [
    {},
    { line: 2 },
    { func: "f" },
    { level: "L" },
    { severity: 1 },
    { desc: "" },
    { fields: [{ key: "k" }] },
  ];
  const tags = [...changes, { parts: ["one", { radix: 2 }] }].map(
    (change) => createUnit("a.ts", [{ ...base, ...change }]).tag,
  );
  tags.push(createUnit("b.ts", [base]).tag, createUnit("a.ts", [base], { checksum: true }).tag);
  expect(new Set(tags).size).toBe(tags.length);
});

test("two files with one tag are refused", () => {
  expect(() => serializeTable([UNITS[0], { ...UNITS[1], tag: UNITS[0].tag }])).toThrow(
    /^b\.ts: .* a\.ts/,
  );
});

test("it reads back as written, reformatted, or already parsed", () => {
  const json = JSON.parse(TEXT);
  for (const source of [
    TEXT,
    `\ufeff${TEXT.replaceAll("\n", "\r\n")}`,
    JSON.stringify(json),
    JSON.stringify(json, null, 4),
    json,
  ]) {
    expect(parseTable(source).units).toEqual(UNITS);
  }
});

test("any text survives a table", () => {
  const text = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.constantFrom("\n<<<<<<< HEAD", "\u2028=======", "\ud800"),
  );
  const survives = (file, part, key) => {
    const unit = createUnit(file, [
      {
        ...entry(1, part),
        fields: [
          { key, value: NaN },
          { key, value: null },
        ],
      },
    ]);
    expect(parseTable(serializeTable([unit])).units).toEqual([unit]);
  };
  fc.assert(fc.property(text, text, text, survives), { seed: 4 });
});

test.each([
  ["a repeated id", withRows(6, 0, ROWS[5]), "t.json:7: the id 0 is repeated from line 6"],
  ["a missing id", withRows(5, 1), "t.json:6: the id 1 stands where 0 should"],
  [
    "a repeated unit",
    withRows(8, 0, ...ROWS.slice(4, 8)),
    `t.json:9: the tag ${UNITS[0].tag} is repeated from line 5`,
  ],
  [
    "a repeated key",
    TEXT.replace('"line":2', '"line":2,"line":3'),
    't.json:7: the key "line" is repeated',
  ],
  ["merge markers", withRows(6, 0, "<<<<<<< HEAD"), "t.json:7: this is a merge marker"],
  [
    "edited text",
    TEXT.replace("three", "four"),
    "t.json:9: the entries of b.ts do not match their tag",
  ],
  ["a bad part", TEXT.replace("{}", '{"radix":3}'), 't.json:7: "parts" is missing or not valid'],
  [
    "a missing comma",
    withRows(5, 1, ROWS[5].slice(0, -1)),
    't.json:7: malformed JSON: expected "," or "]"',
  ],
  [
    "no end",
    ROWS.slice(0, 6).join("\n"),
    "t.json:6: malformed JSON: expected a value, but the text ends",
  ],
  ["nothing in it", "", "t.json:1: malformed JSON: expected a value, but the text ends"],
  ["a trailing comma", "[1,\n]", 't.json:2: malformed JSON: expected a value, but found "]"'],
  [
    "a later version",
    TEXT.replace('"version": 1', '"version": 3'),
    "t.json:1: the table has version 3",
  ],
  ["a version in quotes", TEXT.replace('"version": 1', '"version": "1"'), "not a number"],
  ["other JSON", '{"name":"x"}', "t.json:1: this is not a table"],
  ["endless nesting", "[".repeat(100_000), "t.json:1: it nests more than 32 deep"],
])("a table with %s is refused, with its line", (_, text, message) => {
  expect(() => parseTable(text, "t.json")).toThrow(message);
});

test("a table with a character changed is refused, or means the same", () => {
  const refusedOrSame = (at, char) => {
    try {
      expect(parseTable(TEXT.slice(0, at) + char + TEXT.slice(at + 1)).units).toEqual(UNITS);
    } catch (error) {
      if (!(error instanceof TableError)) throw error;
    }
  };
  fc.assert(
    fc.property(fc.nat(TEXT.length - 1), fc.constantFrom("", ...'{}[],:"\\ 0x\n'), refusedOrSame),
    { seed: 4, numRuns: 500 },
  );
});
