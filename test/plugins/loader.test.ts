// The loader with no plugin. Turbopack and Rspack have their turn in test/toolchains.
import { join } from "node:path";
import { expect, test } from "vitest";
import webpack from "webpack";
import { project, write } from "../support/project.js";
import { execute, runWebpack, webpackOptions } from "./bundlers.js";
import { PROGRAM, WARNING_LINES } from "./fixture.js";

const withLoader = (root, options) =>
  webpack({
    ...webpackOptions(
      root,
      {},
      { rules: [{ test: /\.[cm]?[jt]sx?$/, loader: "tacet/loader", options }] },
    ),
    plugins: [],
    cache: { type: "memory" },
  });

test("builds the program, and builds again after a change to a level that is only a type", async () => {
  const root = project(PROGRAM);
  const compiler = withLoader(root, { level: "warning" });
  const built = await runWebpack(compiler);
  expect(built.warnings).toEqual([expect.stringContaining("main.ts:15:32: send() stays")]);
  const { out, err } = await execute(root, built);
  expect(out).toBe(WARNING_LINES);
  expect(err).toContain(`${join(root, "main.ts")}:22:7`);

  write(root, { "levels.ts": PROGRAM["levels.ts"].replace("AUDIT", "OTHER") });
  compiler.purgeInputFileSystem();
  expect((await runWebpack(compiler)).code).toContain("[ OTHER ] value");
});

test("refuses an option that it does not know, and one that needs a whole build", async () => {
  const root = project({ "main.ts": "" });
  await expect(runWebpack(withLoader(root, { levle: "off" }))).rejects.toThrow(
    "Did you mean level?",
  );
  await expect(runWebpack(withLoader(root, { intern: "table.json" }))).rejects.toThrow(
    "tacet/loader cannot write an intern table",
  );
});
