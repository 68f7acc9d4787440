import { mkdirSync, readFileSync, rmdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { TACET } from "../support/paths.js";
import { project } from "../support/project.js";
import { need, run, tacet } from "../support/run.js";
import { cable, start, until } from "./pty.js";

// The fixtures are frozen: every later release must decode them as they are.
const FIXTURES = fileURLToPath(new URL("fixtures", import.meta.url));
const fixture = (name) => readFileSync(join(FIXTURES, name), "utf8");
const [PLAIN, SEALED] = ["table-v1.json", "table-v1-checksum.json"];
const TAG = JSON.parse(fixture(PLAIN)).units[0].tag;
const [BOOT, READING, FAULT] = [
  `\x1e${TAG}0\n`,
  `\x1e${TAG}1,21.5,true\n`,
  `\x1e${TAG}2,255,"no\\nanswer\\u009b"\n`,
];

const decode = (args, input = "") => tacet(["decode", ...args], { cwd: FIXTURES, input });
const live = (context, ...args) =>
  start(context, TACET, ["decode", PLAIN, ...args], { cwd: FIXTURES });

test("frames and tables of version 1 still decode, from a file that spans two builds", async () => {
  const result = await decode([PLAIN, SEALED, "--input", "frames-v1.log", "--strict"]);
  expect(result).toMatchObject({ code: 0, out: fixture("frames-v1.out"), err: "" });
});

test("so do those of version 2", async () => {
  const result = await decode([
    "table-v2.json",
    "table-v2-console.json",
    "--input",
    "frames-v2.log",
    "--strict",
  ]);
  expect(result).toMatchObject({ code: 0, out: fixture("frames-v2.out"), err: "" });
});

test("with one of the tables, the other build's frames are named and not shown", async () => {
  const { code, out, err } = await decode([SEALED, "--strict"], `${BOOT}plain\n`);
  expect([code, out]).toEqual([1, "plain\n"]);
  expect(err).toContain(`table mismatch: the tag ${TAG} is not in ${SEALED}`);
});

test("it filters by level with the whole line, colors by level, and adds time and place", async () => {
  const { out } = await decode(
    [PLAIN, "--level", "INFO", "--color", "--time", "--location"],
    `${BOOT}uart: ${READING}plain\n${FAULT}`,
  );
  expect(out.replace(/^\d{4}-[\d-]+T[\d:.]+Z /gm, "TIME ")).toBe(
    "TIME [ INFO  ] booted (src/main.ts:3)\nTIME plain\n" +
      "TIME \x1b[31m[ ERROR ] \x1b[35mstatus 0xff\x1b[0m bus=1 level=no\nanswer\\x9b\x1b[0m (src/main.ts:12)\n",
  );
});

test("--no-color leaves out the program's colors", async () => {
  expect((await decode([PLAIN, "--no-color"], `\x1b[33m${FAULT}`)).out).toBe(
    "[ ERROR ] status 0xff bus=1 level=no\nanswer\\x9b\n",
  );
});

test("JSON lines hold values intact, plain lines and problems, and no field takes one of their keys", async () => {
  const { out, err } = await decode(
    [PLAIN, "--json"],
    `>\r\x1b[J12.5 ${FAULT}plain\r\n\x1e${TAG}1,2\n>`,
  );
  expect([out.match(/[^ -~\n]/), err]).toEqual([null, ""]);
  expect(
    out
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toEqual([
    {
      ...{
        kind: "record",
        level: 50,
        levelName: "ErrorLevel",
        file: "src/main.ts",
        line: 12,
        func: "poll",
        prefix: "12.5",
      },
      ...{ bus: 1, _level: "no\nanswer\x9b", msg: "status 0xff" },
    },
    { kind: "text", msg: "plain" },
    { kind: "problem", level: 40, problem: "damaged", count: 1, msg: `damaged frame: ${TAG}1,2` },
  ]);
});

test.for(["--strict", "--level=info"])(
  "a prompt is shown before any more has come, with %s",
  async (flag, context) => {
    const decoder = live(context, flag);
    decoder.child.stdin.write(`${BOOT}>`);
    await until(() => decoder.out === "[ INFO  ] booted\n>");
    decoder.child.stdin.end(`\r\x1b[J${BOOT}`);
    expect([await decoder.closed, decoder.out]).toEqual([
      0,
      "[ INFO  ] booted\n>\r\x1b[J[ INFO  ] booted\n",
    ]);
  },
);

test("it reads a serial port, and waits for it each time that it goes away", async (context) => {
  const dir = project();
  let link = await cable(context, dir);
  const decoder = live(context, "--port", link.host, "--baud", "115200");
  const count = (text) => decoder.err.split(text).length - 1;
  // The first reset cuts a prompt's line short, and the second a frame.
  const boots = [`${READING}21 °C\n>`, `${BOOT}${READING.slice(0, 10)}`, `${BOOT}`];
  for (const [index, sent] of boots.entries()) {
    await until(() => count("at 115200 baud") > index);
    const shown = decoder.out.length;
    writeFileSync(link.device, sent);
    await until(() => decoder.out.length > shown);
    await link.unplug();
    await until(() => count(`${link.host}: the port was disconnected. Waiting`) > index);
    link = await cable(context, dir);
  }
  expect(decoder.out).toBe(
    "[ DEBUG ] t=21.5, heating true\n21 °C\n>\n[ INFO  ] booted\n[ INFO  ] booted\n",
  );
  expect(count(`${TAG}1,21.`)).toBe(1);
  expect(decoder.child.exitCode).toBe(null);
});

test("it says why a port that is back does not open, and goes on waiting", async (context) => {
  const dir = project();
  const { host, unplug } = await cable(context, dir);
  const decoder = live(context, "--port", host);
  await until(() => decoder.err.includes("at 9600 baud"));
  await unplug();
  mkdirSync(host);
  await until(() => /cannot open the port: Is a directory.* Still waiting/.test(decoder.err));
  rmdirSync(host);
  await cable(context, dir);
  await until(() => decoder.err.endsWith("at 9600 baud\n"));
  expect(decoder.err.match(/Still waiting/g)).toHaveLength(1);
});

test("a color that the device left on does not outlast it on a terminal", async (context) => {
  const command = `${TACET} decode ${PLAIN} --input ${join(project({ "red.log": "\x1b[31mred" }), "red.log")}`;
  expect(
    (await run(need(context, "script"), ["-qec", command, "/dev/null"], { cwd: FIXTURES })).out,
  ).toBe("\x1b[31mred\x1b[0m");
});

test("it ends quietly when its reader goes away", async (context) => {
  const decoder = live(context);
  decoder.child.stdout.destroy();
  decoder.child.stdin.write(BOOT);
  expect([await decoder.closed, decoder.err]).toEqual([0, ""]);
});

test("its memory is bounded on a stream with no line end", async (context) => {
  const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=24" };
  const decoder = start(context, TACET, ["decode", PLAIN], { cwd: FIXTURES, env });
  const block = Buffer.alloc(1 << 20, "x");
  decoder.child.stdin.write(`\x1e${TAG}2,1,"`);
  for (let i = 0; i < 64; i++) decoder.child.stdin.write(block);
  decoder.child.stdin.end(`\n${BOOT}`);
  expect([await decoder.closed, decoder.out]).toEqual([0, "[ INFO  ] booted\n"]);
  expect(decoder.err).toMatch(/^tacet: frame of more than 1048576 characters: .{0,300}\n$/);
});

test.each([
  [["missing.json"], "missing.json: cannot read the table: no such file or directory."],
  [[PLAIN, "frames-v1.log"], "give it as --input frames-v1.log"],
  [["flash-log-v1.json"], "flash-log-v1.json:1: this is not a table"],
  [[PLAIN, "--input", "missing.log"], "missing.log: cannot read it: no such file or directory."],
  [[PLAIN, "--port", "./missing"], "./missing: cannot open the port"],
  [[PLAIN, "--level", "loud"], "--level loud: there is no such level."],
])("decode %j fails with its cause", async (args, message) => {
  expect(await decode(args)).toMatchObject({
    code: 1,
    out: "",
    err: expect.stringContaining(message),
  });
});
