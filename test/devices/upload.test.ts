import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { build } from "../support/build.js";
import { engine, ENGINES } from "../support/engines.js";
import { ROOT } from "../support/paths.js";
import { project, write } from "../support/project.js";
import { need, node, tacet } from "../support/run.js";
import { board } from "./board.js";

const EXAMPLE = join(ROOT, "examples/espruino");
const PRINTED = /```text\n([^`]*)```/.exec(readFileSync(join(EXAMPLE, "README.md"), "utf8"))[1];

let example;

beforeAll(async () => {
  if (!ENGINES.espruino) return;
  example = project();
  cpSync(EXAMPLE, example, {
    recursive: true,
    filter: (path) => !/espruino.(node_modules|out)$/.test(path),
  });
  const { scripts } = JSON.parse(readFileSync(join(example, "package.json"), "utf8"));
  const { code, err } = await tacet(scripts.build.split(" ").slice(1), { cwd: example });
  expect(code, err).toBe(0);
});

/** What a new board prints, up to the line that matches `lastWords`. */
async function upload(context, dir, bundle, config, lastWords) {
  need(context, "socat");
  const args = [
    join(ROOT, "test/devices/upload.mjs"),
    join(dir, bundle),
    JSON.stringify(config),
    lastWords,
  ];
  const { code, raw, err } = await node(args, { cwd: project() });
  expect(code, err + raw).toBe(0);
  return raw;
}

async function decoded(input) {
  const { out, err } = await tacet(["decode", "out/table.json", "--location"], {
    cwd: example,
    input,
  });
  expect(err).toBe("");
  return out
    .replaceAll("\r", "")
    .match(/\[[ \w]{7}\] .*\n/g)
    .join("");
}

test.concurrent.for([
  ["to RAM", {}],
  ["to RAM, minified again", { MINIFICATION_LEVEL: "ESPRIMA" }],
  ["to flash", { SAVE_ON_SEND: 1 }],
  [
    "to flash, minified again and pretokenised",
    { SAVE_ON_SEND: 1, MINIFICATION_LEVEL: "ESPRIMA", PRETOKENISE: 2 },
  ],
])(
  "the example prints what its README says when the espruino tool uploads it %s",
  async ([, config], context) => {
    engine(context, "espruino");
    // The error is the third frame that has a number.
    expect(await decoded(await upload(context, example, "out/main.js", config, "\\*0\\.2"))).toBe(
      PRINTED,
    );
  },
);

test("a long program prints the same through the console, which runs each line as soon as its brackets balance", async (context) => {
  engine(context, "espruino");
  const say = (text) => `emit<Info>().put("${text} ").put(n++).endl();`;
  const shapes = [
    (i) => `for (let j = 0; j < 2; j++) { ${say("x".repeat(i))} ${say("again\\t")} }`,
    (i) =>
      `if (n % 2) { ${say("y".repeat(i))} ${say("odd")} } else { ${say("even")} while (n % 3) n++; }`,
    (i) =>
      `const v${i} = "${"z".repeat(i)}" + n++, w${i} = v${i} + n++; console.log("[", v${i}, w${i}, v${i} + w${i});`,
  ];
  const statements = Array.from({ length: 60 }, (_, i) => shapes[i % 3](i));
  const source = `import { emit, Info } from "tacet";\nlet n = 0;\n${statements.join("\n")}\nconsole.log("THE END");`;
  const { code, root, run } = await build(source, { target: "espruino" });
  const printed = await upload(context, write(root, { "main.js": code }), "main.js", {}, "THE END");
  const lines = (text) => text.match(/(\[ |Uncaught).*/g);
  expect(lines(printed.toString())).toEqual(lines(await run()));
});

test("the example's flash log reads back after a restart", async (context) => {
  engine(context, "espruino");
  // Six readings at once, in place of the timer.
  const firmware = `function setInterval(work) { global.work = work; }\n${readFileSync(join(example, "out/main.js"), "utf8")}`;
  const boot = board(firmware);
  await boot("for (var i = 0; i < 6; i++) work();");
  const stored = (await boot("history();")).slice(1);
  const { out } = await tacet(["decode", "out/table.json", "--location"], {
    cwd: example,
    input: `${stored.join("\n")}\n`,
  });
  expect(out).toBe(PRINTED.match(/\[(Warning| ERROR )\].*\n/g).join(""));
});

test("no line of the bundle is long, and none has a character that the console would drop", (context) => {
  engine(context, "espruino");
  const lines = readFileSync(join(example, "out/main.js"), "utf8").split("\n");
  expect(lines.length).toBeGreaterThan(5);
  for (const line of lines) expect(line).toMatch(/^[ -~]{0,500}$/);
});
