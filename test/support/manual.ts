// Reads the manual's pages and their fenced blocks.
import { readdirSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect } from "vitest";
import { ROOT, TACET } from "./paths.js";
import { run } from "./run.js";

export const read = (page) => readFileSync(join(ROOT, page), "utf8");

const DOCS = readdirSync(join(ROOT, "docs"), { recursive: true })
  .map((path) => `docs/${path}`)
  .filter((path) => path.endsWith(".md"));

export const MANUAL = ["README.md", "CONTRIBUTING.md", ...DOCS];

/** The pages that a reader follows from top to bottom. */
export const WALKTHROUGHS = ["README.md", ...DOCS.filter((page) => page.includes("/tutorials/"))];

/** A block's `title` names its file, and its `output` is the "text output" block after it. */
export function blocksOf(page) {
  const text = read(page);
  const blocks = [...text.matchAll(/^```(.*?)(?: title="(.*)")?\n([^]*?)^```$/gm)];
  return blocks.map(({ 1: kind, 2: title, 3: body, index }, i) => {
    const name = `${page}@${text.slice(0, index).split("\n").length}`;
    const [, nextKind, , nextBody] = blocks[i + 1] ?? [];
    const output = nextKind === "text output" ? nextBody : undefined;
    return { page, name, kind, title, body, output };
  });
}

/** Runs lines of shell with the installed command, expects success, and gives all that they printed. */
export async function runCommands(cwd, commands) {
  const env = { PATH: dirname(TACET) + delimiter + process.env.PATH, NO_COLOR: "1" };
  const script = `exec 2>&1\n${commands.replaceAll("npx tacet", "tacet")}`;
  const { code, out } = await run("bash", ["-e", "-o", "pipefail", "-c", script], { cwd, env });
  expect(code, out).toBe(0);
  return out;
}
