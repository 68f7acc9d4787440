import { createEvent } from "@tacet/node";
import { expect, test } from "vitest";
import { datedPath } from "./date.js";
import { EasyloggingLayout } from "./layout.js";

const time = new Date(2024, 2, 5, 14, 7, 9, 42).getTime();
const location = { file: "src/net/radio.ts", line: 12, func: "Radio.send" };
const format = (options, event = {}) =>
  new EasyloggingLayout(options).format(
    createEvent({
      message: "hi",
      severity: 40,
      logger: "net",
      time,
      hostname: "gate",
      location,
      ...event,
    }),
  );

test.each([
  ["%datetime", "2024-03-05 14:07:09,042"],
  [
    "%datetime{%a %A %b %B %d/%M/%y %Y %h %H:%m:%s.%g %F %%}",
    "Tue Tuesday Mar March 05/03/24 2024 02 14:07:09.042 PM %",
  ],
  [
    "%file|%fbase|%line|%func|%loc|%host|%thread",
    /^src\/net\/radio.ts\|radio.ts\|12\|Radio.send\|src\/net\/radio.ts:12\|gate\|\S+/,
  ],
  ["%date %time %logger %log", "05/03/2024 14:07:09.042 net hi"],
  [{ format: "%datetime{%g}", subsecondPrecision: 6 }, "042000"],
  [{ format: "%datetime{%g}", subsecondPrecision: 2 }, "04"],
  [{}, "2024-03-05 14:07:09,042 WARNING [net] hi"],
  [{ version: 8 }, "05/03/2024 14:07:09.042 WARN  [net] hi"],
  [{ version: 8, format: "E%level [%level]\\t%log" }, "%level [WARN]\thi"],
])("%j", (options, expected) => {
  if (typeof expected === "string") expect(format(options)).toBe(`${expected}\n`);
  else expect(format(options)).toMatch(expected);
});

test("a message cannot forge a line or be taken for a specifier", () => {
  expect(format("%msg %level", { message: "%level\nERROR x" })).toBe("%level\\nERROR x WARNING\n");
});

test("a date in a file's name makes no folder", () => {
  expect(datedPath("logs/a-%datetime{%d/%M}-%datetime.log", time)).toBe(
    "logs/a-05-03-2024-03-05_14-07.log",
  );
});
