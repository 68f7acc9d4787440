import { describe, expect, test } from "vitest";
import { BOARDS, boardWith } from "./board.js";
import { FLASH_PRELUDE, numbered } from "./flash-lines.js";

const countAndLines = ([count, ...lines]) => [Number(count), lines];

describe.for(BOARDS.filter(({ kind }) => kind !== "small"))("on $title", (model) => {
  const boot = boardWith(model, FLASH_PRELUDE);

  test("a compaction that moves its files loses nothing, between writes or between reads", async () => {
    const lines = await boot(`
    var log = FlashLog("log", { maxBytes: 4096 });
    Storage.write("a", "x", 0, 5000);
    Storage.write("b", "x", 0, 3000);
    fill(log, 0, 60);
    Storage.erase("a");
    Storage.compact();
    fill(log, 60, 90);
    var read = 0;
    log.read(function (line) {
      if (++read === 20) { Storage.erase("b"); Storage.compact(); }
      console.log(line);
    });
    console.log("trash " + Storage.getStats().trashBytes);`);
    expect(lines).toEqual([...numbered(0, 90), "trash 0"]);
  });

  test.for([
    { free: 4000, maxBytes: 2048 },
    { free: 2048, maxBytes: 2048 },
    { free: 1500, maxBytes: 2048 },
    { free: 3000, maxBytes: 16384 },
    { free: 700, maxBytes: 16384 },
  ])(
    "with $free bytes free and a cap of $maxBytes it keeps the newest lines",
    async ({ free, maxBytes }) => {
      const open = `var log = FlashLog("log", { maxBytes: ${maxBytes} });`;
      await boot(`leave(${free}); ${open} fill(log, 0, 100);`);
      const [dropped, lines] = countAndLines(
        await boot(`${open} fill(log, 100, 250); console.log(log.dropped()); print(log);`),
      );
      expect([dropped, lines]).toEqual([0, numbered(250 - lines.length, 250)]);
      // Three of four files are full, but for their headers and a line that did not fit.
      expect(lines.join("\n").length).toBeGreaterThan(0.75 * Math.min(free, maxBytes) - 300);
    },
  );

  test.for([1, 30, 55])(
    "it shrinks when the rest of Storage is taken after %i lines, and grows again",
    async (count) => {
      const [dropped, lines] = countAndLines(
        await boot(`
    var log = FlashLog("log", { maxBytes: 2560 });
    fill(log, 0, ${count});
    leave(0);
    fill(log, ${count}, 120);
    console.log(log.dropped());
    print(log);`),
      );
      expect([dropped, lines]).toEqual([0, numbered(120 - lines.length, 120)]);
      expect(lines.length).toBeGreaterThan(5);
      const grown = `Storage.erase("rest"); fill(FlashLog("log", { maxBytes: 2560 }), 0, 120);`;
      expect(await boot(`${grown} console.log(taken());`)).toEqual(["2560"]);
    },
  );

  test("with no room at all, whole lines are dropped, and counted once there is room", async () => {
    const lines = await boot(`
    var log = FlashLog("log", { maxBytes: 2048 });
    leave(100);
    fill(log, 0, 50);
    var before = process.memory().usage;
    fill(log, 50, 200);
    console.log(process.memory().usage - before >= 5 ? "it leaks" : log.dropped());
    Storage.erase("rest");
    moveClock(2000);
    fill(log, 200, 202);
    print(log);`);
    expect(lines).toEqual(["200", "tacet: 200 lines dropped", ...numbered(200, 202)]);
  });

  test("a line too long for the room that there is erases nothing", async () => {
    const lines = await boot(`
    var log = FlashLog("log");
    leave(1000);
    fill(log, 0, 20);
    log.write(times(500, "y"), 30);
    fill(log, 20, 21);
    print(log);`);
    expect(lines).toEqual([...numbered(0, 20), "tacet: 1 line dropped", ...numbered(20, 21)]);
  });

  test("firmware that does not tell how much room there is keeps the newest lines too", async () => {
    const lines = await boot(`
      var older = { read: Storage.read, write: Storage.write, compact: Storage.compact };
      leave(1900);
      global.require = function () { return older; };
      var log = FlashLog("log", { maxBytes: 2048 });
      fill(log, 0, 250);
      print(log);`);
    expect(lines).toEqual(numbered(250 - lines.length, 250));
    expect(lines.length).toBeGreaterThan(40);
  });

  test("while Storage refuses to compact, as on a flat battery, only the oldest file is lost", async () => {
    const [dropped, lines] = countAndLines(
      await boot(`
    var real = Storage, log = FlashLog("log", { maxBytes: 2048 });
    leave(2200);
    fill(log, 0, 70);
    var flat = { read: real.read, erase: real.erase, getStats: real.getStats, compact: function () {} };
    flat.write = function (name, data, at) { return at > 0 && real.write(name, data, at); };
    global.require = function () { return flat; };
    for (var i = 70; i < 110; i++) { moveClock(i % 5 ? 0 : 2000); fill(log, i, i + 1); }
    console.log(log.dropped());
    print(log);`),
    );
    expect(lines.pop()).toBe(`tacet: ${dropped} lines dropped`);
    expect(lines).toEqual(numbered(110 - dropped - lines.length, 110 - dropped));
    expect(lines.length).toBeGreaterThan(55);
  });
});

describe.for(BOARDS.filter(({ kind }) => kind === "small"))(
  "on $title, which cannot compact",
  (model) => {
    const boot = boardWith(model, FLASH_PRELUDE);

    test.for([
      { free: 2000, maxBytes: 16384, least: 1400 },
      { free: 3000, maxBytes: 1024, least: 400 },
    ])(
      "with $free bytes free and a cap of $maxBytes it uses Storage up, and then counts",
      async ({ free, maxBytes, least }) => {
        const [dropped, lines] = countAndLines(
          await boot(`
    var log = FlashLog("log", { maxBytes: ${maxBytes} });
    leave(${free});
    for (var i = 0; i < 200; i += 10) { moveClock(2000); fill(log, i, i + 10); }
    console.log(log.dropped());
    print(log);`),
        );
        const stored = lines.filter((line) => line.startsWith("line"));
        expect(lines.at(-1)).toMatch(/^tacet: \d+ lines dropped$/);
        expect(stored).toEqual(numbered(200 - dropped - stored.length, 200 - dropped));
        expect(stored.join("\n").length).toBeGreaterThan(least);
      },
    );
  },
);
