import fc from "fast-check";
import { expect, test } from "vitest";
import { Backlog } from "./backlog.js";
import { Feed } from "./feed.js";

const linesOf = ({ bytes, ends }) =>
  ends.map((end, i) => bytes.toString("utf8", ends[i - 1] ?? 0, end));

test("a full backlog keeps the newest lines, within its cap", () => {
  const backlog = new Backlog(1600);
  for (let i = 0; i < 1000; i++) backlog.push(String(i).padStart(10));
  expect(backlog.size).toBe(1600);
  expect(linesOf(backlog.read(0, Infinity, Infinity)).map(Number)).toEqual(
    Array.from({ length: 160 }, (_, i) => 840 + i),
  );
});

test("a line larger than the cap costs no other line", () => {
  const backlog = new Backlog(1024);
  for (const line of ["a", "x".repeat(1025), "b"]) backlog.push(line);
  expect(linesOf(backlog.read(0, Infinity, Infinity))).toEqual(["a"]);
  expect(backlog.read(1, Infinity, Infinity).first).toBe(2);
});

test("whatever the channels do, each line is sent whole once and in order, or counted in a notice at its place", () => {
  const step = fc.oneof(
    {
      weight: 6,
      arbitrary: fc.record({ push: fc.string({ unit: "binary", maxLength: 300, size: "max" }) }),
    },
    fc.record({ finish: fc.constant(1) }),
    fc.record({ finish: fc.double({ min: 0, max: 0.99, noNaN: true }) }),
  );
  const property = fc.property(
    fc.array(step, { maxLength: 80, size: "max" }),
    fc.integer({ min: 1, max: 9 }),
    (steps, maxLines) => {
      const backlog = new Backlog(1024);
      const feed = new Feed(backlog, 0, {
        notice: (count) => `-${count}`,
        advanced: () => backlog.release(feed.next),
      });
      const [pushed, received] = [[], []];
      let waiting;
      const channel = { maxLines, send: (run, done) => (waiting = { run, done }) };
      const finish = (share) => {
        const { run, done } = waiting;
        const sent = Math.floor(run.bytes.length * share);
        waiting = undefined;
        for (const line of linesOf(run).filter((_, i) => run.ends[i] <= sent)) {
          received.push(...(line[0] === "-" ? Array(-line).fill(null) : [line]));
        }
        done(sent);
      };
      for (const { push, finish: share } of steps) {
        if (push !== undefined) backlog.push((pushed[pushed.length] = `${pushed.length}:${push}`));
        else if (waiting) finish(share);
        feed.attach(channel);
        expect(backlog.size).toBeLessThanOrEqual(1024);
      }
      while (waiting) finish(1);
      expect(received).toEqual(pushed.map((line, i) => (received[i] === null ? null : line)));
      expect(feed.takeDropped()).toBe(received.filter((line) => line === null).length);
      expect(backlog.size).toBe(0);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 100 });
});
