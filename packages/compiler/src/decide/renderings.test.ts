import { expect, test } from "vitest";
import { lastExpression } from "../../../../test/support/snippets.js";
import { renderingOf } from "./renderings.js";

function describe(rendering) {
  if (rendering.kind === "general") return rendering.because;
  if (rendering.kind !== "call") return rendering.helper ?? rendering.kind;
  const call = `${rendering.method ?? ""}()${rendering.mayThrow ? " guarded" : ""}`;
  return `${call}, then ${describe(rendering.result)}`;
}

const FIX = "interface Fix { lat: number } declare const x: Fix;";

test.for([
  ["declare const x: [number, string[]]; x", "node", "json"],
  ["declare const x: Record<string, { on?: boolean }>; x", "node", "json"],
  ["declare const x: number[] | undefined; x", "espruino", "showOptional"],
  ["new Uint8Array(1)", "espruino", "json"],
  ["new Uint8Array(1)", "node", "join"],
  ["new Uint8Array(1)", undefined, "showWithTypedArrays"],
  ["[new Uint8Array(1)]", "node", "showWithTypedArrays"],
  ["new Map([[1, [2]]])", "node", "showMap"],
  ["new Date()", "node", "toJSON(), then primitive"],
  ["class P { x = 1; toLog() { return [this.x]; } } new P()", "node", "toLog(), then json"],
  ["declare const x: { toLog(): string }; x", "node", "toLog() guarded, then primitive"],
  ["declare const x: Error; x", "espruino", "primitive"],
  ["declare const x: Error; class Own extends Error {} x", "espruino", "showError"],
  ["declare const x: Error; x", "node", "it has the type Error, which is no plain data"],
  ["declare const x: unknown; x", "node", "it has no known type"],
  ["declare const x: { held: any }; x", "node", "it holds a value of no known type"],
  ["declare const x: bigint[]; x", "node", "it may hold a bigint"],
  ["declare const x: string | string[]; x", "node", "it may be an object or not"],
  ["interface T { next?: T } declare const x: T; x", "node", "it may be circular, as a T can be"],
  [`${FIX} class Plain { lat = 1; lon = 2; } x`, "node", "json"],
  [
    `${FIX} class Gps { lat = 1; toLog() { return 1; } } x`,
    "node",
    "it may be a Gps, which is no plain data",
  ],
  [
    `${FIX} interface Linked extends Fix { next: Linked } x`,
    "node",
    "it may be a Linked, which is no plain data",
  ],
])("%s for %s: %s", ([source, target, expected]) => {
  const { inputs, node } = lastExpression(source, { target });
  expect(describe(renderingOf(inputs, node, "it"))).toBe(expected);
});
