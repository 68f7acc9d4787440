// The manual's samples work, its links lead somewhere, and it stays short.
// test/tutorials.test.ts follows the README and the tutorials step by step.
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { Compiler } from "../packages/compiler/src/index.js";
import { parseTable } from "../packages/wire/src/index.js";
import { execute } from "./support/engines.js";
import { blocksOf, MANUAL, read, runCommands, WALKTHROUGHS } from "./support/manual.js";
import { HOME, ROOT } from "./support/paths.js";
import { project, write } from "./support/project.js";
import { node, run, tacet } from "./support/run.js";
import { typeErrors } from "./support/types.js";

const MOST_WORDS = 28_000;

const EXAMPLES = readdirSync(join(ROOT, "examples")).map((name) => `examples/${name}/README.md`);
const PAGES = [...MANUAL, ...EXAMPLES];
const BLOCKS = MANUAL.flatMap(blocksOf);
const ofKind = (...kinds) => BLOCKS.filter(({ kind }) => kinds.includes(kind));
const outsideWalkthroughs = ({ page }) => !WALKTHROUGHS.includes(page);

const SAMPLES = PAGES.flatMap(blocksOf)
  .filter(({ kind }) => kind === "ts")
  .map(({ name, body, output }) => ({ name: `${name}.ts`, code: body, output }));

test("every block is of a kind that a test checks, or is a diagram", () => {
  const checkedHere = ["ts", "js", "sh", "json", "json table", "text output", "text syslog"];
  const configurations = ["properties", "xml", "json configuration"];
  const checkedElsewhere = ["html", "text console", "text message"];
  const diagrams = ["mermaid", "text grammar"];
  const known = [...checkedHere, ...configurations, ...checkedElsewhere, ...diagrams];
  expect(BLOCKS.filter(({ kind }) => !known.includes(kind))).toEqual([]);
  // An output that follows no program would be compared with nothing.
  const compared = ofKind("ts", "sh").filter(({ output }) => output !== undefined);
  expect(compared).toHaveLength(ofKind("text output").length);
});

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
  expect(SAMPLES.length).toBeGreaterThan(25);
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

const TESTING = "docs/guides/testing.md";
const [pay, inVitest, inJest, inNode] = blocksOf(TESTING).map(({ body }) => body);

test.for([
  ["vitest", inVitest, "1 passed", ["node_modules/vitest/vitest.mjs", "run"]],
  ["Jest", inJest, "1 passed", [join(ROOT, "node_modules/jest/bin/jest.js"), "--runInBand"]],
  ["node:test", inNode, "pass 1", ["--import", "tacet/register", "--test", "pay.test.ts"]],
])("the sample test for %s passes", async ([, code, passed, args]) => {
  const files = {
    "package.json": ofKind("json").find(({ body }) => body.includes("tacet/jest")).body,
    "tsconfig.json": JSON.stringify({ compilerOptions: { lib: ["es2022"], types: [] } }),
    "vitest.config.mjs": 'import tacet from "tacet/vite"; export default { plugins: [tacet()] };',
    "pay.ts": pay,
    "pay.test.ts": code,
  };
  const cwd = project(files, ["vitest"]);
  const result = await node(args, { cwd, env: { NO_COLOR: "1" } });
  expect(result.out + result.err).toContain(passed);
  expect(result.code).toBe(0);
});

test.for(ofKind("js").filter((block) => outsideWalkthroughs(block) && block.page !== TESTING))(
  "$name loads",
  async ({ body }) => {
    await execute("node", project({ "main.mjs": body }), "main.mjs");
  },
);

test.for(ofKind("properties", "xml", "json configuration"))(
  "$name is a configuration with no warning",
  async ({ body }) => {
    const cwd = project({ sample: body });
    const result = await tacet(["config", "sample", "--strict"], { cwd });
    expect(result).toMatchObject({ code: 0, err: "" });
  },
);

test("the samples of JSON parse, and the table is one that the decoder takes", () => {
  for (const { body } of ofKind("json"))
    for (const line of body.trim().split("\n")) JSON.parse(line);
  for (const { body } of ofKind("json table")) parseTable(body);
});

