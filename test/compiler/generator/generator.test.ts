// Generated programs must do the same uncompiled, built with logging on, and built with it off.
import { expect, test } from "vitest";
import { need } from "../../support/run.js";
import { difference } from "./expectations.js";
import { PROFILES } from "./profiles.js";
import { checkBatch, describeFault } from "./search.js";

const TOTAL = Number(process.env.GENERATOR_PROGRAMS ?? 45);
const SEED = Number(process.env.GENERATOR_SEED ?? 0);

/** A build takes a second however small it is, so the quick run leaves some profiles out. */
const QUICK = /^(no logging|logging|stacks|loggers|the console|logging on \w+)$/;
const CHOSEN = PROFILES.filter(({ name }) => process.env.GENERATOR_PROGRAMS || QUICK.test(name));
const SHARES = CHOSEN.reduce((sum, { share }) => sum + share, 0);

/**
 * Large batches are quick. Small ones are there because what one program does, such as a subclass of
 * Map, may make the compiler more careful with the others in its build.
 */
const BATCH_SIZES = [100, 100, 100, 100, 100, 100, 20];

test.for(CHOSEN)("$name", { timeout: 600_000 + TOTAL * 1000 }, async (profile, context) => {
  need(context, `the engine for "${profile.name}"`, profile.engine ?? "");
  const wanted = Math.ceil((TOTAL * profile.share) / SHARES);
  let seed = SEED * 1_000_000 + PROFILES.indexOf(profile) * 50_000;
  let checked = 0;
  const faults = [];
  // Profiles start at different turns, so that a short run has some of each kind of build.
  for (let turn = PROFILES.indexOf(profile) + 2; checked < wanted && faults.length < 6; turn++) {
    const size = Math.min(wanted - checked + 1, BATCH_SIZES[turn % BATCH_SIZES.length]);
    const batch = await checkBatch(profile, seed, size, turn);
    // A long run goes on after a fault, and shows each as it is found.
    for (const fault of batch.faults.slice(0, 2)) {
      faults.push(await describeFault(fault, profile));
      console.error(faults.at(-1));
    }
    // Programs that throw at their top level are passed over, and must stay rare.
    expect(batch.checked).toBeGreaterThanOrEqual(Math.floor(size * 0.7) - 1);
    checked += batch.checked;
    seed += size;
  }
  expect(faults).toEqual([]);
});

test.for([
  ["an effect that is lost", ["E 1"], { level: "off" }],
  ["effects in another order", ["E 2", "E 1"], { level: "off" }],
  ["a line that is off", ["E 1", "[ DEBUG ] a", "E 2"], { level: "info" }],
  ["a line that is disabled", ["E 1", "[ DEBUG ] a", "E 2"], { disable: ["Debug"] }],
  ["a line that is lost", ["E 1", "E 2"], {}],
  ["a line that differs", ["E 1", "[ DEBUG ] b", "E 2"], {}],
])("the comparison sees %s", ([, built, options]) => {
  expect(difference(["E 1", "[ DEBUG ] a", "E 2"], built, options)).toMatch(/^line \d is /);
});
