import { expect, test } from "vitest";
import { severityNamed } from "./level-names.js";

test.each([
  ["warning", 40],
  [" WARN ", 40],
  ["silent", Infinity],
  ["off", Infinity],
  ["all", -Infinity],
  ["35", 35],
  ["constructor", undefined],
  ["", undefined],
])("%j is the severity %s", (name, severity) => {
  expect(severityNamed(name)).toBe(severity);
});
