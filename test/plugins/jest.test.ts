import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/paths.js";
import { project, write } from "../support/project.js";
import { node } from "../support/run.js";

const audit = (desc) =>
  `export class Audit { static level() { return 45; } static desc() { return "${desc} "; } }`;

const SUITE = {
  "package.json": JSON.stringify({
    jest: { transform: { "\\.ts$": ["tacet/jest", { level: "info" }] }, cacheDirectory: ".cache" },
  }),
  "tsconfig.json": JSON.stringify({ compilerOptions: { lib: ["es2022"], types: [] } }),
  "levels.ts": audit("[A]"),
  "sensor.ts": "export const read = (): number => 1;",
  "fan.ts": `import { type Debug, emit } from "tacet";
    import { getLogger } from "tacet/node";
    import type { Audit } from "./levels";
    import { read } from "./sensor";
    export const log = getLogger("fan");
    export function check(): void {
      emit<Debug>()
        .put("gone")
        .endl();
      emit<Audit>().put("at ").put({ rpm: read() }).endl();
    }
    export function fail(): void {
      throw new Error("line 13");
    }`,
  "fan.test.ts": `import { check, fail } from "./fan";
    jest.mock("./sensor", () => ({ read: () => 40 }));
    test("logs", async () => {
      const printed = jest.spyOn(console, "log").mockImplementation(() => {});
      check();
      expect(printed.mock.calls).toEqual([[process.env.DESC + ' at {"rpm":40}']]);
      expect((await import("./sensor")).read()).toBe(40);
      try { fail(); } catch (error) { expect(error.stack).toContain("fan.ts:13:"); }
      expect.assertions(3);
    });`,
};

test("Jest runs the type form with no flag, hoists mocks, and follows a level that is only a type", async () => {
  const cwd = project(SUITE);
  const jest = (DESC) =>
    node([join(ROOT, "node_modules/jest/bin/jest.js"), "--runInBand"], { cwd, env: { DESC } });
  const passed = { code: 0, err: expect.stringContaining("1 passed") };
  expect(await jest("[A]")).toMatchObject(passed);
  write(cwd, { "levels.ts": audit("[B]") });
  expect(await jest("[B]")).toMatchObject(passed);
});
