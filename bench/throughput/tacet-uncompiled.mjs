import { Debug, Info } from "tacet";
import { configure, FileAppender, getLogger, JsonLayout, shutdown } from "tacet/node";
import { file, lines, measure, mode, PATHS } from "./measure.mjs";

configure({
  root: {
    level: "info",
    appenders: [new FileAppender({ path: file, layout: new JsonLayout(), buffered: true })],
  },
});
const log = getLogger("http");

function chain() {
  for (let i = 0; i < lines; i++)
    log
      .emit(Info)
      .field("id", i)
      .field("path", PATHS[i & 3])
      .field("ms", (i % 4000) / 8)
      .put("request done")
      .endl();
}

function offChain() {
  for (let i = 0; i < lines; i++)
    log
      .emit(Debug)
      .field("id", i)
      .field("status", 200)
      .field("size", i & 1023)
      .put("request done")
      .endl();
}

function off() {
  for (let i = 0; i < lines; i++) log.debug({ id: i, status: 200, size: i & 1023 }, "request done");
}

await measure(async () => {
  ({ chain, off, "off-chain": offChain })[mode]();
  await shutdown();
});
