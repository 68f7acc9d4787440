// The runtime as it behaves without the compiler.
import { afterEach, expect, test, vi } from "vitest";
import * as tacet from "./index.js";

const {
  AutoSpacing,
  bin,
  Color,
  Colorizer,
  createEmit,
  Debug,
  here,
  hex,
  Info,
  NullOutput,
  oct,
  OutputStream,
  QA,
  RuntimeSwitch,
  Severity,
} = tacet;

function capture(stack = (base) => base) {
  const lines = [];
  const output = stack(OutputStream((line) => lines.push(line)));
  return { lines, output, emit: createEmit(output) };
}

afterEach(() => vi.restoreAllMocks());

test("each level has its severity and prefix, and the global Error stands for the error level", () => {
  const seen = [];
  const emit = createEmit(OutputStream((line, severity) => seen.push([severity, line])));
  for (const level of [
    tacet.Trace,
    Debug,
    Info,
    tacet.Normal,
    QA,
    tacet.Warning,
    Error,
    tacet.Fatal,
  ])
    emit(level).endl();
  expect(seen).toEqual([
    [10, "[ TRACE ] "],
    [20, "[ DEBUG ] "],
    [30, "[ INFO  ] "],
    [30, ""],
    [40, "[Warning] "],
    [50, "[ ERROR ] "],
    [60, "[ FATAL ] "],
  ]);
  expect(() => emit("info")).toThrow("a level is a class");
});

test("with its type erased, a line still prints, and there is one warning that gives both ways out", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const { lines, emit } = capture();
  emit().put("a").endl();
  emit().put("b").endl();
  expect(lines).toEqual(["a", "b"]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/plugin.*value form/)]]);
});

test("numbers are spelled as literals, and a base ends with its line", () => {
  const { lines, emit } = capture(AutoSpacing);
  emit(tacet.Normal)
    .put(hex)
    .put(255)
    .put(-255n)
    .put(1.5)
    .put(NaN)
    .put("9")
    .put(oct)
    .put(8)
    .put(bin)
    .put(-5)
    .put(here)
    .endl();
  emit(tacet.Normal).put(255).put(null).put(undefined).put(Symbol("s")).put(true).endl();
  expect(lines).toEqual([
    "0xff -0xff 1.5 NaN 9 0o10 -0b101 ?:?",
    "255 null undefined Symbol(s) true",
  ]);
});

test("a value is rendered when it is put, and two lines can be open at once", () => {
  const { lines, emit } = capture();
  const list = [1];
  const [first, second] = [emit(Info).put(list), emit(Debug)];
  list.push(2);
  second.put(list).endl();
  first.endl();
  expect(lines).toEqual(["[ DEBUG ] [1,2]", "[ INFO  ] [1]"]);
});

test("a line that is not written calls no lazy value", () => {
  const lazy = vi.fn();
  createEmit(NullOutput)(Info).put(lazy).field("a", lazy).endl();
  capture().emit(Info).when(false).put(lazy).endl();
  expect(lazy).not.toHaveBeenCalled();
});

test("only objects reach format", () => {
  const format = vi.fn(() => "*");
  const { lines, emit } = capture((base) => ({ ...base, format }));
  emit(tacet.Normal)
    .put("a")
    .put(1)
    .put(true)
    .put(null)
    .put([])
    .put(() => ({}))
    .endl();
  expect(lines).toEqual(["a1truenull**"]);
  expect(format.mock.calls).toEqual([[[]], [{}]]);
});

test("each statement counts its own hits, whoever calls it", () => {
  const { lines, emit } = capture();
  const log = (i) => {
    emit(tacet.Normal).every(2).put("a").put(i).endl();
    emit(tacet.Normal).every(2).put("b").put(i).endl();
  };
  log(1);
  log(2);
  expect(lines).toEqual(["a2", "b2"]);
  for (const count of [0, -1, 1.5, NaN])
    expect(() => emit(Info).times(count)).toThrow("a count is a positive integer");
});

test("RuntimeSwitch", () => {
  const { output, emit } = capture(RuntimeSwitch);
  const enabled = () => [Debug, Info, Error].map((level) => emit.enabled(level));
  expect(enabled()).toEqual([true, true, true]);
  output.setLevel(Severity.info);
  output.setEnabled(Severity.error, false);
  expect(enabled()).toEqual([false, true, false]);
  output.setEnabled(Severity.debug, true);
  expect(enabled()).toEqual([true, true, false]);
  output.setLevel(Severity.off);
  expect(enabled()).toEqual([false, false, false]);
  expect(createEmit(RuntimeSwitch(NullOutput)).enabled(Info)).toBe(false);
});

