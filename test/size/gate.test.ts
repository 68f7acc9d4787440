import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sizeGate } from "../../tools/size-gate.mjs";
import { brokenClaims, excessOverHand } from "../../tools/size-gate/claims.mjs";
import { ROOT, TACET } from "../support/paths.js";
import { project } from "../support/project.js";

test("the project's gate fails on a build that is above its baseline", async () => {
  const committed = JSON.parse(
    readFileSync(join(ROOT, "tools/size-gate/baselines/occasional.espruino.json"), "utf8"),
  );
  const baselines = project({
    "occasional.espruino.json": JSON.stringify({ ...committed, bytes: 1, levels: [] }),
  });
  const { failures } = await sizeGate({ cli: TACET, baselines, only: /^occasional/ });
  expect(failures).toEqual([
    expect.stringMatching(/^occasional for espruino: the build is .* over the baseline of 1\.$/),
  ]);
});

test("it fails if a table of the article does not hold, or the thermostat is larger than by hand", () => {
  const article = (sizes, yardstick) =>
    brokenClaims({
      name: "article",
      target: "node",
      yardstick,
      levels: sizes.map((bytes, i) => ({ level: `row ${i}`, bytes })),
    });
  expect(article([90, 60, 30, 0], 0)).toEqual([]);
  expect(article([90, 60, 60, 0], 0)).toEqual([expect.stringContaining("no smaller")]);
  expect(article([90, 60, 30, 1], 0)).toEqual([expect.stringContaining("the empty program is 0")]);
  expect(brokenClaims({ name: "thermostat", bytes: 100, yardstick: 100 })).toEqual([]);
  expect(brokenClaims({ name: "thermostat", bytes: 101, yardstick: 100 })).toHaveLength(1);
});

test("it measures a kind of value against its hand-written form, and fails a byte past the allowance", async () => {
  const { costs } = await sizeGate({ cli: TACET, only: /^own-device\.es5/ });
  expect(costs).toMatchObject([{ name: "own-device", target: "es5", allowance: 16 }]);
  const [row] = costs;
  expect(excessOverHand({ ...row, bytes: row.hand + 16 })).toEqual([]);
  expect(excessOverHand({ ...row, bytes: row.hand + 17 })).toHaveLength(1);
});
