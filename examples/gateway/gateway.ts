// Decodes a device's frames from standard input, and sends them through a logger to syslog.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { type Decoded, Decoder, parseTable } from "tacet/decode";
import { configure, dispatch, getLogger, shutdown, SyslogAppender } from "tacet/node";

const { values: flags, positionals: tables } = parseArgs({
  allowPositionals: true,
  options: {
    host: { type: "string", default: "127.0.0.1" },
    port: { type: "string" },
    device: { type: "string", default: "device" },
    level: { type: "string", default: "trace" },
  },
});
if (!tables.length || !flags.port) {
  console.error(
    "usage: gateway TABLE... --port PORT [--host HOST] [--device NAME] [--level LEVEL]",
  );
  process.exit(2);
}

const decoder = new Decoder(tables.map((path) => parseTable(readFileSync(path, "utf8"), path)));
const syslog = new SyslogAppender({
  host: flags.host,
  port: Number(flags.port),
  protocol: "tcp",
  facility: "local0",
  appName: flags.device,
});
configure({ root: { level: flags.level, appenders: [syslog] } });

function forward(item: Decoded): void {
  if (item.kind === "record") {
    // `dispatch` logs an event that happened elsewhere, so it keeps the firmware's level and place instead of taking this file's.
    const { severity, message, fields, file, line, func } = item;
    dispatch({ logger: "firmware", severity, message, fields, location: { file, line, func } });
  } else if (item.kind === "problem") {
    getLogger("gateway").warn({ problem: item.problem, frames: item.count }, item.message);
  } else if (item.text.trim()) {
    // A boot message or a crash trace shares the port with the frames.
    dispatch({ logger: "console", severity: 30, message: item.text.trimEnd() });
  }
}

for await (const bytes of process.stdin) decoder.push(bytes).forEach(forward);
decoder.end().forEach(forward);
await shutdown();
