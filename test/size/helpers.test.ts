// Which helpers a build holds, and what it says of them.
import { expect, test } from "vitest";
import { Progress } from "../../packages/cli/src/progress.js";
import { measure } from "../../packages/cli/src/size/measure.js";
import { asText } from "../../packages/cli/src/size/text.js";
import { build } from "../support/build.js";
import { project } from "../support/project.js";

const PROGRAM = `import { emit, Info, zeroPad } from "tacet";
declare const reply: unknown, id: number;
function unused() { emit<Info>().put(reply).endl(); }
emit<Info>().put([id]).put(zeroPad(id, 4)).endl();
emit<Info>().put("got ").put(reply).endl();
emit<Info>().put("again ").put(reply).endl();`;

test("a device build names the statement that brings a large helper, its bytes, the cause and the way out", async () => {
  const { code, notes } = await build(PROGRAM, { target: "espruino" });
  expect(notes).toMatchObject([
    {
      kind: "cost",
      place: { file: "main.ts", line: 5 },
      advice: expect.stringMatching(/^reply has no known type\. Give each value a type/),
    },
  ]);
  const without = await build(PROGRAM.replaceAll("(reply)", "(id)"), { target: "espruino" });
  const [, bytes] = /brings the renderer .* (\d+) bytes/.exec(notes[0].cause);
  expect(Math.abs(bytes - (code.length - without.code.length))).toBeLessThan(30);
  expect(without.notes).toEqual([]);
  expect((await build(PROGRAM, { target: "node" })).notes).toEqual([]);
});

test("it says why a line is left to the line builder", async () => {
  const source = `import { emit, Info } from "tacet"; declare const key: string;
    emit<Info>().field(key, 1).endl();`;
  const { notes } = await build(source, { target: "es5" });
  expect(notes).toMatchObject([
    {
      cause: expect.stringContaining("the line builder"),
      advice: expect.stringContaining("because the key of a field is not a constant"),
    },
  ]);
});

test("tacet size splits what is shared by helper, with the statement that brought each", async () => {
  const options = { root: project({ "main.ts": PROGRAM }), target: "espruino" };
  const { report } = await measure("main.ts", options, new Progress({ isTTY: false }));
  expect(report.helpers.slice(0, 2)).toMatchObject([
    { name: "the renderer", broughtBy: { line: 5 } },
    { name: "zeroPad", broughtBy: undefined },
  ]);
  const rest = report.helpers.reduce((left, { bytes }) => left - bytes, report.shared);
  expect(Math.abs(rest)).toBeLessThan(30);
  const text = asText({ ...report, failures: [] }, 20, 100, (_style, each) => each);
  expect(text).toMatch(/the renderer +\d{3} .* main\.ts:5:1\n/);
});
