import { describe, expect, test } from "vitest";
import { project, write } from "../support/project.js";
import { BOARDS, boardWith, INTERPRETERS, outputs } from "./board.js";
import { cable, start, until } from "./pty.js";

const PRELUDE = `
  var port = { connected: true, isConnected: function () { return port.connected; } };
  port.write = function (data) { console.log(JSON.stringify(data)); };
  function fill(out, from, to) { for (var i = from; i < to; i++) out.write("line " + i, 30); }`;

const numbered = (from, to) =>
  Array.from({ length: to - from }, (_, i) => `line ${from + i}\r\n`).join("");
const writes = (lines) =>
  lines.filter((line) => line.startsWith('"')).map((line) => JSON.parse(line));

// A board runs until no timer is left, so each script also shows that an empty queue keeps none.
describe.for(BOARDS)("on $title", (model) => {
  const boot = boardWith(model, PRELUDE);

  test("a line goes out at once when the port is free, and later ones in bursts of whole lines", async () => {
    const lines = await boot(
      `var out = SerialOutput(port, { burst: 30 }); fill(out, 0, 1); console.log("plain"); fill(out, 1, 20);`,
    );
    expect(lines.slice(0, 2)).toEqual(['"line 0\\r\\n"', "plain"]);
    expect(writes(lines).join("")).toBe(numbered(0, 20));
    for (const data of writes(lines)) expect(data).toMatch(/^[^]{0,29}\n$/);
  });

  test("it never hands over more than the link has had time to take, even from a loop that is never idle", async () => {
    const lines = await boot(`
    var busyUntil = 0, early = 0, sent = 0;
    port.write = function (data) { if (Date.now() < busyUntil - 1) early++; busyUntil = begun + (sent += data.length) / 11.52; };
    var out = SerialOutput(port, { baud: 115200 }), begun = Date.now();
    while (sent < 2000) out.write(times(100, "x"), 30);
    console.log(early);`);
    expect(lines).toEqual(["0"]);
  });

  test("with nobody connected, memory is bounded, and the count of dropped lines stands in their place", async () => {
    const lines = await boot(`
    var out = SerialOutput(port, { maxBytes: 80, baud: 115200 });
    port.connected = false;
    fill(out, 0, 100);
    var before = process.memory().usage;
    fill(out, 100, 500);
    console.log(process.memory().usage - before >= 10 ? "it leaks" : out.dropped());
    port.connected = true;
    out.flush();
    fill(out, 500, 501);`);
    expect(lines[0]).toBe("490");
    expect(writes(lines).join("")).toBe(
      `${numbered(0, 10)}tacet: 490 lines dropped\r\n${numbered(500, 501)}`,
    );
  });

  test("the queue and the count come by themselves once the other end is ready", async () => {
    const lines = await boot(`
    var ready = false, out = SerialOutput(port, { maxBytes: 40, baud: 115200, ready: function () { return ready; } });
    fill(out, 0, 6);
    ready = true;`);
    expect(writes(lines).join("")).toBe(`${numbered(0, 5)}tacet: 1 line dropped\r\n`);
  });

  test("a line longer than a burst goes in pieces, and one longer than the queue is dropped", async () => {
    const lines = await boot(`
    var out = SerialOutput(port, { burst: 20, maxBytes: 60 });
    out.write(times(20, "€"), 30);
    out.write(times(25, "y"), 30);`);
    expect(writes(lines).join("")).toBe(`tacet: 1 line dropped\r\n${"y".repeat(25)}\r\n`);
    expect(Math.max(...writes(lines).map((data) => data.length))).toBe(20);
  });

  test("a port that throws loses nothing and stops nothing", async () => {
    const lines = await boot(`
    var write = port.write, out = SerialOutput(port);
    port.write = function () { throw new Error("busy"); };
    fill(out, 0, 3);
    out.flush();
    port.write = write;`);
    expect(writes(lines).join("")).toBe(numbered(0, 3));
  });

  test("it recovers when the program clears every timer, or sets the clock back", async () => {
    const lines = await boot(`
    var out = SerialOutput(port, { burst: 8 });
    fill(out, 0, 3);
    clearTimeout();
    moveClock(5000);
    fill(out, 3, 5);
    moveClock(-5000000);`);
    expect(writes(lines).join("")).toBe(numbered(0, 5));
  });

  test("text outside ASCII goes out as UTF-8, and an empty line as a line end", async () => {
    const lines = await boot(`
    port.write = function (data) { console.log(data.length + " " + data.substring(0, data.length - 2)); };
    SerialOutput(port).write("21 °C €", 30);
    SerialOutput(port).write("", 30);`);
    expect(lines).toEqual(["12 21 °C €", "2 "]);
  });

  test("by default a burst fits the board's transmit buffer", async () => {
    const lines = await boot(`SerialOutput(port, { baud: 115200 }).write(times(200, "x"), 30);`);
    expect(writes(lines)[0].length).toBe(model.kind === "small" ? 30 : 120);
  });

  test("a port that was set up but never says that it is connected, as a software Serial, is written to", async () => {
    const lines = await boot(`
    port.connected = false;
    port._baudrate = 9600;
    fill(SerialOutput(port), 0, 1);`);
    expect(writes(lines)).toEqual([numbered(0, 1)]);
  });
});

test.for(INTERPRETERS)(
  "Serial1 of $title carries its lines down a cable",
  async (model, context) => {
    model.skipIfMissing(context);
    const dir = project();
    const { device, host } = await cable(context, dir);
    const reader = start(context, "cat", [host]);
    write(dir, {
      "uart.js": `${await outputs()}
      Serial1.setup(115200, { path: ${JSON.stringify(device)} });
      var uart = SerialOutput(Serial1, { baud: 115200 });
      for (var count = 0; count < 60; count++) uart.write("line " + count, 30);
      uart.write("21 °C", 30);
      setInterval(function () {}, 1000);`,
    });
    start(context, model.path, ["uart.js"], { cwd: dir });
    await until(() => reader.out.endsWith("C\r\n"));
    expect(reader.out).toBe(`${numbered(0, 60)}21 °C\r\n`);
  },
);
