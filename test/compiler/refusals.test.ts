import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { refusal } from "../support/build.js";
import { project } from "../support/project.js";
import { tacet } from "../support/run.js";

const IMPORT = `import { check, Color, Debug, emit, Info, timed, Verbose } from "tacet";\n`;

const STATEMENTS = [
  [`emit<any>().put(1).endl();`, /2:6: the level any could be anything/],
  [`emit<Debug | Info>().put(1).endl();`, /2:6: the level Debug \| Info is a union/],
  [`type Either = Debug | Info; emit<Either>().put(1).endl();`, /the level Either is a union/],
  [`emit<string>().put(1).endl();`, /2:6: the level string is not a level struct/],
  [`emit("loud").put(1).endl();`, /2:6: "loud" is not a level struct/],
  [
    `let n = 1; class L { static level() { return n++; } static desc() { return ""; } } emit<L>().endl();`,
    /level\(\) or desc\(\) that is not a constant/,
  ],
  [`const f = <L extends object>() => emit.enabled<L>();`, /the level L is a type parameter/],
  [`const f = <L extends object>() => timed<L>("x", () => 1);`, /the level L is a type parameter/],
  [`emit<Verbose<10>>().endl();`, /Verbose<10> is no verbose level/],
  [`emit(Verbose(0)).endl();`, /Verbose\(0\) is no verbose level/],
  [`emit<Info>().every(0).put(1).endl();`, /2:20: the count of every must be a positive integer/],
  [
    `const N = 1.5; emit<Info>().times(N).endl();`,
    /the count of times must be a positive integer, and N is not/,
  ],
  [`emit<Info>().after(-1).endl();`, /the count of after/],
  [`emit<Info>().put(1).endl;`, /2:1: this line is never ended/],
  [`const line = emit<Info>(); line.put(1);`, /the line in line is never ended/],
  [`Math.random() > 2 && emit<Info>().put(1);`, /never ended/],
  [`emit<Info>().put(1, 2).endl();`, /put takes one argument, and is given 2/],
  [`emit<Info>().put(...[1]).endl();`, /put cannot take a spread/],
  [`emit<Info>().putt(1).endl();`, /a line has no method putt/],
  [`emit<Info>().put(Color.red).endl();`, /2:18: the output of this line cannot render Color.red/],
  [
    `const loose: any = emit; loose<Info>().put(1).endl();`,
    /has the type any, so this statement cannot be compiled/,
  ],
  [`emit<Info>()${".put(1)".repeat(501)}.endl();`, /2:1: this chain has more than 500 calls/],
  [`check();`, /check takes one argument/],
  [`const x = ;`, /2:11: syntax error: Expression expected/],
  [`import { gone } from "./gone"; gone();`, /2:22: the module ".\/gone" cannot be found/],
  [`import { Loud } from "tacet"; console.log(Loud);`, /2:10: .*does not export Loud/],
];

test.for(STATEMENTS.map((row) => [row[0].slice(0, 90), ...row]))(
  "%s",
  async ([, statement, expected]) => {
    const message = await refusal(IMPORT + statement);
    expect(message).toMatch(expected);
    expect(message, "a place, a cause, and a way out").toMatch(/^main.ts:2:\d+: .+\n {2}\S.+$/);
    expect(await refusal(IMPORT + statement, { level: "off" })).toBe(message);
  },
);

test.for([
  [{ level: "warnng" }, /unknown level "warnng". Did you mean warning\?/],
  [{ level: "info,srcs/**=trace" }, /the path srcs\/\*\* in the level matches no file/],
  [{ disable: "Debgu" }, /no level struct named Debgu. Did you mean Debug\?/],
  [{ enable: "Debug", disable: "Debug" }, /both enabled and disabled/],
  [{ sink: "nowhere.ts" }, /the sink nowhere.ts cannot be found/],
  [{ sink: "main.ts" }, /^main.ts:1:1: the sink has no default export/],
  [{ checksum: true }, /a checksum protects frames/],
  [{ entry: "missing.ts" }, /^missing.ts: the entry does not exist/],
])("the options %j", async ([options, expected]) => {
  expect(await refusal(`${IMPORT}emit<Debug>().endl();`, options)).toMatch(expected);
});

test("other files that cannot be read are named", async () => {
  expect(
    await refusal({ "main.ts": `import "./App.vue";`, "App.vue": "<template></template>" }),
  ).toMatch(/^App.vue:1:1: tacet build reads/);
  expect(
    await refusal({
      "main.ts": `import data from "./data.json"; console.log(data);`,
      "data.json": "{,}",
    }),
  ).toMatch(/^data.json:1:/);
  expect(await refusal({ "main.ts": "", "tsconfig.json": "{\n  compilerOptions" })).toMatch(
    /^tsconfig.json:2:/,
  );
  expect(await refusal(`import "node:fs";`, { target: "browser" })).toMatch(
    /^main.ts:1:8: .*\n.*built into Node/,
  );
});

test("the command fails with no stack trace, and leaves the old output as it was", async () => {
  const cwd = project({ "main.ts": `${IMPORT}emit<Info>().put(1);`, "out.mjs": "old" });
  const { code, out, err } = await tacet(["build", "main.ts", "-o", "out.mjs"], { cwd });
  expect({ code, out, err }).toEqual({
    code: 1,
    out: "",
    err: "main.ts:2:1: this line is never ended, so it would be lost.\n  End it with .endl().\n",
  });
  expect(readFileSync(join(cwd, "out.mjs"), "utf8")).toBe("old");
});

test("the command does not write over a source", async () => {
  const cwd = project({ "main.ts": "console.log(1 as number);" });
  expect(await tacet(["build", "main.ts", "-o", "main.ts"], { cwd })).toMatchObject({
    code: 1,
    err: expect.stringContaining("would be overwritten"),
  });
  expect(readFileSync(join(cwd, "main.ts"), "utf8")).toBe("console.log(1 as number);");
});
