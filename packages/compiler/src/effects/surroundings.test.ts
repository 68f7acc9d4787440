import { expect, test } from "vitest";
import { compiled } from "../../../../test/support/snippets.js";

const KEPT = "kept";
const REMOVED = "removed";

const fateOf = (snippet) => {
  const { code, causes } = compiled(snippet, { level: "off" });
  const isKept = code.includes("made =");
  expect(causes.some((cause) => cause.includes("may throw"))).toBe(isKept);
  return isKept ? KEPT : REMOVED;
};

const inFunction = (parameter, value) =>
  `function use(${parameter}) { const made = ${value}; emit<Debug>().put(made).endl(); return 1; }`;

const CAUGHT = "try { use(null!); } catch {}";

// A variable that only a line uses: its function's parameter, its value, and its fate if no caller catches and if one does.
test.for([
  ["text: string", "JSON.parse(text)", KEPT, KEPT],
  ["timeZone: string", `new Intl.DateTimeFormat("en", { timeZone })`, KEPT, KEPT],
  ["", `new Intl.NumberFormat("en", { maximumFractionDigits: 1 })`, REMOVED, REMOVED],
  ["value: unknown", "JSON.stringify(value)", REMOVED, KEPT],
  ["value: { id: number; tags: string[] }", "JSON.stringify(value)", REMOVED, REMOVED],
  ["value: { id: bigint }", "JSON.stringify(value)", REMOVED, KEPT],
  ["date: Date", "date.toISOString()", REMOVED, KEPT],
  ["", "new Date().toISOString()", REMOVED, REMOVED],
  ["n: number", "n.toFixed(1)", REMOVED, REMOVED],
  ["n: number", `"-".repeat(n)`, REMOVED, KEPT],
  ["n: number", "new Array(n)", REMOVED, KEPT],
  ["user?: { name: string }", "user!.name", REMOVED, KEPT],
  ["user?: { name: string }", "user?.name", REMOVED, REMOVED],
])("(%s) => %s", ([parameter, value, uncaught, caught]) => {
  expect(fateOf(`${inFunction(parameter, value)} use(null!);`)).toBe(uncaught);
  expect(fateOf(`${inFunction(parameter, value)} ${CAUGHT}`)).toBe(caught);
});

// What else is in the program, and whether that may catch what `use` throws.
test.for([
  ["try { Math.random(); } catch {} use(1);", REMOVED],
  ["const outer = () => use(1); try { outer(); } catch {}", KEPT],
  ["Promise.resolve(1).then(use).catch(() => {});", KEPT],
  ["export { use };", KEPT],
])("with %s it is %s", ([rest, fate]) => {
  expect(fateOf(`${inFunction("value: unknown", "JSON.stringify(value)")} ${rest}`)).toBe(fate);
});
