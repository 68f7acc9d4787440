import { expect, test } from "vitest";
import { ENGINES } from "../support/engines.js";
import { write } from "../support/project.js";
import { boardWith } from "./board.js";
import { cable, start, until } from "./pty.js";

// The interpreter runs until no timer is left, so each script also shows that an empty queue keeps none.
const boot = boardWith(
  "SerialOutput",
  `
  var port = { connected: true, isConnected: function () { return port.connected; } };
  port.write = function (data) { console.log(JSON.stringify(data)); };
  function fill(out, from, to) { for (var i = from; i < to; i++) out.write("line " + i, 30); }`,
);

const numbered = (from, to) =>
  Array.from({ length: to - from }, (_, i) => `line ${from + i}\r\n`).join("");
const writes = (lines) =>
  lines.filter((line) => line.startsWith('"')).map((line) => JSON.parse(line));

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
    while (sent < 2000) out.write("x".repeat(100), 30);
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
    console.log(process.memory().usage - before < 10, out.dropped());
    port.connected = true;
    out.flush();
    fill(out, 500, 501);`);
  expect(lines[0]).toBe("true 490");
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

test("nothing is written while the firmware's transmit buffer is not empty", async () => {
  const lines = await boot(`
    var used = 100;
    process.memory = function () { return { tx: { used: used } }; };
    fill(SerialOutput(port), 0, 1);
    setTimeout(function () { console.log("drained"); used = 0; }, 60);`);
  expect(lines).toEqual(["drained", '"line 0\\r\\n"']);
});

test("a line longer than a burst goes in pieces, and one longer than the queue is dropped", async () => {
  const lines = await boot(`
    var out = SerialOutput(port, { burst: 20, maxBytes: 60 });
    out.write("€".repeat(20), 30);
    out.write("y".repeat(25), 30);`);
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

test("the interpreter's own Serial1 carries its lines down a cable", async (context) => {
  const { device, host } = await cable(context, boot.dir);
  const reader = start(context, "cat", [host]);
  write(boot.dir, {
    "uart.js": `${boot.firmware}
      Serial1.setup(115200, { path: ${JSON.stringify(device)} });
      var uart = SerialOutput(Serial1, { baud: 115200 });
      for (var count = 0; count < 60; count++) uart.write("line " + count, 30);
      uart.write("21 °C", 30);
      setInterval(function () {}, 1000);`,
  });
  start(context, ENGINES.espruino, ["uart.js"], { cwd: boot.dir });
  await until(() => reader.out.endsWith("C\r\n"));
  expect(reader.out).toBe(`${numbered(0, 60)}21 °C\r\n`);
});
