// Built by `tacet build`.
import type { Debug, Info } from "tacet";
import { configure, FileAppender, getLogger, JsonLayout, shutdown } from "tacet/node";
import { file, lines, measure, mode, PATHS } from "./measure.mjs";

const appender = new FileAppender({
  path: file,
  layout: new JsonLayout(),
  buffered: mode !== "unbuffered",
});
configure({ root: { level: "info", appenders: [appender] } });
const log = getLogger("http");

function chain(): void {
  for (let i = 0; i < lines; i++) {
    log
      .emit<Info>()
      .field("id", i)
      .field("path", PATHS[i & 3] as string)
      .field("ms", (i % 4000) / 8)
      .put("request done")
      .endl();
  }
}

function off(): void {
  for (let i = 0; i < lines; i++)
    log
      .emit<Debug>()
      .field("id", i)
      .field("status", 200)
      .field("size", i & 1023)
      .put("request done")
      .endl();
}

await measure(async () => {
  (mode === "off" ? off : chain)();
  await shutdown();
});
