import { expect, test } from "vitest";
import { compiled } from "../../../../test/support/snippets.js";

test.for([
  ['import { getLogger } from "tacet/node"; getLogger();', "browser", 1],
  ['export * from "tacet/node";', "espruino", 1],
  ['require("tacet/node").getLogger();', "es5", 1],
  ['import { getLogger } from "tacet/node"; getLogger();', undefined, 0],
  ['import { Logger } from "tacet/node"; export let log: Logger; "tacet/node";', "browser", 0],
])("%s, built for %s, has %i notes", ([source, target, count]) => {
  const { causes } = compiled({ "main.ts": source }, { target });
  expect(causes.filter((cause) => cause.includes("runs only on Node"))).toHaveLength(count);
});
