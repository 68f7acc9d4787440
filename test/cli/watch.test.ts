import { spawn } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Builder } from "../../packages/cli/src/build/builder.js";
import { TACET } from "../support/paths.js";
import { project, write } from "../support/project.js";

const PATIENCE = { timeout: 60_000 };
const tsconfig = (folder) =>
  JSON.stringify({
    compilerOptions: { lib: ["es2022"], paths: { "@levels": [`./${folder}/levels.ts`] } },
  });
const audit = (desc) =>
  `export class Audit { static level() { return 45; } static desc() { return "${desc} "; } }`;
const main = (more = "") =>
  `import { emit } from "tacet"; import type { Audit } from "@levels"; emit<Audit>().put("x").endl(); ${more}`;

test("--watch gives what a cold build gives after each kind of change, and outlives a broken program", async (context) => {
  const root = project({
    "tsconfig.json": tsconfig("a"),
    "a/levels.ts": audit("A"),
    "b/levels.ts": audit("B"),
    "main.ts": main(),
  });
  const child = spawn(TACET, ["build", "main.ts", "-o", "out.js", "--watch"], {
    cwd: root,
    stdio: ["ignore", "ignore", "pipe"],
  });
  context.onTestFinished(() => void child.kill());
  let said = "";
  child.stderr.on("data", (chunk) => (said += chunk));
  const output = () => readFileSync(join(root, "out.js"), "utf8");
  const settles = async (mark) => {
    const { code } = await new Builder("main.ts", { root }).build();
    expect(code).toContain(mark);
    await expect.poll(output, PATIENCE).toBe(code);
  };

  await settles("A x");
  write(root, { "a/levels.ts": audit("C") });
  await settles("C x");
  write(root, { "tsconfig.json": tsconfig("b") });
  await settles("B x");

  write(root, { "main.ts": main(`import data from "./new/data.json"; console.log(data.word);`) });
  await expect
    .poll(() => said, PATIENCE)
    .toMatch(/main\.ts:1:\d+: the module "\.\/new\/data\.json" cannot be found/);
  expect(output()).toContain("B x");
  write(root, { "new/data.json": '{ "word": "one" }' });
  await settles("one");
  write(root, { "new/data.json": '{ "word": "two" }' });
  await settles("two");

  rmSync(join(root, "main.ts"));
  await expect.poll(() => said, PATIENCE).toContain("the entry does not exist");
  write(root, { "main.ts": main(`console.log("back");`) });
  await settles("back");
});
