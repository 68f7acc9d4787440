import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Decoder, parseTable } from "@tacet/wire";
import { describe, expect, test } from "vitest";
import { build, expectToVanish } from "../support/build.js";
import { engine, ENGINES, programOutput, TARGETS } from "../support/engines.js";
import { ROOT } from "../support/paths.js";
import { write } from "../support/project.js";
import { run } from "../support/run.js";

const PROGRAMS = join(ROOT, "test/cases/programs");
const read = (...path) => readFileSync(join(PROGRAMS, ...path), "utf8");

function filesOf(name) {
  if (existsSync(join(PROGRAMS, `${name}.ts`))) return { "main.ts": read(`${name}.ts`) };
  return Object.fromEntries(
    readdirSync(join(PROGRAMS, name)).map((file) => [file, read(name, file)]),
  );
}

/** Builds with a table, runs on the target's engine, and decodes the very bytes that came out. */
async function interned(source, target, options = {}) {
  const built = await build(source, { target, intern: "table.json", ...options });
  const file = target === "node" ? "out.mjs" : "out.js";
  const { raw, code, err } = await run(ENGINES[target], [file], {
    cwd: write(built.root, { [file]: built.code }),
  });
  expect(code, err + raw).toBe(0);
  const decoder = new Decoder(parseTable(built.table));
  const items = [...decoder.push(raw), ...decoder.end()];
  const text = items.map((item) => item.text).join("");
  return {
    ...built,
    raw,
    records: items.filter((item) => item.kind === "record"),
    text: target === "espruino" ? programOutput(text) : text,
  };
}

const names = readdirSync(PROGRAMS)
  .filter((file) => file.endsWith(".out"))
  .map((file) => file.slice(0, -4));

describe.each(TARGETS)("on %s", (target) => {
  const applies = (name) => {
    const source = filesOf(name)["main.ts"];
    return (
      !source.includes("// interned: no") &&
      (/^\/\/ targets: (.*)$/m.exec(source)?.[1].split(" ") ?? TARGETS).includes(target)
    );
  };

  test.for(names.filter(applies))("%s decodes to what it prints", async (name, context) => {
    engine(context, target);
    const { text, records, notes } = await interned(filesOf(name), target);
    expect(text).toBe(read(`${name}.out`));
    if (!notes.some(({ kind }) => kind === "plain")) expect(records.length).toBeGreaterThan(0);
  });

  test("sealed frames carry any value, through mixins, beside plain lines", async (context) => {
    engine(context, target);
    const source = String.raw`
      import { Color, ColorByLevel, Colorizer, ConsoleOutput, createEmit, Debug, emit, FlightRecorder, Info, Timestamp, Warning } from "tacet";
      const texts = ["a\nb", '1,"2"\\', "\x1eabcd0", "21 °C € 😀", ""];
      texts.forEach((text) => emit<Info>().put(text).put("|").put(text.length > 0).endl());
      const none = texts.map((text) => text.length)[9];
      const log = createEmit(Colorizer(Timestamp(FlightRecorder(ColorByLevel(ConsoleOutput), 2), () => 7)));
      for (let i = 0; i < 4; i++) log<Debug>().put("try ").put(i / 2).endl();
      emit(texts.length > 1 ? Warning : Info).put("chosen late").endl();
      log<Warning>().put(none).put(texts.length ? Color.blue : Color.red).put([1, "two"]).field("pin", 4).field("why", texts[1]).endl();
      log<Error>().put("gave up").endl();`;
    const { text, records, notes, code } = await interned(source, target, { checksum: true });
    expect(text.split("\n")).toEqual([
      ...[
        "[ INFO  ] a",
        "b|true",
        '[ INFO  ] 1,"2"\\|true',
        "[ INFO  ] \x1eabcd0|true",
        "[ INFO  ] 21 °C € 😀|true",
        "[ INFO  ] |false",
      ],
      "[Warning] chosen late",
      '\x1b[33m7 [Warning] undefined\x1b[34m[1,"two"] pin=4 why=1,"2"\\\x1b[0m',
      ...[
        "\x1b[36m7 [ DEBUG ] try 1\x1b[0m",
        "\x1b[36m7 [ DEBUG ] try 1.5\x1b[0m",
        "\x1b[31m7 [ ERROR ] gave up\x1b[0m",
        "",
      ],
    ]);
    expect(records).toHaveLength(9);
    expect(records.at(-1)).toMatchObject({ file: "main.ts", line: 10, severity: 50 });
    expect(notes.filter(({ kind }) => kind !== "cost")).toMatchObject([
      { kind: "plain", place: { line: 8 } },
    ]);
    expect(code).not.toMatch(/gave up|why/);
  });
});

test("the thermostat's logging takes at most 30% of the bytes of hand-written calls, in the bundle and on the wire", async (context) => {
  engine(context, "espruino");
  const thermostat = filesOf("thermostat");
  const none = await build(thermostat, { target: "espruino", level: "off" });
  const byHand = await build(read("../thermostat-by-hand.ts"), { target: "espruino" });
  const { code, raw, table } = await interned(thermostat, "espruino");
  expect((code.length - none.code.length) / (byHand.code.length - none.code.length)).toBeLessThan(
    0.3,
  );
  const notLogged = read("thermostat.off").length;
  expect(
    (programOutput(raw.toString()).length - notLogged) /
      (read("thermostat.out").length - notLogged),
  ).toBeLessThan(0.3);
  // That build was in another folder.
  expect((await build(thermostat, { target: "espruino", intern: "table.json" })).table).toBe(table);
});

describe("the outputs", () => {
  const PROGRAM = `
    import { createEmit, FlightRecorder, Info } from "tacet"; // log
    import { FlashLog, type Port, SerialOutput } from "tacet/espruino"; // log
    declare const USB: Port; // log
    const serial = SerialOutput(USB, { maxBytes: 256 }); // log
    const recorder = FlightRecorder(serial, 4); // log
    const emit = createEmit(recorder); // log
    const store = createEmit(FlashLog("log")); // log
    emit<Info>().put("sent").endl(); // log
    store<Info>().put("stored").endl(); // log
    recorder.dump(); // log
    serial.flush(); // log
    console.log("done");`;

  test("vanish when logging is off", async () => {
    await expectToVanish(PROGRAM, { target: "espruino" });
  });

  test("add nothing to a program that uses only another", async (context) => {
    engine(context, "espruino");
    const source = PROGRAM.replace(/.*(store|recorder\.dump).*/g, "").replace(
      "FlightRecorder(serial, 4)",
      "serial",
    );
    const serialOnly = await build(source, { target: "espruino" });
    expect(serialOnly.code).not.toMatch(/Storage|dump/);
    expect(await serialOnly.run()).toBe("[ INFO  ] sent\ndone\n");
  });
});

test("a value, a toJSON and a write that log in turn give whole frames", async () => {
  const source = `
    import { createEmit, Info, OutputStream } from "tacet";
    const emit = createEmit(OutputStream((line, severity) => {
      console.log(line);
      if (severity > 40) emit<Info>().put("written").endl();
    }));
    const inner = (n: number): number => (emit<Info>().put("inner ").put(n).endl(), n);
    emit<Error>().put("outer ").put(() => inner(1)).put({ toJSON: () => inner(2) }).endl();`;
  const { text } = await interned(source, "node", { checksum: true });
  expect(text).toBe(
    "[ INFO  ] inner 1\n[ INFO  ] inner 2\n[ ERROR ] outer 12\n[ INFO  ] written\n",
  );
});
