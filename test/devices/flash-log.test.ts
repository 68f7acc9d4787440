import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BOARDS, boardWith } from "./board.js";
import { FLASH_PRELUDE, numbered } from "./flash-lines.js";

describe.for(BOARDS)("on $title", (model) => {
  const boot = boardWith(model, FLASH_PRELUDE);

  test("it touches no flash until a line comes", async () => {
    expect(await boot(`print(FlashLog("log")); console.log(Storage.list().length);`)).toEqual([
      "0",
    ]);
  });

  test("lines read back in order across restarts and the ends of files", async () => {
    for (const from of [0, 30, 60])
      await boot(`fill(FlashLog("log", { maxBytes: 4096 }), ${from}, ${from + 30});`);
    expect(await boot(`print(FlashLog("log"));`)).toEqual(numbered(0, 90));
  });

  test("it keeps the newest lines within its cap", async () => {
    for (const from of [0, 150])
      await boot(`fill(FlashLog("log", { maxBytes: 2048 }), ${from}, ${from + 150});`);
    const [used, ...lines] = await boot(`console.log(taken()); print(FlashLog("log"));`);
    expect(Number(used)).toBeLessThanOrEqual(2048);
    expect(lines.join("\n").length).toBeGreaterThan(1200);
    expect(lines).toEqual(numbered(300 - lines.length, 300));
  });

  test("a record that exactly fills a file is followed by the next", async () => {
    // A file of this log has 96 bytes, of which its header takes 14.
    await boot(`FlashLog("log", { maxBytes: 512 }).write(times(81, "a"), 30);`);
    const lines = await boot(
      `var log = FlashLog("log", { maxBytes: 512 }); log.write(times(82, "b"), 30); log.write("c", 30); print(log);`,
    );
    expect(lines).toEqual(["a".repeat(81), "tacet: 1 line dropped", "c"]);
  });

  test("every byte can be stored, and text stays text", async () => {
    const lines = await boot(`
    var log = FlashLog("log"), all = "";
    for (var i = 0; i < 256; i++) all += String.fromCharCode(i);
    var texts = [all, "", String.fromCharCode(16, 74), String.fromCharCode(24), String.fromCharCode(255, 255)];
    texts.forEach(function (text) { log.write(text, 30); });
    log.write("21 °C ÿ 😀", 30);
    var next = FlashLog("log").reader();
    console.log(texts.map(function (text) { return next() === text; }).join());
    console.log(next());
    console.log(next());`);
    expect(lines).toEqual(["true,true,true,true,true", "21 °C ÿ 😀", "undefined"]);
  });

  test("after a power cut in a record or a header, every whole record reads back and the log goes on", async () => {
    const flash = join(boot.dir, "espruino.flash");
    await boot(
      `var log = FlashLog("log", { maxBytes: 512 }); log.write(times(70, "a"), 30); log.write("second", 30); log.write("third", 30);`,
    );
    const image = readFileSync(flash);
    // The second record ends one file, and the third starts the next.
    const [second, header] = [image.indexOf("second\n"), image.indexOf("tacet-log 1 1\nthird\n")];
    const cuts = [
      second + 1,
      second + 6,
      header,
      header + 5,
      header + 13,
      header + 14,
      header + 16,
      header + 19,
    ];
    for (const cut of cuts) {
      writeFileSync(flash, Buffer.from(image).fill(0xff, cut));
      const lines = await boot(
        `var log = FlashLog("log", { maxBytes: 512 }); log.write("!", 30); log.write("after", 30); print(log);`,
      );
      const torn = cut < header - 32 || cut > header + 14 ? ["tacet: 1 line dropped"] : [];
      expect(lines, `cut at ${cut - second}`).toEqual([
        "a".repeat(70),
        ...(cut >= header ? ["second"] : []),
        ...torn,
        "!",
        "after",
      ]);
    }
  });

  test("it survives being erased, by itself or by others, and being opened twice", async () => {
    const lines = await boot(`
    var log = FlashLog("log"), twin = FlashLog("log");
    fill(log, 0, 2);
    log.erase();
    console.log(Storage.list().length);
    fill(log, 2, 4);
    Storage.eraseAll();
    fill(log, 4, 5);
    fill(twin, 5, 6);
    fill(log, 6, 7);
    print(log);`);
    expect(lines).toEqual(["0", ...numbered(4, 7)]);
  });

  test("reading ends even if each line that is read is logged again", async () => {
    const lines = await boot(
      `var log = FlashLog("log"); fill(log, 0, 3); log.read(function (line) { log.write(line, 30); }); print(log);`,
    );
    expect(lines).toEqual([...numbered(0, 3), ...numbered(0, 3)]);
  });

  test("a log of version 1 still reads", async () => {
    const files = JSON.parse(
      readFileSync(new URL("fixtures/flash-log-v1.json", import.meta.url), "utf8"),
    );
    const writes = Object.entries(files).map(
      ([name, text]) =>
        `Storage.write("${name}", bytes([${[...Buffer.from(text, "latin1")]}]), 0, 96);`,
    );
    expect(await boot(`${writes.join("")} print(FlashLog("log"));`)).toEqual([
      "oldest",
      "two",
      "lines",
      "tacet: 1 line dropped",
      "21 °C",
      "\x1eabcd0",
      "newest",
    ]);
    const lines = await boot(`var log = FlashLog("log"); fill(log, 0, 10); print(log);`);
    expect(lines.slice(-12)).toEqual(["\x1eabcd0", "newest", ...numbered(0, 10)]);
  });

  test("a name or a cap that cannot work is refused", async () => {
    const attempt = (call) => `try { ${call}; } catch (error) { console.log(error.message); }`;
    const lines = await boot(
      attempt(`FlashLog(times(27, "n"))`) + attempt(`FlashLog("log", { maxBytes: 100 })`),
    );
    expect(lines).toEqual([
      "tacet: the name of a flash log has 1 to 26 bytes",
      "tacet: maxBytes is 512 or more",
    ]);
  });

  test("writers that take turns keep each other's lines, in order", async () => {
    // The runs differ in length, so that each writer finds the other at every place in the ring.
    const lines = await boot(`
    var logs = [FlashLog("log", { maxBytes: 1024 }), FlashLog("log", { maxBytes: 1024 })], count = 0;
    [1, 1, 1, 2, 9, 1, 5, 20, 1, 38, 1, 1, 47, 3].forEach(function (run, turn) {
      fill(logs[turn % 2], count, count += run);
      var kept = [];
      logs[0].read(function (line) { kept.push(line); });
      console.log(count + "," + kept.join());
    });
    console.log(logs[0].dropped() + logs[1].dropped());`);
    expect(lines.pop()).toBe("0");
    for (const [count, ...kept] of lines.map((line) => line.split(","))) {
      expect(kept).toEqual(numbered(count - kept.length, Number(count)));
      expect(kept.length).toBeGreaterThanOrEqual(Math.min(count, 22));
    }
  });

  test("a writer leaves no hole in a log that another has erased and begun again", async () => {
    const lines = await boot(`
    var log = FlashLog("log"), other = FlashLog("log");
    fill(log, 0, 9);
    other.erase();
    fill(other, 9, 10);
    fill(log, 10, 11);
    print(log);`);
    expect(lines).toEqual(numbered(9, 11));
  });
});
