import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { configure, FileAppender, getLogger, JsonLayout, resetConfiguration } from "@tacet/node";
import pino from "pino";

const parsed = (lines) =>
  lines.map((line) => JSON.parse(line)).map(({ time: _time, ...rest }) => rest);

/** The lines that pino writes for a call, or "throws" if it does that or writes broken JSON. */
export function byPino(call, options = {}) {
  const lines = [];
  try {
    call(pino(options, { write: (line) => lines.push(line) }));
    return parsed(lines);
  } catch {
    return "throws";
  }
}

/** The lines that tacet writes for it, under the same options. */
export function byTacet(call, { redact, serializers, formatters, messageKey, base } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tacet-pino-"));
  const path = join(folder, "a.log");
  const layout = new JsonLayout({ level: formatters?.level, messageKey, base });
  try {
    configure({
      redact,
      serializers,
      root: { level: "info", appenders: [new FileAppender({ path, layout })] },
    });
    call(getLogger());
    return parsed(readFileSync(path, "utf8").split("\n").slice(0, -1));
  } finally {
    resetConfiguration();
    rmSync(folder, { recursive: true });
  }
}
