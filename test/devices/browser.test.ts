import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Compiler } from "../../packages/compiler/src/index.js";
import { build } from "../support/build.js";
import { launchChromium } from "../support/chromium.js";
import { HOME } from "../support/paths.js";
import { project } from "../support/project.js";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

// Web Bluetooth hands over a DataView of up to 20 bytes.
const PAGE = `<!doctype html><script type="module">
  import { Decoder, parseTable } from "/decode.js";
  window.decode = (tables, stream) => {
    const decoder = new Decoder(tables.map((table) => parseTable(table)));
    const bytes = new TextEncoder().encode(stream);
    const items = [];
    for (let at = 0; at < bytes.length; at += 20) items.push(...decoder.push(new DataView(bytes.buffer, at, Math.min(20, bytes.length - at))));
    return [...items, ...decoder.end()].map((item) => item.text).join("");
  };
</script>`;

/** A page in Chromium. Its scripts are those given, and the files of the installed package. */
async function open(context, html, scripts = {}) {
  const browser = await launchChromium(context);
  const server = createServer(({ url }, response) => {
    if (!url.endsWith(".js")) return response.setHeader("content-type", "text/html").end(html);
    response
      .setHeader("content-type", "text/javascript")
      .end(scripts[url] ?? readFileSync(join(HOME, "node_modules/tacet/dist", url)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  context.onTestFinished(() => server.close());
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return page;
}

test("tacet/decode runs in a browser, with no bundler", async (context) => {
  const page = await open(context, PAGE);
  const given = [
    [fixture("table-v1.json"), fixture("table-v1-checksum.json")],
    fixture("frames-v1.log"),
  ];
  expect(await page.evaluate(([tables, stream]) => globalThis.decode(tables, stream), given)).toBe(
    fixture("frames-v1.out"),
  );
});

const LINES = `import { createEmit, Debug, emit, hex, Info, type Level, RuntimeSwitch, type Trace, Warning } from "tacet";
import { BrowserOutput } from "tacet/browser";
declare const cart: object, failure: Error, anything: unknown, chosen: Level;
emit<Trace>().put("100%d sure").put(1).endl();
emit<Info>().put("50%s of ").put(cart).put("!").field("in", document.body).endl();
emit<Error>().put("failed: ").put(() => failure).endl();
emit(chosen).put(hex).put(anything).put(cart).put({ toLog: () => "***", pin: 1234 }).endl();
emit<Debug>().field("first", () => cart).put(() => "text").endl();
const line = emit<Warning>().put(cart);
line.put(failure).endl();
createEmit(RuntimeSwitch(BrowserOutput))(Debug).put(cart).put(" or ").put(failure).endl();
[emit].forEach((passed: Function) => passed(Info).put(cart).endl());`;

test("tacet/browser calls the method of the level, with objects as themselves, at the statement's line", async (context) => {
  const root = project({ "main.ts": LINES });
  const compiled = new Compiler({ root, sink: "tacet/browser" }).compile(join(root, "main.ts"));
  // Only the types go, so that each line keeps its number.
  const code = compiled.code.replace(/declare const.*|type \w+,|: Function/g, "");
  const imports = {
    tacet: "/index.js",
    "tacet/browser": "/browser.js",
    "tacet/internal": "/internal.js",
  };
  const html = `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script><body>`;
  const page = await open(context, html, { "/main.js": code });
  const messages = [];
  page.on("console", (message) => messages.push(message));
  await page.evaluate(`(async () => {
    const { Warning } = await import("/index.js");
    Object.assign(globalThis, { cart: { items: 2 }, failure: new Error("declined"), anything: 255, chosen: Warning });
    await import("/main.js");
  })()`);
  await expect.poll(() => messages.length).toBe(8);

  const named = `(value) => new Map([[cart, "cart"], [failure, "failure"], [document.body, "body"]]).get(value) ?? value`;
  const seen = [];
  for (const message of messages) {
    const { url, lineNumber } = message.location();
    const args = await page.evaluate(
      new Function("args", `return args.map(${named})`),
      message.args(),
    );
    seen.push([message.type(), url.endsWith("/main.js") ? lineNumber + 1 : "within", ...args]);
  }
  expect(seen).toEqual([
    ["debug", 4, "[ TRACE ] 100%d sure1"],
    ["info", 5, "[ INFO  ] 50%%s of %o! in=%o", "cart", "body"],
    ["error", 6, "[ ERROR ] failed: %o", "failure"],
    ["warning", 7, "[Warning] 0xff%o***", "cart"],
    ["debug", 8, "[ DEBUG ] text first=%o", "cart"],
    ["warning", "within", "[Warning] %o%o", "cart", "failure"],
    ["debug", "within", "[ DEBUG ] %o or %o", "cart", "failure"],
    ["info", "within", "[ INFO  ] %o", "cart"],
  ]);
});

test("a line of text for tacet/browser is the call that one would write by hand", async () => {
  const options = { target: "browser", sink: "tacet/browser" };
  const start = 'import { emit, type Warning } from "tacet"; declare const n: number;';
  const { code } = await build(`${start} emit<Warning>().put("n=").put(n).endl();`, options);
  expect(code).toBe((await build(`${start} console.warn("[Warning] n=" + n);`, options)).code);
});
