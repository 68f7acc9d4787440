import { chromium } from "playwright-core";
import { need } from "./run.js";

/** They keep it from looking for anything on the network. */
const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** A browser that is closed with the test. Without Chromium, the test is skipped. */
export async function launchChromium(context) {
  const browser = await chromium.launch({ executablePath: need(context, "chromium"), args: QUIET });
  context.onTestFinished(() => browser.close());
  return browser;
}
