import { expect, test } from "vitest";
import { inputsFor } from "../../../../test/support/snippets.js";

test.for([
  ['import { AutoSpacing } from "tacet"; AutoSpacing;', true],
  ['import { AutoSpacing as Spaced } from "tacet"; Spaced;', true],
  ['import * as tacet from "tacet"; tacet.AutoSpacing;', true],
  ['import * as tacet from "tacet"; const { AutoSpacing } = tacet;', true],
  ['import { AutoSpacing } from "tacet";', false],
  ['import "tacet"; // AutoSpacing', false],
  ['import "tacet"; "AutoSpacing";', false],
  ['import "tacet"; const AutoSpacing = 1; ({ AutoSpacing }).AutoSpacing;', false],
])("%s uses the feature: %s", ([source, isUsed]) => {
  expect(inputsFor({ "main.ts": source }).analysis.uses("AutoSpacing")).toBe(isUsed);
});
