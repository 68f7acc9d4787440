import { expect, test } from "vitest";
import { project } from "./support/project.js";
import { node } from "./support/run.js";

test("the value form runs from the installed package with no build step", async () => {
  const cwd = project({ "main.mjs": `import { emit, hex, Warning } from "tacet"; emit(Warning).put("r=").put(hex).put(255).endl();` });
  expect(await node(["main.mjs"], { cwd })).toMatchObject({ out: "[Warning] r=0xff\n", err: "" });
});
