import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { Progress } from "../../packages/cli/src/progress.js";
import { readBaseline } from "../../packages/cli/src/size/baseline.js";
import { failuresOf } from "../../packages/cli/src/size/gate.js";
import { asHtml } from "../../packages/cli/src/size/html.js";
import { asMarkdown } from "../../packages/cli/src/size/markdown.js";
import { measure } from "../../packages/cli/src/size/measure.js";
import { asText } from "../../packages/cli/src/size/text.js";
import { build } from "../support/build.js";
import { ROOT } from "../support/paths.js";
import { project, write } from "../support/project.js";
import { tacet } from "../support/run.js";

const FROZEN = join(ROOT, "test/size/baseline-v1.json");
const LONG = "é".repeat(100);

const PROGRAM = {
  "radio.ts": `import { Debug, emit } from "tacet";
export function send(n: number) {
  emit<Debug>().put("${LONG}").put(n).endl();
  console.log("sent", n);
}`,
  "main.ts": `import { emit, Info, timed, Warning } from "tacet";
import { send } from "./radio.js";
declare function probe(): number;
emit<Info>().put("</td><script>alert(1)</script> | \`@all\` \x1b[2J").endl();
emit<Warning>().put("probe ").put(probe()).endl();
timed<Info>("work", () => { send(1); send(2); console.log("${"w".repeat(300)}"); });`,
};

describe("the report", () => {
  let report;
  beforeAll(async () => {
    const measured = await measure(
      "main.ts",
      { root: project(PROGRAM), level: "warning" },
      new Progress({ isTTY: false }),
    );
    report = { ...measured.report, failures: [] };
  });

  test("gives the bytes that a build at each level has, the levels that it did not build included", async () => {
    expect(report.levels.map(({ level, statements }) => `${level} ${statements}`)).toEqual([
      "all 4",
      "debug 4",
      "info 3",
      "warning 1",
      "error 0",
      "fatal 0",
      "off 0",
    ]);
    for (const { level, bytes, gzip } of [
      ...report.levels.filter((row) => /all|info|fatal|off/.test(row.level)),
      { ...report, level: "warning" },
    ]) {
      const { code } = await build(PROGRAM, { level });
      expect({ level, bytes, gzip }).toEqual({
        level,
        bytes: Buffer.byteLength(code),
        gzip: gzipSync(code, { level: 9 }).length,
      });
    }
  });

  test("charges a statement what taking it out would save, and not for the work that it times", async () => {
    const without = await build({
      ...PROGRAM,
      "radio.ts": PROGRAM["radio.ts"].replace(/.*emit<.*/, ""),
    });
    const [largest] = report.statements;
    expect(largest).toMatchObject({
      file: "radio.ts",
      line: 3,
      column: 3,
      level: "Debug",
      off: true,
    });
    expect(
      Math.abs(largest.bytes - (report.levels[0].bytes - Buffer.byteLength(without.code))),
    ).toBeLessThan(4);
    expect(report.statements.find(({ line }) => line === 6).bytes).toBeLessThan(200);
    expect(report.files.reduce((sum, { bytes }) => sum + bytes, report.shared)).toBe(
      report.levels[0].logging,
    );
  });

  test("says what stays behind, where and why", () => {
    expect(report.leftovers).toMatchObject([
      {
        file: "main.ts",
        line: 5,
        column: 35,
        cause: expect.stringMatching(/^probe\(\) stays .* because/),
      },
    ]);
  });

  test("keeps the user's text as text in every form", () => {
    const forms = [
      asHtml(report),
      asMarkdown(report, 20),
      asText(report, 20, 300, (_style, text) => text),
    ];
    for (const form of forms) expect(form).toContain("alert(1)");
    for (const form of forms) expect(form).not.toContain("\x1b");
    expect(forms[0]).not.toMatch(/<script|https?:/);
    expect(forms[1]).toContain('`` emit<Info>().put("</td><script>alert(1)</script> \\| `@all` ');
  });

  test("fits a narrow terminal, and says what it leaves out", () => {
    const text = asText({ ...report, leftovers: [] }, 1, 80, (_style, each) => each);
    expect(
      Math.max(
        ...text
          .split("\n")
          .filter((line) => line.includes("█"))
          .map(({ length }) => length),
      ),
    ).toBeLessThan(80);
    expect(text).toMatch(/3 more statements with \d+ bytes/);
  });
});

