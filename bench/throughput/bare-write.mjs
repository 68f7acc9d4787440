// The ceiling for any logger that hands each line to the system before it returns: the same bytes, laid out beforehand.
import { openSync, writeSync } from "node:fs";
import { hostname } from "node:os";
import { file, lines, measure, PATHS } from "./measure.mjs";

const fields = { id: lines - 1, path: PATHS[0], ms: 123.125 };
const record = {
  level: 30,
  time: Date.now(),
  pid: process.pid,
  hostname: hostname(),
  name: "http",
  ...fields,
  msg: "request done",
};
const line = Buffer.from(JSON.stringify(record) + "\n");
const descriptor = openSync(file, "a");

await measure(() => {
  for (let i = 0; i < lines; i++) writeSync(descriptor, line, 0, line.length);
});
