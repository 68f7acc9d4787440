// Every TypeScript sample in the manual type-checks, and one that is followed by its output prints that.
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { Compiler } from "../packages/compiler/src/index.js";
import { execute } from "./support/engines.js";
import { ROOT } from "./support/paths.js";
import { project, write } from "./support/project.js";
import { typeErrors } from "./support/types.js";

const inFolder = (folder, options = {}) =>
  readdirSync(join(ROOT, folder), options).map((file) => `${folder}/${file}`);
const MANUAL = inFolder("docs", { recursive: true }).filter((path) => path.endsWith(".md"));
const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...MANUAL,
  ...inFolder("examples").map((folder) => `${folder}/README.md`),
].filter((path) => path.endsWith(".md"));
const read = (page) => readFileSync(join(ROOT, page), "utf8");

const SAMPLES = PAGES.flatMap((page) =>
  [
    ...read(page).matchAll(
      /^```ts(?: title=.*)?\n([^]*?)^```\n(?:\n```text output\n([^]*?)^```)?/gm,
    ),
  ].map(({ 1: code, 2: output, index }) => {
    const line = read(page).slice(0, index).split("\n").length;
    return { name: `${page}@${line}.ts`, code, output };
  }),
);

/** What the samples import beside tacet. */
const PACKAGES = [
  "fastify",
  "vite",
  "rollup",
  "esbuild",
  "webpack",
  "vitest",
  "nodemailer",
  "@rollup/plugin-typescript",
  "@opentelemetry/api-logs",
  "@opentelemetry/sdk-logs",
  "@opentelemetry/exporter-logs-otlp-http",
];

/** tacet is installed above each project, where its declarations would not find the bundlers. */
const AS_BUNDLED = {
  module: ts.ModuleKind.Preserve,
  paths: Object.fromEntries(
    Object.entries({
      vite: "dist/node/index.d.ts",
      esbuild: "lib/main.d.ts",
      webpack: "types.d.ts",
      rollup: "dist/rollup.d.ts",
    }).map(([name, types]) => [name, [realpathSync(join(ROOT, "node_modules", name, types))]]),
  ),
};

test("the samples type-check", () => {
  expect(SAMPLES.length).toBeGreaterThan(40);
  // A sample that adds to tacet's own declarations would change them for the others.
  const [together, apart] = [false, true].map((augments) =>
    SAMPLES.filter(({ code }) => code.includes("declare module") === augments),
  );
  for (const samples of [together, ...apart.map((sample) => [sample])]) {
    const files = Object.fromEntries(samples.map(({ name, code }) => [name, code]));
    expect(typeErrors(project(files, PACKAGES), Object.keys(files), AS_BUNDLED)).toEqual([]);
  }
});

test.for(SAMPLES.filter(({ output }) => output !== undefined))(
  "$name prints what the page says",
  async ({ code, output }) => {
    const root = project({ "main.ts": code });
    // Unbundled, since minifying tacet/node for each sample would take minutes.
    write(root, {
      "main.mjs": new Compiler({ root }, { javascript: true }).javascript(join(root, "main.ts"), {
        sourceMap: false,
      }).code,
    });
    expect(await execute("node", root, "main.mjs")).toBe(output);
  },
);

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link leads to a file and a heading, and the README lists every page", () => {
  const broken = PAGES.flatMap((page) =>
    [
      ...read(page)
        .replace(/^```[^]*?^```|`[^`\n]*`/gm, "")
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
  expect(MANUAL.filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});