describe("a baseline", () => {
  test("of version 1 still opens, and one byte more at any level fails it", () => {
    const baseline = readBaseline(FROZEN);
    expect(baseline).toMatchObject({ target: "node", bytes: 1654 });
    expect(failuresOf(baseline, 1654, baseline)).toEqual([]);
    expect(failuresOf({ ...baseline, bytes: 1000 }, undefined, baseline)).toEqual([]);
    const levels = baseline.levels.map((row) =>
      row.level === "off" ? { ...row, bytes: row.bytes + 1 } : row,
    );
    expect(failuresOf({ ...baseline, levels }, undefined, baseline)).toEqual([
      'the level "off" is 398 bytes, 1 over the baseline of 397.',
    ]);
    expect(failuresOf({ ...baseline, target: "es5" }, undefined, baseline)).toEqual([
      expect.stringContaining("for the target node"),
    ]);
  });

  test("opens with a comment in it, and as PowerShell saves it", () => {
    const text = readFileSync(FROZEN, "utf8");
    const files = {
      "commented.json": `// raised for the radio\n${text}`,
      "wide.json": Buffer.from(`\ufeff${text}`, "utf16le"),
    };
    const root = project(files);
    for (const name of Object.keys(files))
      expect(readBaseline(join(root, name))).toEqual(readBaseline(FROZEN));
  });

  test.for([
    ["{\n<<<<<<< ours", "size.json:2: the baseline cannot be read"],
    ['{ "bytes": 1,\n"bytes": 2 }', 'size.json:2: the baseline cannot be read: the key "bytes"'],
    ['{ "format": "tacet-size", "version": "1" }', "is not a number"],
    ['{ "format": "tacet-size", "version": 1, "bytes": 1, "levels": [] }', 'no "target"'],
    ["null", "not a baseline"],
    ['{ "format": "tacet-size", "version": 2 }', "has version 2"],
    ['{ "format": "tacet-size", "version": 1, "bytes": "many", "levels": [] }', "lost its sizes"],
  ])("that holds %s is refused", ([text, message]) => {
    expect(() => readBaseline(join(project({ "size.json": text }), "size.json"))).toThrow(message);
  });
});

test("the command records a baseline, writes each form, and fails a program that has grown", async () => {
  const source = (text) =>
    `import { emit, Info } from "tacet"; emit<Info>().put("${text}").endl();`;
  const cwd = project({
    "main.ts": source("short"),
    "tsconfig.json": '{ "compilerOptions": { "lib": ["es2022"] } }',
  });
  const first = await tacet(
    [
      "size",
      "--json",
      "main.ts",
      "--baseline",
      "size.json",
      "--update",
      "--html",
      "out/size.html",
      "--max",
      "1KB",
    ],
    { cwd },
  );
  expect(first).toMatchObject({ code: 0, err: "" });
  const { bytes } = JSON.parse(first.out);
  expect(readBaseline(join(cwd, "size.json")).bytes).toBe(bytes);
  expect(readFileSync(join(cwd, "out/size.html"), "utf8")).toContain(`${bytes} bytes`);

  write(cwd, { "main.ts": source("shorter") });
  const grown = await tacet(
    [
      "size",
      "main.ts",
      "--baseline",
      "size.json",
      "--max",
      String(bytes + 1),
      "--markdown",
      "size.md",
    ],
    { cwd, env: { FORCE_COLOR: "0" } },
  );
  expect(grown.code).toBe(1);
  expect(grown.err).toContain(`the build is ${bytes + 2} bytes, 1 over the limit`);
  expect(grown.err).toContain("2 over the baseline");
  expect(grown.out).toMatch(/all +1 .* \+2 +█+\n/);
  expect(readFileSync(join(cwd, "size.md"), "utf8")).toContain("**Failed:**");
});

test("a baseline that is missing fails the gate and is not made", async () => {
  const cwd = project({ "main.ts": "" });
  expect(await tacet(["size", "main.ts", "--baseline", "size.json"], { cwd })).toMatchObject({
    code: 1,
    err: expect.stringContaining("--update"),
  });
  expect(existsSync(join(cwd, "size.json"))).toBe(false);
});
