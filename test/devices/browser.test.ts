import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { expect, test } from "vitest";
import { HOME } from "../support/paths.js";
import { need } from "../support/run.js";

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

test("tacet/decode runs in a browser, with no bundler", async (context) => {
  const executablePath = need(context, "chromium");
  const server = createServer(({ url }, response) => {
    if (!url.endsWith(".js")) return response.setHeader("content-type", "text/html").end(PAGE);
    response
      .setHeader("content-type", "text/javascript")
      .end(readFileSync(join(HOME, "node_modules/tacet/dist", url)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  context.onTestFinished(() => server.close());
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  const browser = await chromium.launch({ executablePath, args });
  context.onTestFinished(() => browser.close());

  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const given = [
    [fixture("table-v1.json"), fixture("table-v1-checksum.json")],
    fixture("frames-v1.log"),
  ];
  expect(await page.evaluate(([tables, stream]) => globalThis.decode(tables, stream), given)).toBe(
    fixture("frames-v1.out"),
  );
});