test("all colors, as ANSI codes and as Win32 attributes", () => {
  const { lines, emit } = capture(Colorizer);
  const attributes = [];
  const windows = createEmit(
    tacet.WindowsColorizer(
      OutputStream(() => {}),
      (attribute) => attributes.push(attribute),
    ),
  );
  for (const name of [
    "black",
    "blue",
    "green",
    "cyan",
    "red",
    "magenta",
    "yellow",
    "white",
    "reset",
  ]) {
    for (const each of [emit, windows]) each(tacet.Normal).put(Color[name]).endl();
  }
  expect(lines).toEqual([30, 34, 32, 36, 31, 35, 33, 37, 0].map((code) => `\x1b[${code}m`));
  expect(attributes).toEqual([0, 9, 10, 11, 12, 13, 14, 15, 7]);
});

test("a device that logs between two pieces of a line tears neither", () => {
  let text = "";
  const write = (piece) => {
    text += piece;
    emit(Debug).put("wrote").endl();
  };
  const emit = createEmit(tacet.WindowsColorizer(OutputStream(write), () => {}));
  emit(Info).put("a").put(Color.red).put("b").endl();
  expect(text).toBe("[ INFO  ] ab\r\n[ DEBUG ] wrote\r\n[ DEBUG ] wrote\r\n");
});

test.for(["write", "format", "toJSON", "lazy"])(
  "a %s that always logs leaves whole lines, and ends",
  (where) => {
    const lines = [];
    const again = (place) => place === where && log();
    const emit = createEmit({
      format: (value) => (again("format"), JSON.stringify(value)),
      write: (line) => (lines.push(line), again("write")),
    });
    const log = () =>
      emit(Info)
        .put("<")
        .put({ toJSON: () => (again("toJSON"), 1) })
        .put(() => (again("lazy"), 2))
        .put(">")
        .endl();
    log();
    expect(lines.length).toBeLessThan(10);
    expect(lines.filter((line) => line === "[ INFO  ] <12>").length).toBeGreaterThan(1);
    expect(lines.filter((line) => !/^\[ INFO {2}\] <[^<>]+>$/.test(line))).toEqual([]);
  },
);

test("a statement has one counter, by whatever name its function is called", () => {
  const { lines, emit } = capture();
  const make = () => (i) => emit(tacet.Normal).every(3).put(i).endl();
  const holder = { renamed: make() };
  make()(1);
  holder.renamed(2);
  [3].forEach(holder.renamed);
  expect(lines).toEqual(["3"]);
});

test("a write that throws does not wedge the output", () => {
  const write = vi.fn(() => {
    throw new Error("unplugged");
  });
  for (let i = 0; i < 5; i++)
    expect(() => createEmit(OutputStream(write))(Info).endl()).toThrow("unplugged");
});

test("check and timed", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  tacet.check(true);
  expect(() => tacet.check(0)).toThrow("Check failed");
  expect(
    await tacet.timed(Info, "load", async (checkpoint) => (await null, checkpoint("half"), 5)),
  ).toBe(5);
  await expect(tacet.timed(Info, "save", () => Promise.reject(new Error("full")))).rejects.toThrow(
    "full",
  );
  expect(log.mock.calls.map(([line]) => line.replace(/\d+/g, "N"))).toEqual([
    "[ FATAL ] Check failed",
    "[ INFO  ] load: half at N ms (+N ms)",
    "[ INFO  ] load took N ms",
    "[ INFO  ] save failed after N ms",
  ]);
});

test("a time stamp, and colors of one's own choice", () => {
  const { lines, emit } = capture((base) =>
    tacet.Timestamp(
      tacet.ColorByLevel(base, (severity) => (severity > 20 ? Color.green : undefined)),
    ),
  );
  emit(Debug).endl();
  emit(Info).endl();
  expect(lines).toEqual([
    expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z \[ DEBUG \] $/),
    expect.stringMatching(/^\x1b\[32m\d{4}.*\x1b\[0m$/),
  ]);
});
