// The manual's recipe for a light install, followed as it stands.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packRuntime } from "../../tools/pack.mjs";
import { blocksOf } from "../support/manual.js";
import { HOME } from "../support/paths.js";
import { write } from "../support/project.js";
import { run } from "../support/run.js";

const pay = blocksOf("docs/guides/testing.md")[0].body;

test("a server is built by the tools under another name, and runs on the run-time package alone", async (context) => {
  const cwd = mkdtempSync(join(tmpdir(), "tacet-light-"));
  context.onTestFinished(() => rmSync(cwd, { recursive: true }));
  write(cwd, {
    "package.json": "{}",
    "tsconfig.json": JSON.stringify({
      compilerOptions: { module: "node16", outDir: "dist", skipLibCheck: true },
    }),
    "pay.ts": `${pay}\npay(500);\npay(-5);`,
  });
  const sh = (command, ...args) => run(command, args, { cwd, timeout: 500_000 });
  const works = {
    code: 0,
    out: expect.stringMatching(/(?=[^]*WARN.*declined)[^]*\[Warning\] refund of 5/),
  };
  const npm = async (...args) =>
    expect(await sh("npm", ...args, "--no-audit", "--no-fund", "--prefer-offline")).toMatchObject({
      code: 0,
    });
  const full = readdirSync(HOME).find((name) => name.endsWith(".tgz"));
  await npm("install", packRuntime(cwd));
  await npm("install", "--save-dev", `tacet-tools@file:${join(HOME, full)}`);
  const compile = () => sh("node_modules/.bin/tacet", "compile");
  expect(await compile()).toMatchObject({ code: 0, err: "" });
  expect(await sh("node", "--import", "tacet-tools/register", "pay.ts")).toMatchObject(works);

  const manifest = readFileSync(join(cwd, "node_modules/tacet/package.json"), "utf8");
  write(cwd, {
    "node_modules/tacet/package.json": manifest.replace(/"version": ".*"/, '"version": "99.0.0"'),
  });
  const refused = { code: 1, err: expect.stringContaining("runs on tacet 99.0.0") };
  expect(await compile()).toMatchObject(refused);
  expect(await sh("node", "--import", "tacet-tools/register", "pay.ts")).toMatchObject(refused);

  await npm("ci", "--omit=dev");
  const manifests = readdirSync(join(cwd, "node_modules"), { recursive: true }).filter((path) =>
    path.endsWith("package.json"),
  );
  expect(manifests).toEqual(["tacet/package.json"]);
  expect(await sh("node", "dist/pay.js")).toMatchObject(works);
});
