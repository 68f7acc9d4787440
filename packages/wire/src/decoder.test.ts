import { OutputStream } from "@tacet/core";
import { quote, seal } from "@tacet/core/shared";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createUnit, Decoder, frameSource, parseTable, serializeTable } from "./index.js";

const SEEDED = { seed: 4, numRuns: 150 };

const entry = (parts, more = {}) => ({
  line: 7,
  func: "read",
  level: "Warning",
  severity: 40,
  desc: "[Warning] ",
  parts,
  ...more,
});
const ENTRIES = [
  entry(["boot"]),
  entry(["t=", {}, " of ", {}]),
  entry(["\x1b[31m", { radix: 16 }, "\x1b[0m"], {
    fields: [{ key: "pin", value: 4 }, { key: "why" }],
  }),
  entry([{}]),
];

/** A table, and a device that runs the source which the compiler would generate for it. */
function firmware({ checksum = false, entries = ENTRIES, name = "table.json" } = {}) {
  const unit = createUnit("src/main.ts", entries, { checksum: checksum && 2 });
  const encode = new Function(`return ${frameSource(unit)}`);
  const output = OutputStream(() => {});
  const frame = (id, ...values) => {
    const bare = encode(
      id,
      ...values.map((value) => (typeof value === "string" ? quote(value) : value)),
    );
    return checksum ? seal(bare, output, 40) : bare;
  };
  return { tag: unit.tag, table: parseTable(serializeTable([unit]), name), frame };
}

function decode(tables, chunks, { flush = false } = {}) {
  const decoder = new Decoder(tables);
  const items = [
    ...[chunks]
      .flat()
      .flatMap((chunk) => [...decoder.push(chunk), ...(flush ? decoder.flush() : [])]),
    ...decoder.end(),
  ];
  const of = (kind) => items.filter((item) => item.kind === kind);
  const text = items.map((item) => (item.kind === "problem" ? "" : item.text)).join("");
  return {
    items,
    text,
    records: of("record"),
    problems: of("problem").map((each) => `${each.problem} ${each.count}`),
  };
}

const pieces = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
    bytes.subarray(i * size, (i + 1) * size),
  );
const lines = (frames, end = "\n") => frames.map((frame) => frame + end).join("");

const SEQUENCES = ["😀", "\ud800", "\\u00C2\\u00B0", "\x1b[31m", ">\r\x1b[J", "\r\x1b[J"];
const awkward = fc.constantFrom(...'\n\r\x1e\x1b,"\\*\0\x7f\x9b\xff°Ã€\u2028>[Jm1', ...SEQUENCES);
const anyText = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: awkward }));
const anyValue = fc.oneof(
  anyText,
  fc.double().filter((n) => !Object.is(n, -0)),
  fc.integer(),
  fc.boolean(),
  fc.constant(undefined),
);
const anyPairs = fc.array(fc.tuple(anyValue, anyValue), { minLength: 3, maxLength: 6 });

