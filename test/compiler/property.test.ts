// For a long run: PROPERTY_RUNS=1000 PROPERTY_SEED=7 npx vitest run test/compiler/property
import fc from "fast-check";
import { expect, test } from "vitest";
import { decoded, printed } from "../support/build.js";
import { engine, uncompiled } from "../support/engines.js";
import { LEVELS, programs } from "./programs.js";

const runs = Number(process.env.PROPERTY_RUNS ?? 20);
const settings = (share) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Math.ceil(runs * share),
  endOnFailure: !process.env.PROPERTY_RUNS,
});
const timeout = runs * 10_000;

const DESCS = {
  Trace: "[ TRACE ]",
  Debug: "[ DEBUG ]",
  Info: "[ INFO  ]",
  Warning: "[Warning]",
  Own: "[ own ]",
};

const effectsOf = (output) => output.split("\n").filter((line) => line.startsWith("E"));

/** The output without the lines of some levels, and without those that a guard on one of them may have skipped. */
const without = (output, levels) =>
  output
    .split("\n")
    .filter(
      (line) =>
        !levels.some((level) => line.startsWith(DESCS[level])) &&
        !(levels.length && line.startsWith(DESCS.Warning)),
    );

test(
  "on, a program prints what it prints uncompiled; with levels off, it does the same things in the same order",
  { timeout },
  async () => {
    const property = fc.asyncProperty(
      programs,
      fc.subarray(LEVELS, { minLength: 1 }),
      async ({ typed, valued }, disable) => {
        const expected = await uncompiled(valued);
        expect(await printed(typed)).toBe(expected);
        const some = await printed(typed, { disable });
        expect(without(some, disable)).toEqual(without(expected, disable));
        expect(disable.filter((level) => some.includes(DESCS[level]))).toEqual([]);
        expect((await printed(typed, { level: "off" })).trimEnd().split("\n")).toEqual(
          effectsOf(expected),
        );
      },
    );
    await fc.assert(property, settings(1));
  },
);

test.for(["es5", "espruino"])(
  "on %s too, plain, interned and off",
  { timeout },
  async (target, context) => {
    engine(context, target);
    const property = fc.asyncProperty(programs, async ({ typed, valued }) => {
      const expected = await uncompiled(valued);
      expect(await printed(typed, { target })).toBe(expected);
      expect(effectsOf(await printed(typed, { target, level: "off" }))).toEqual(
        effectsOf(expected),
      );
      expect(await decoded(typed, { target })).toBe(expected);
    });
    await fc.assert(property, settings(0.25));
  },
);
