import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { build, decoded, expectToVanish, refusal } from "../support/build.js";
import { engine, expectTheSameOnMujs, TARGETS } from "../support/engines.js";
import { ROOT } from "../support/paths.js";

const CASES = join(ROOT, "test/cases");
const read = (...path) => readFileSync(join(CASES, ...path), "utf8");

function sourcesOf(folder, name) {
  if (!statSync(join(CASES, folder, name), { throwIfNoEntry: false }))
    return { "main.ts": read(folder, `${name}.ts`) };
  return Object.fromEntries(
    readdirSync(join(CASES, folder, name)).map((file) => [file, read(folder, name, file)]),
  );
}

const anyDuration = (text) => text.replace(/\d+ ms/g, "0 ms");

describe.for(["programs", "statements"])("%s", (folder) => {
  const names = readdirSync(join(CASES, folder))
    .filter((file) => file.endsWith(".out"))
    .map((file) => file.slice(0, -4));
  describe.for(names)("%s", (name) => {
    const files = sourcesOf(folder, name);

    test.for(TARGETS)("prints and vanishes on %s", async (target, context) => {
      engine(context, target);
      const on = await build(files, { target });
      const out = await on.run();
      expect(anyDuration(out)).toBe(read(folder, `${name}.out`));
      if (target === "es5") await expectTheSameOnMujs(on.root, "out.js", out, anyDuration);
      const off = files["main.ts"].includes("// identical: no")
        ? await build(files, { target, level: "off" })
        : await expectToVanish(files, { target });
      expect(await off.run()).toBe(read(folder, `${name}.off`));
    });

    test.for(folder === "statements" ? TARGETS : [])(
      "prints the same interned on %s",
      async (target, context) => {
        engine(context, target);
        expect(anyDuration(await decoded(files, { target }))).toBe(read(folder, `${name}.out`));
      },
    );
  });
});

test.for(readdirSync(join(CASES, "refused")))(
  "%s is refused at its line, with logging on and off",
  async (file) => {
    const source = read("refused", file);
    const line = source.split("\n").findIndex((each) => each.endsWith("// refused")) + 1;
    const message = await refusal(source);
    expect(message).toMatch(new RegExp(`^main.ts:${line}:\\d+: .+\\n  \\S`));
    expect(await refusal(source, { level: "off" })).toBe(message);
  },
);

test.for(TARGETS)("the thermostat is no larger than by hand on %s", async (target) => {
  const [fused, byHand] = [
    await build(read("programs/thermostat.ts"), { target }),
    await build(read("thermostat-by-hand.ts"), { target }),
  ];
  expect(fused.code.length).toBeLessThanOrEqual(byHand.code.length);
});
