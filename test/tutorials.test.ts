// Follows the README and each tutorial as a reader would, with the installed package.
// A block with a title is a file. In what a command prints, "…" stands for any text.
import { readdirSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { launchChromium } from "./support/chromium.js";
import { ROOT, TACET } from "./support/paths.js";
import { project, write } from "./support/project.js";
import { run } from "./support/run.js";

const TUTORIALS = readdirSync(join(ROOT, "docs/tutorials")).map((name) => `docs/tutorials/${name}`);

function blocksOf(page) {
  const text = readFileSync(join(ROOT, page), "utf8");
  return [...text.matchAll(/^```(.*)\n([^]*?)^```$/gm)].map(([, info, body]) => ({ info, body }));
}

function patternOf(expected) {
  const literal = expected.trimEnd().replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(`^${literal.replaceAll("…", "[^]*?")}$`);
}

async function runCommands(cwd, commands) {
  const env = { PATH: dirname(TACET) + delimiter + process.env.PATH, NO_COLOR: "1" };
  const script = `exec 2>&1\n${commands.replaceAll("npx tacet", "tacet")}`;
  const { code, out } = await run("bash", ["-e", "-o", "pipefail", "-c", script], { cwd, env });
  expect(code, out).toBe(0);
  return out;
}

async function consoleOfPage(context, cwd) {
  const page = await (await launchChromium(context)).newPage();
  const lines = [];
  page.on("console", (message) => lines.push(message.text()));
  await page.goto(pathToFileURL(join(cwd, "index.html")).href);
  return lines.join("\n");
}

test.for(["README.md", ...TUTORIALS])("%s", async (page, context) => {
  const cwd = project();
  let printed = "";
  let checked = 0;
  for (const { info, body } of blocksOf(page)) {
    const title = /title="(.*)"/.exec(info)?.[1];
    if (title) write(cwd, { [title]: body });
    if (body.includes("npm pkg set type=module"))
      write(cwd, { "package.json": '{"type":"module"}' });
    // The blocks that use npm install tacet, which the tests have done already.
    if (info === "sh" && !/^npm /m.test(body)) printed = await runCommands(cwd, body);
    if (info === "text console") printed = await consoleOfPage(context, cwd);
    if (info === "text output" || info === "text console") {
      expect(printed.trimEnd()).toMatch(patternOf(body));
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(1);
});
