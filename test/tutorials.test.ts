// Follows the README and each tutorial as a reader would, with the installed package.
// A block with a title is a file. In what a command prints, "…" stands for any text.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { launchChromium } from "./support/chromium.js";
import { blocksOf, runCommands, WALKTHROUGHS } from "./support/manual.js";
import { project, write } from "./support/project.js";

function patternOf(expected) {
  const literal = expected.trimEnd().replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(`^${literal.replaceAll("…", "[^]*?")}$`);
}

async function consoleOfPage(context, cwd) {
  const page = await (await launchChromium(context)).newPage();
  const lines = [];
  page.on("console", (message) => lines.push(message.text()));
  await page.goto(pathToFileURL(join(cwd, "index.html")).href);
  return lines.join("\n");
}

test.for(WALKTHROUGHS)("%s", async (page, context) => {
  const cwd = project();
  let printed = "";
  let checked = 0;
  for (const { kind, title, body } of blocksOf(page)) {
    if (title) write(cwd, { [title]: body });
    if (body.includes("npm pkg set type=module"))
      write(cwd, { "package.json": '{"type":"module"}' });
    // The blocks that use npm install tacet, which the tests have done already.
    if (kind === "sh" && !/^npm /m.test(body)) printed = await runCommands(cwd, body);
    if (kind === "text console") printed = await consoleOfPage(context, cwd);
    if (kind === "text output" || kind === "text console") {
      expect(printed.trimEnd()).toMatch(patternOf(body));
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(1);
});
