import { join } from "node:path";
import { chromium } from "playwright-core";
import { build, createServer, preview } from "vite";
import { expect, test } from "vitest";
import { HOME } from "../support/paths.js";
import { project, write } from "../support/project.js";
import { need, node } from "../support/run.js";
import { LIBRARY } from "./fixture.js";

const tacet = (await import(join(HOME, "node_modules/tacet/dist/vite.js"))).default;

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];
const PATIENCE = { timeout: 60_000 };

const audit = (desc) =>
  `export class Audit { static level() { return 45; } static desc() { return "${desc} "; } }`;
const widget = (text) => `import { emit } from "tacet"; import type { Audit } from "./levels";
emit<Audit>().put("${text}").put({ hot: true }).endl();
import.meta.hot?.accept();`;

const PAGE = {
  ...LIBRARY,
  "package.json": JSON.stringify({ type: "module", dependencies: { sensor: "1.0.0" } }),
  "tsconfig.json": JSON.stringify({ compilerOptions: { lib: ["es2022"] } }),
  "index.html": `<link rel="icon" href="data:,"><script type="module" src="/main.ts"></script>
    <script type="module">import { Debug, emit, Info } from "tacet"; emit(Debug).put("gone").endl(); emit(Info).put("inline").endl();</script>`,
  "levels.ts": audit("[A]"),
  "widget.ts": widget("one"),
  "worker.ts": `import { emit, Warning } from "tacet"; emit<Warning>().put("worker").endl();`,
  "main.ts": `import { Debug, emit, Info } from "tacet"; import { read } from "sensor"; import "./widget";
    emit<Debug>().put("gone").endl(); emit<Info>().put("page ").put(read()).endl();
    new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });`,
};

const FIRST_LINES = [
  "[ INFO  ] inline",
  "[ INFO  ] page 21",
  '[A] one{"hot":true}',
  "[Warning] worker",
];

test("a page logs in Chromium from the dev server, across hot reloads, and once built", async (context) => {
  const browser = await chromium.launch({ executablePath: need(context, "chromium"), args: QUIET });
  context.onTestFinished(() => browser.close());
  const root = project(PAGE);
  const local = { host: "127.0.0.1", port: 0 };
  const config = () => ({
    root,
    configFile: false,
    logLevel: "silent",
    cacheDir: join(root, "node_modules/.vite"),
    plugins: [tacet({ level: "info" })],
    server: local,
    preview: local,
  });
  const open = async (server) => {
    context.onTestFinished(() => server.close());
    const [page, lines] = [await browser.newPage(), []];
    page.on(
      "console",
      (message) => message.text().startsWith("[vite]") || lines.push(message.text()),
    );
    page.on("pageerror", (error) => lines.push(String(error)));
    await page.goto(server.resolvedUrls.local[0]);
    await expect.poll(() => lines.toSorted(), PATIENCE).toEqual(FIRST_LINES);
    lines.length = 0;
    return { page, lines };
  };

  await build(config());
  await open(await preview(config()));

  const { page, lines } = await open(await (await createServer(config())).listen());
  write(root, { "widget.ts": widget("two") });
  await expect.poll(() => lines, PATIENCE).toContain('[A] two{"hot":true}');
  write(root, { "levels.ts": audit("[B]") });
  await expect.poll(() => lines, PATIENCE).toContain('[B] two{"hot":true}');
  // A reload of the whole page would have run main.ts again.
  expect(lines.join()).not.toContain("page");

  write(root, { "levels.ts": "export class Audit {}" });
  await expect
    .poll(() => page.locator("vite-error-overlay .message").textContent(), PATIENCE)
    .toMatch(/widget\.ts:2:6: the level Audit is not a level struct/);
  write(root, { "levels.ts": audit("[C]") });
  await expect.poll(() => lines, PATIENCE).toContain('[C] two{"hot":true}');
});

test("vitest compiles the tests, the code under test and the libraries that log", async () => {
  const cwd = project(
    {
      ...PAGE,
      "vitest.config.mjs": `import tacet from "tacet/vite"; export default { plugins: [tacet({ level: "info" })] };`,
      "page.test.ts": `import { expect, test, vi } from "vitest"; import { Debug, emit, Warning } from "tacet"; import { read } from "sensor";
      test("logs", async () => {
        const log = vi.spyOn(console, "log");
        await import("./widget");
        emit<Debug>().put("gone").endl();
        emit<Warning>().put(read()).endl();
        expect(log.mock.calls).toEqual([['[A] one{"hot":true}'], ["[Warning] 21"]]);
      });`,
    },
    ["vitest"],
  );
  const { code, out, err } = await node(["node_modules/vitest/vitest.mjs", "run"], {
    cwd,
    env: { NO_COLOR: "1" },
  });
  expect(code, out + err).toBe(0);
  expect(out).toContain("1 passed");
});
