import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseTag } from "./tags.js";

test.for([
  ["/** @tacet emit */", { kind: "emit" }],
  ["/** Colors.\n * @tacet layer Colorizer\n */", { kind: "layer", name: "Colorizer" }],
  ["/** @tacet method warn */", { kind: "method", name: "warn" }],
  ["/** @tacet switch verbosity */", { kind: "switch", ofVerbosity: true }],
  ["/** @tacet method shout */", undefined],
  ["/** @tacet layer */", undefined],
  ["/** @tacet toString */", undefined],
])("%j", ([comment, tag]) => {
  expect(parseTag(comment)).toEqual(tag);
});

test("every tag in the run-time packages is one that the compiler knows", () => {
  const comments = ["core", "espruino", "node", "server"].flatMap((member) => {
    const folder = new URL(`../../../${member}/src/`, import.meta.url);
    const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
    return files.flatMap(
      (name) => readFileSync(new URL(name, folder), "utf8").match(/@tacet .*/g) ?? [],
    );
  });
  expect(comments.length).toBeGreaterThan(50);
  expect(comments.filter((comment) => !parseTag(comment))).toEqual([]);
});
