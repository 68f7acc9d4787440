// The interpreter for Linux empties its transmit buffer at once, so these tests bring their own.
import { describe, expect, test } from "vitest";
import { BOARDS, boardWith } from "./board.js";

/** `others` bytes never leave the buffer. The port's own leave after a moment, unless it is stuck. */
const PRELUDE = `
  var TOTAL = 128, others = 0, own = 0, stuck = false, fullest = 0, sent = "", pieces = 0;
  function countAsFree() { return others + own && TOTAL - others - own; }
  function countAsHeld() { return others + own; }
  function drain() { if (!stuck) own = 0; }
  var port = { write: function (data) {
    sent += data;
    pieces++;
    fullest = Math.max(fullest, others + (own += data.length));
    setTimeout(drain, 0);
  } };
  function start(count) {
    process.memory = function () { return { tx: { used: count(), total: TOTAL } }; };
    var out = SerialOutput(port, { baud: 115200 });
    for (var i = 0; i < 30; i++) out.write("line " + i, 30);
  }
  function when(done, then) { done() ? then() : setTimeout(function () { when(done, then); }, 5); }
  function reportAtEnd() {
    when(function () { return sent.substr(-4) === "29\\r\\n"; }, function () {
      console.log(JSON.stringify({ sent: sent, fullest: fullest, pieces: pieces }));
    });
  }`;

const LINES = Array.from({ length: 30 }, (_, i) => `line ${i}\r\n`).join("");

describe.for(BOARDS.filter(({ kind }) => kind !== "small"))("on $title", (model) => {
  const boot = boardWith(model, PRELUDE);

  describe.for(["countAsFree", "countAsHeld"])("with firmware that does %s", (count) => {
    test.for([5, 64, 115])("%i bytes held for another port do not stop it", async (others) => {
      const [report] = await boot(`others = ${others}; start(${count}); reportAtEnd();`);
      const { sent, fullest, pieces } = JSON.parse(report);
      expect(sent).toBe(LINES);
      expect(fullest).toBeLessThan(128);
      if (others < 100) expect(pieces).toBeLessThan(15);
    });

    test.for([0, 5])(
      "a stuck port beside %i other bytes leaves the buffer free",
      async (others) => {
        const [held, report] = await boot(`
        others = ${others}; stuck = true; start(${count});
        setTimeout(function () { console.log(own); stuck = false; drain(); reportAtEnd(); }, 100);`);
        expect(Number(held)).toBeLessThanOrEqual(12);
        expect(JSON.parse(report).sent).toBe(LINES);
      },
    );
  });

  test("a port that does not use the buffer is not slowed by it", async () => {
    const [report] = await boot(`
      port.write = function (data) { sent += data; pieces++; };
      others = 5; start(countAsFree); reportAtEnd();`);
    expect(JSON.parse(report)).toMatchObject({ sent: LINES, pieces: 4 });
  });
});