describe("a record", () => {
  const { table, frame } = firmware();

  test("has the plain build's line, and its parts as data", () => {
    expect(decode(table, `12.5 ${frame(2, -255, "no answer")} (!)\r\n`).items).toEqual([
      {
        kind: "record",
        text: "12.5 [Warning] \x1b[31m-0xff\x1b[0m pin=4 why=no answer (!)\r\n",
        message: "-0xff",
        values: [-255, "no answer"],
        fields: { pin: 4, why: "no answer" },
        ...{
          severity: 40,
          level: "Warning",
          desc: "[Warning] ",
          file: "src/main.ts",
          line: 7,
          func: "read",
        },
        ...{ prefix: "12.5 ", suffix: " (!)" },
      },
    ]);
  });

  test("spells a number as the device did, and only an integer in a base", () => {
    const { text } = decode(
      table,
      lines([frame(3, 0).replace(/0$/, "10e+20"), frame(2, 1.5, true), frame(2, NaN, undefined)]),
    );
    expect(text.replace(/\x1b\[\d+m|\[Warning\] /g, "")).toBe(
      "10e+20\n1.5 pin=4 why=true\nNaN pin=4 why=undefined\n",
    );
  });

  test.each([
    [
      "a board without Unicode support",
      String.raw`"21\u00C2\u00B0 \u00E2\u0082\u00AC \u00F0\u009F\u0098\u0080"`,
      "21° € 😀",
    ],
    [
      "a board with it",
      String.raw`"21\u00B0 \u20AC \u00C9t\u00E9 \u00E0\u0080\u0080"`,
      "21° € Été à\x80\x80",
    ],
    ["another engine", quote("Â°"), "Â°"],
  ])("has the text that %s meant", (_, quoted, meant) => {
    expect(decode(table, `${frame(3)},${quoted}\n`).records[0].values).toEqual([meant]);
  });

  test("keeps a field named __proto__ as a field", () => {
    const odd = firmware({ entries: [entry([], { fields: [{ key: "__proto__" }] })] });
    expect(Object.entries(decode(odd.table, `${odd.frame(0, 1)}\n`).records[0].fields)).toEqual([
      ["__proto__", 1],
    ]);
  });
});

describe.each([false, true])("with checksum %s", (checksum) => {
  test("any values come back intact, one record for each frame of printable ASCII", () => {
    const { table, frame } = firmware({ checksum });
    fc.assert(
      fc.property(anyPairs, (pairs) => {
        const frames = pairs.map((pair) => frame(1, ...pair));
        for (const each of frames) expect(each).toMatch(/^\x1e[ -~]+$/);
        expect(decode(table, Buffer.from(lines(frames))).items.map((item) => item.values)).toEqual(
          pairs,
        );
      }),
      SEEDED,
    );
  });

  test("a stream gives the same however it is split", () => {
    const { table, frame } = firmware({ checksum });
    const part = fc.oneof(
      anyText,
      fc.constant("\r\n"),
      fc.tuple(anyValue, anyValue).map((pair) => frame(1, ...pair)),
    );
    fc.assert(
      fc.property(fc.array(part), fc.constantFrom(1, 2, 3, 20), (parts, size) => {
        const bytes = Buffer.from(parts.join(""));
        const whole = decode(table, bytes);
        expect(decode(table, pieces(bytes, size)).items).toEqual(whole.items);
        const eager = decode(table, pieces(bytes, size), { flush: true });
        expect([eager.text, eager.problems]).toEqual([whole.text, whole.problems]);
      }),
      SEEDED,
    );
  });

  test("a stream that is cut at both ends shows whole records only", () => {
    const { table, frame } = firmware({ checksum });
    fc.assert(
      fc.property(anyPairs, fc.nat(), fc.nat(), (pairs, a, b) => {
        const stream = lines(pairs.map((pair) => frame(1, ...pair)));
        const [from, to] = [a % stream.length, b % stream.length].sort((x, y) => x - y);
        const first = stream.slice(0, from).split("\x1e").length - 1;
        const whole = stream.slice(from, to).match(/\x1e.*\n/g)?.length ?? 0;
        const shown = decode(table, stream.slice(from, to)).records.map((record) => record.values);
        expect(shown.length).toBeGreaterThanOrEqual(whole);
        expect(shown).toEqual(pairs.slice(first, first + shown.length));
      }),
      SEEDED,
    );
  });

  test("whichever byte is lost or flipped, the next line decodes", () => {
    fc.assert(
      fc.property(anyValue, fc.integer({ min: 1, max: 255 }), (value, mask) => {
        const { table, frame } = firmware({ checksum });
        const [before, hit, after] = [frame(0), frame(1, value, 5), frame(1, "next", 1)].map(
          (each) => Buffer.from(`${each}\n`),
        );
        const sent = decode(table, hit).records[0].message;
        for (let at = 0; at < hit.length; at++) {
          for (const put of [[], [hit[at] ^ mask]]) {
            const { records, problems } = decode(table, [
              before,
              hit.subarray(0, at),
              Buffer.from(put),
              hit.subarray(at + 1),
              after,
            ]);
            expect(records.at(-1).values).toEqual(["next", 1]);
            if (!checksum) continue;
            // Only the line end is outside the checksum. The record is whole without it, unless it has become a digit.
            const isWhole = at === hit.length - 1 && !/[0-9a-z]/.test(String.fromCharCode(...put));
            expect(records.slice(1, -1).map((record) => record.message)).toEqual(
              isWhole ? [sent] : [],
            );
            if (!isWhole) expect(problems).not.toEqual([]);
          }
        }
      }),
      { ...SEEDED, numRuns: 20 },
    );
  });
});

describe("sealed frames", () => {
  const run = (count) => {
    const { table, frame } = firmware({ checksum: true });
    return { table, frames: Array.from({ length: count }, (_, i) => frame(3, i)) };
  };

  test("report a gap where it is, where the numbers gain a digit too", () => {
    const { table, frames } = run(3000);
    const { items, problems } = decode(
      table,
      lines(frames.filter((_, i) => i !== 5 && (i < 1290 || i >= 1300))),
    );
    expect(problems).toEqual(["lost 1", "lost 10"]);
    expect(items[5].message).toBe("1 frame was lost here");
  });

  test("report a damaged frame once, and the rest of its gap", () => {
    const { table, frames } = run(6);
    expect(
      decode(table, lines([frames[0], frames[1].replace(",1", ",7"), frames[4]])).problems,
    ).toEqual(["damaged 1", "lost 2"]);
    expect(decode(table, lines([frames[0], frames[1].slice(1)])).problems).toEqual(["damaged 1"]);
    expect(decode(table, lines([frames[0], frames[1].replace(/\*.*/, "")])).problems).toEqual([
      "damaged 1",
    ]);
  });

  test("see no gap in a late start, a restart or two outputs on one port", () => {
    const [{ table, frames }, other] = [run(20), run(20)];
    expect(decode(table, lines([...frames.slice(10), ...frames])).problems).toEqual([]);
    expect(
      decode(table, lines(frames.flatMap((each, i) => [each, other.frames[i]]))).problems,
    ).toEqual([]);
  });
});

describe("tables", () => {
  const old = firmware({ name: "old.json" });
  const next = firmware({ entries: [entry(["shutdown"])], name: "new.json" });
  const stream = lines([old.frame(0), next.frame(0)]);

  test("of another build show no text, and the mismatch is named", () => {
    const { text, items } = decode(next.table, stream);
    expect(text).toBe("[Warning] shutdown\n");
    expect(items[0]).toMatchObject({
      problem: "mismatch",
      message: expect.stringContaining(`the tag ${old.tag} is not in new.json`),
    });
  });

  test("of both builds decode a log that spans an upgrade", () => {
    expect(decode([next.table, old.table, old.table], stream).text).toBe(
      "[Warning] boot\n[Warning] shutdown\n",
    );
  });

  test("must have been read by parseTable", () => {
    expect(() => new Decoder("{}")).toThrow("parseTable");
  });
});

describe("plain text", () => {
  const { table, frame } = firmware();

  test("passes in order, and flush gives a prompt at once", () => {
    const decoder = new Decoder(table);
    const texts = (items) => items.map((item) => item.text);
    expect(texts(decoder.push("Uncaught Error\r\n at line 1\r\n>"))).toEqual([
      "Uncaught Error\r\n",
      " at line 1\r\n",
    ]);
    expect(texts(decoder.flush())).toEqual([">"]);
    expect(texts(decoder.push(`\r\x1b[J${frame(0)}\r\n`))).toEqual([
      "\r\x1b[J",
      "[Warning] boot\r\n",
    ]);
  });

  test("may erase a prompt that a write to the port has left behind", () => {
    expect(decode(table, `>${frame(0)}\r\n\r\x1b[Jplain\r\n`).text).toBe(
      ">[Warning] boot\r\n\r\x1b[Jplain\r\n",
    );
  });

  test("may hold a marker", () => {
    expect(decode(table, 'a\x1e{"b":1}\n').items).toEqual([
      { kind: "text", text: 'a\\x1e{"b":1}\n' },
    ]);
  });

  test("before a bad frame keeps its line, and its color ends", () => {
    expect(decode(table, `\x1b[33muart: ${frame(9)}\x1b[0m\n`).text).toBe(
      "\x1b[33muart: \x1b[0m\n",
    );
  });
});

describe("a terminal", () => {
  const { table, frame } = firmware();

  test.each([
    ["\x1b[2J\x1b[H", "\\x1b[2J\\x1b[H"],
    ["\x1b]0;title\x07", "\\x1b]0;title\\x07"],
    ["ok\rfailed\b", "ok\\rfailed\\x08"],
    ["a>\r\x1b[J", "a>\\r\\x1b[J"],
    ["\x9b2J\x1b[8m\x1b[31;5m", "\\x9b2J\\x1b[8m\\x1b[31;5m"],
    ["\x1b[1;38;5;8mred\t\x1b[0m", "\x1b[1;38;5;8mred\t\x1b[0m"],
  ])("is shown %j as %j, in a value and outside", (sent, shown) => {
    expect(decode(table, lines([sent, frame(3, sent)])).text).toBe(
      `${shown}\n[Warning] ${shown}\n`,
    );
  });

  test("gets nothing but colors and line ends from any bytes", () => {
    const part = fc.oneof(
      fc.uint8Array(),
      anyText.map((text) => Buffer.from(text)),
      anyText.map((text) => Buffer.from(frame(3, text))),
    );
    fc.assert(
      fc.property(fc.array(part), (chunks) => {
        const shown = decode(table, chunks, { flush: true })
          .items.map((item) => item.text)
          .join("");
        const rest = shown.replace(/(?<=^|\n)(?:>?\r\x1b\[J)+|\x1b\[[\d;]*m|\r*\n/g, "");
        expect(rest).not.toMatch(/[\x00-\x08\x0a-\x1b\x7f-\x9f]/);
      }),
      SEEDED,
    );
  });
});

describe("memory", () => {
  const { table, frame } = firmware();
  const block = "x".repeat(50_000);

  test("a line of plain text that never ends is given out as it comes", () => {
    const decoder = new Decoder(table);
    let held = 0;
    for (let i = 0; i < 100; i++) {
      held += block.length - decoder.push(block).reduce((sum, item) => sum + item.text.length, 0);
      expect(held).toBeLessThanOrEqual(64 * 1024);
    }
  });

  test("a frame that never ends is reported once and skipped", () => {
    const { problems, text } = decode(table, [
      `${frame(3)},"`,
      ...Array(100).fill(block),
      `"\n${frame(0)}\n`,
    ]);
    expect([problems, text]).toEqual([["damaged 1"], "[Warning] boot\n"]);
  });

  test("a long value that is all escapes still decodes", () => {
    const long = '"'.repeat(400_000);
    expect(decode(table, `${frame(3, long)}\n`).records[0].message).toBe(long);
  });
});
