import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { boardWith } from "./board.js";

const boot = boardWith(
  "FlashLog",
  `
  var Storage = require("Storage");
  function print(log) { log.read(function (line) { console.log(line); }); }
  function fill(log, from, to) { for (var i = from; i < to; i++) log.write("line " + i + " " + "x".repeat(i % 23), 30); }`,
);

const numbered = (from, to) =>
  Array.from({ length: to - from }, (_, i) => `line ${from + i} ${"x".repeat((from + i) % 23)}`);
const logged = (lines) => lines.filter((line) => !/^(Compact|Erasing|$)/.test(line));

test("it touches no flash until a line comes", async () => {
  expect(await boot(`print(FlashLog("log")); console.log(Storage.list().length);`)).toEqual(["0"]);
});

test("lines read back in order across restarts and the ends of files", async () => {
  for (const from of [0, 30, 60])
    await boot(`fill(FlashLog("log", { maxBytes: 4096 }), ${from}, ${from + 30});`);
  expect(await boot(`print(FlashLog("log"));`)).toEqual(numbered(0, 90));
});

test("it keeps the newest lines within its cap", async () => {
  for (const from of [0, 150])
    await boot(`fill(FlashLog("log", { maxBytes: 2048 }), ${from}, ${from + 150});`);
  const [used, ...lines] = await boot(
    `console.log(Storage.getStats().fileBytes); print(FlashLog("log"));`,
  );
  expect(Number(used)).toBeLessThanOrEqual(2048);
  expect(lines.join("\n").length).toBeGreaterThan(1200);
  expect(lines).toEqual(numbered(300 - lines.length, 300));
});

test("a record that exactly fills a file is followed by the next", async () => {
  // A file of this log has 96 bytes, of which its header takes 14.
  await boot(`FlashLog("log", { maxBytes: 512 }).write("a".repeat(81), 30);`);
  const lines = await boot(
    `var log = FlashLog("log", { maxBytes: 512 }); log.write("b".repeat(82), 30); log.write("c", 30); print(log);`,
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
  expect(logged(lines)).toEqual([...numbered(0, 90), "trash 0"]);
});

test("it goes on through the compactions that its own turning causes", async () => {
  const lines = await boot(`
    Storage.write("rest", "x", 0, Storage.getFree() - 4000);
    var log = FlashLog("log", { maxBytes: 2048 });
    fill(log, 0, 400);
    print(log);
    console.log("dropped " + log.dropped());`).then(logged);
  expect(lines).toEqual([...numbered(401 - lines.length, 400), "dropped 0"]);
  expect(lines.length).toBeGreaterThan(50);
});

test("after a power cut in a record or a header, every whole record reads back and the log goes on", async () => {
  const flash = join(boot.dir, "espruino.flash");
  await boot(
    `var log = FlashLog("log", { maxBytes: 512 }); log.write("a".repeat(70), 30); log.write("second", 30); log.write("third", 30);`,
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

test("when Storage is full, whole lines are dropped, and counted once there is room", async () => {
  const lines = await boot(`
    var log = FlashLog("log", { maxBytes: 2048 });
    fill(log, 0, 1);
    Storage.write("rest", "x", 0, Storage.getFree() - 100);
    fill(log, 1, 100);
    var before = process.memory().usage;
    fill(log, 100, 200);
    console.log(process.memory().usage - before < 5, log.dropped());
    Storage.erase("rest");
    moveClock(2000);
    fill(log, 200, 202);
    print(log);`).then(logged);
  const dropped = Number(/^true (\d+)$/.exec(lines[0])[1]);
  expect(lines.slice(1)).toEqual([
    ...numbered(0, 200 - dropped),
    `tacet: ${dropped} lines dropped`,
    ...numbered(200, 202),
  ]);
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
  expect(logged(lines)).toEqual(["0", ...numbered(4, 7)]);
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
    ([name, text]) => `Storage.write("${name}", atob("${btoa(text)}"), 0, 96);`,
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
});

test("a name or a cap that cannot work is refused", async () => {
  const attempt = (call) => `try { ${call}; } catch (error) { console.log(error.message); }`;
  const lines = await boot(
    attempt(`FlashLog("n".repeat(27))`) + attempt(`FlashLog("log", { maxBytes: 100 })`),
  );
  expect(lines).toEqual([
    "tacet: the name of a flash log has 1 to 26 bytes",
    "tacet: maxBytes is 512 or more",
  ]);
});