test("the syslog messages are those that the appender sends", async (context) => {
  const daemon = createSocket("udp4").bind(0, "127.0.0.1");
  context.onTestFinished(() => void daemon.close());
  const received = [];
  daemon.on("message", (message) => received.push(String(message)));
  await once(daemon, "listening");
  const cwd = project({
    "main.mjs": `import { configure, dispatch, shutdown, SyslogAppender } from "tacet/node";
      const options = { port: ${daemon.address().port}, facility: "local0", appName: "pump" };
      const appenders = ["rfc5424", "rfc3164"].map((format) => new SyslogAppender({ ...options, format }));
      configure({ root: { appenders } });
      dispatch({
        time: Date.parse("2026-03-05T07:08:09.010Z"), severity: 40, logger: "io.bus", pid: 812, hostname: "gate",
        message: "pressure is low", fields: { bar: 0.4 }, mdc: { user: "zoë" },
        location: { file: "src/bus.ts", line: 7, func: "poll" },
      });
      await shutdown();`,
  });
  await node(["main.mjs"], { cwd, env: { TZ: "UTC" } });
  const shown = ofKind("text syslog")[0].body.trim().split("\n");
  await expect.poll(() => received.toSorted()).toEqual(shown);
});

/** These run until they are stopped, and need a board or a fixed port. */
const ENDLESS = /^tacet (listen|decode .*--port)/;

/** Checks what can be known of a command without running it. */
async function expectToExist(command) {
  const [program, verb, ...args] = command.split(/\s+/);
  if (program === "tacet") {
    const { out } = await tacet([verb, "--help"]);
    for (const flag of args.filter((arg) => arg.startsWith("--"))) expect(out).toContain(flag);
  }
  const { scripts, version } = JSON.parse(read("package.json"));
  if (verb === "run") expect(scripts).toHaveProperty(args[0]);
  for (const [, named] of command.matchAll(/-([\d.]+)\.tgz/g)) expect(named).toBe(version);
}

test("the commands that install or never end name what exists", async () => {
  const commands = ofKind("sh").flatMap(({ body }) => body.split("\n"));
  for (const command of commands.filter((line) => line.startsWith("npm ") || ENDLESS.test(line)))
    if (!command.startsWith("npm run bench")) await expectToExist(command);
});

const RUNNABLE = ofKind("sh").filter(
  (block) => outsideWalkthroughs(block) && !/^npm /m.test(block.body) && !ENDLESS.test(block.body),
);

test.for(RUNNABLE)("$name runs", async ({ page, body, output }) => {
  const titled = blocksOf(page).filter(({ title }) => title);
  const compilerOptions = { module: "nodenext", lib: ["es2022"], types: [], skipLibCheck: true };
  const cwd = project({
    "main.ts": 'import { emit, type Info } from "tacet"; emit<Info>().put("ready").endl();',
    "app.js": 'console.log("ready");',
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    ...Object.fromEntries(titled.map(({ title, body }) => [title, body])),
  });
  const commands = body.split("\n").filter((line) => !ENDLESS.test(line));
  const printed = await runCommands(cwd, commands.join("\n"));
  if (output !== undefined) expect(printed).toBe(output);
});

const proseOf = (page) => read(page).replace(/^```[^]*?^```/gm, "");

const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

const LINKS = PAGES.flatMap((page) =>
  [
    ...proseOf(page)
      .replace(/`[^`\n]*`/g, "")
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
  ].map(([, path, anchor]) => ({ page, target: path ? join(dirname(page), path) : page, anchor })),
);

test("every link leads to a file and a heading, and the README lists every page", () => {
  const resolves = ({ target, anchor }) =>
    existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor));
  expect(LINKS.filter((link) => !resolves(link))).toEqual([]);
  const listed = LINKS.filter(({ page }) => page === "README.md").map(({ target }) => target);
  expect(MANUAL.filter((page) => !listed.includes(page))).toEqual([]);
});

test("the tarball has the manual, and all that it links to but the repository's own files", async () => {
  const tarball = readdirSync(HOME).find((name) => name.endsWith(".tgz"));
  const { out } = await run("tar", ["tzf", join(HOME, tarball)]);
  const packed = out.split("\n").map((path) => path.replace("package/", ""));
  const repositoryOnly = /^(CONTRIBUTING\.md|examples|bench|test|tools)\b/;
  const needed = [...MANUAL, ...LINKS.map(({ target }) => target)];
  expect(needed.filter((path) => !packed.includes(path) && !repositoryOnly.test(path))).toEqual([]);
});

test(`the manual has under ${MOST_WORDS} words`, () => {
  const words = MANUAL.flatMap((page) => read(page).match(/\S+/g));
  expect(words.length).toBeLessThan(MOST_WORDS);
});
