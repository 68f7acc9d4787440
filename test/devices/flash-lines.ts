/** What the tests of the flash log have on their board. `leave` fills Storage but for some bytes. */
export const FLASH_PRELUDE = `
  var Storage = require("Storage");
  function print(log) { log.read(function (line) { console.log(line); }); }
  function fill(log, from, to) {
    for (var i = from; i < to; i++) log.write("line " + i + " " + times(i % 23, "x"), 30);
  }
  function bytes(codes) { return String.fromCharCode.apply(null, codes); }
  function taken() {
    var sum = 0;
    Storage.list().forEach(function (name) { sum += 32 + Storage.read(name).length; });
    return sum;
  }
  function leave(free) { Storage.write("rest", "x", 0, 0x40000 - taken() - 32 - free); }`;

/** The lines that `fill` writes. */
export const numbered = (from, to) =>
  Array.from({ length: to - from }, (_, i) => `line ${from + i} ${"x".repeat((from + i) % 23)}`);
