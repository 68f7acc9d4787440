// Lines logged = lines delivered + lines given to a fallback + lines reported as dropped.
// A longer run: PROPERTY_RUNS=30 PROPERTY_SEED=7 npx vitest run test/node/law
import fc from "fast-check";
import { expect, test } from "vitest";
import { need } from "../../support/run.js";
import { certificate } from "../../transports/rigs/certificates.js";
import { world } from "./world.js";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 2);
const SEED = Number(process.env.PROPERTY_SEED ?? 1);

/** Workers have these too. They tell of a gap in the file itself, where the others use standard error. */
const FILES = ["plain", "buffered", "rolling", "spared"];
const OTHERS = ["async", "callback", "stream", "socket", "sparedSocket", "syslog", "hub", "mail"];
const NEVER_DROP = ["spared", "sparedSocket"];

/** Each way to end, and the status that it has without tacet. */
const ENDINGS = {
  natural: 0,
  shutdown: 0,
  exit: 3,
  error: 1,
  rethrow: 7,
  signal: "SIGTERM",
  signalThenExit: "SIGTERM",
};

const lines = fc.constantFrom(1, 5, 60, 400);
const stepOf = (weight, name, more = {}) => ({
  weight,
  arbitrary: fc.record({ name: fc.constant(name), ...more }),
});
const step = fc.oneof(
  stepOf(7, "log", { lines }),
  stepOf(2, "pause"),
  stepOf(1, "roll"),
  stepOf(2, "rotate", { appender: fc.constantFrom(...FILES) }),
  stepOf(2, "reload", { changed: fc.boolean() }),
  stepOf(2, "outage"),
  stepOf(3, "disk", { size: fc.integer({ min: 0, max: 15_000 }) }),
  stepOf(1, "worker", { lines, how: fc.constantFrom("return", "exit", "terminate") }),
  stepOf(1, "handledSignal", { lines }),
);

/** Plays the steps. Gives how many lines there were in all, and how many of them were workers'. */
async function play(outside, steps, ending) {
  const logged = { all: 0, byWorkers: 0 };
  const numbered = ({ lines = 0, ...rest }) => ({
    ...rest,
    from: logged.all,
    to: (logged.all += lines),
  });
  let away = false;
  let full = false;
  for (const each of steps) {
    if (each.name === "outage") await outside.setAway((away = !away));
    else if (each.name === "disk") {
      full = !full;
      outside.limitFiles(full ? each.size : "unlimited");
    } else if (each.name === "rotate") await outside.rotate(each.appender);
    else if (each.name === "worker") {
      logged.byWorkers += each.lines;
      // To a worker, terminate() is what SIGKILL is to a process: its backlog goes with it.
      const how = full && each.how === "terminate" ? "exit" : each.how;
      await outside.tell(numbered({ ...each, how }));
    } else await outside.tell(numbered(each));
  }
  const status = await outside.end(numbered({ name: "end", how: ending, lines: 30 }));
  expect(status, outside.app.err).toBe(ENDINGS[ending]);
  return logged;
}

const sumOf = (text, pattern) =>
  [...text.matchAll(pattern)].reduce((sum, match) => sum + Number(match[1]), 0);

async function account(outside, appender) {
  const text = await outside.arrived(appender);
  const summary = /Discarded (\d+) messages.*\n/g;
  const numbers = [...text.replace(summary, "").matchAll(/<(\d+)x*>\n/g)].map((match) => match[1]);
  const reported = new RegExp(`appender ${appender} (?:dropped|failed:) (\\d+) lines?\\b`, "g");
  const notices = FILES.includes(appender)
    ? sumOf(text, /dropped (\d+) lines?, since[^<\n]*\n/g)
    : 0;
  return {
    arrived: new Set(numbers).size,
    repeated: numbers.length - new Set(numbers).size,
    dropped: sumOf(outside.app.err, reported) + sumOf(text, summary) + notices,
  };
}

test.for(Object.keys(ENDINGS))(
  "every appender accounts for every line (%s)",
  { timeout: 120_000 * RUNS },
  async (ending, context) => {
    const prlimit = need(context, "prlimit");
    const keys = certificate(context);
    const holds = fc.asyncProperty(
      fc.array(step, { minLength: 14, maxLength: 22 }),
      async (steps) => {
        const outside = await world(prlimit, keys);
        const logged = await play(outside, steps, ending);
        for (const appender of [...FILES, ...OTHERS]) {
          const expected = FILES.includes(appender) ? logged.all : logged.all - logged.byWorkers;
          const { arrived, repeated, dropped } = await account(outside, appender);
          const about = `${appender}: ${arrived} arrived, ${dropped} dropped\n${outside.app.err}`;
          // A mail that an exit cuts short may have arrived, though it was counted.
          const unsure = appender === "mail" && ENDINGS[ending] !== 0;
          if (unsure) expect(arrived + dropped, about).toBeGreaterThanOrEqual(expected);
          else expect(arrived + dropped, about).toBe(expected);
          expect(repeated, about).toBe(0);
          if (NEVER_DROP.includes(appender)) expect(dropped, about).toBe(0);
        }
      },
    );
    const seed = SEED * 100 + Object.keys(ENDINGS).indexOf(ending);
    await fc.assert(holds, { seed, numRuns: RUNS, endOnFailure: true });
  },
);
