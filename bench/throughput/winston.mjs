import { once } from "node:events";
import { createWriteStream } from "node:fs";
import { hostname } from "node:os";
import winston from "winston";
import { file, lines, measure, PATHS } from "./measure.mjs";

// Its Stream transport is quicker than its File transport, and the stream says when the last line is written.
const stream = createWriteStream(file);
const transport = new winston.transports.Stream({ stream });
const log = winston.createLogger({
  format: winston.format.combine(
    winston.format.timestamp(),
    winston.format.json({ deterministic: false }),
  ),
  defaultMeta: { pid: process.pid, hostname: hostname(), name: "http" },
  transports: [transport],
});

await measure(async () => {
  for (let i = 0; i < lines; i++) {
    log.info("request done", { id: i, path: PATHS[i & 3], ms: (i % 4000) / 8 });
    // It writes only while the event loop turns.
    if (i % 1000 === 999 && stream.writableNeedDrain) await once(stream, "drain");
  }
  log.end();
  await once(transport, "finish");
  await once(stream.end(), "finish");
});
