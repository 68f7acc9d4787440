import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, TACET } from "../support/paths.js";
import { project } from "../support/project.js";
import { need, run, tacet } from "../support/run.js";

test("each verb has help, and the command a version", async () => {
  const { out } = await tacet(["--help"], { env: { FORCE_COLOR: "0" } });
  const verbs = [...out.slice(out.indexOf("Commands:")).matchAll(/^ {2}(?!help)(\w+)/gm)].map(
    ([, verb]) => verb,
  );
  expect(verbs).toEqual(expect.arrayContaining(["build", "size", "decode", "config", "listen"]));
  for (const verb of verbs)
    expect(await tacet([verb, "--help"])).toMatchObject({
      code: 0,
      out: expect.stringContaining(`tacet ${verb}`),
    });
  expect((await tacet(["--version"])).out).toBe(
    `${JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version}\n`,
  );
});

test.for([
  ["biuld", "Did you mean build?"],
  ["build main.ts --ouput a.js", "Did you mean --output?"],
  ["build main.ts", "required option '-o, --output <file>'"],
  ["build main.ts -o a.js --target esprino", "Did you mean espruino?"],
  ["size main.ts --markdwon", "Did you mean --markdown?"],
  ["size main.ts --max lots", "such as 4096 or 4KB"],
  ["size", "missing required argument 'entry'"],
])("tacet %s is answered with %s", async ([line, answer]) => {
  expect(await tacet(line.split(" "))).toMatchObject({
    code: 1,
    out: "",
    err: expect.stringContaining(answer),
  });
});

/** What a terminal shows of the command. None of the variables that bear on color is taken from the test's own environment. */
async function onTerminal(context, line, env, cwd) {
  const clean = { TERM: "xterm", FORCE_COLOR: undefined, NO_COLOR: undefined, CI: undefined };
  return (
    await run(need(context, "script"), ["-qec", `'${TACET}' ${line}`, "/dev/null"], {
      cwd,
      env: { ...clean, ...env },
    })
  ).out;
}

test.for([
  ["size --help", {}, true],
  ["size --help", { CI: "true" }, true],
  ["size --help", { NO_COLOR: "1" }, false],
  ["size --help", { TERM: "dumb" }, false],
  ["size --help | cat", {}, false],
  ["size --help | cat", { FORCE_COLOR: "1", NO_COLOR: "1" }, true],
  ["> /dev/null", { CI: "true" }, true],
  ["2>&1 | cat", {}, false],
])(
  "help has color by the rule of all other output: tacet %s with %j",
  async ([line, env, hasColor], context) => {
    const shown = await onTerminal(context, line, env);
    expect(shown).toContain("--help");
    expect(shown.includes("\x1b[36m")).toBe(hasColor);
  },
);

test("on a terminal there is progress, which is cleared, and has no color when NO_COLOR is set", async (context) => {
  const cwd = project({
    "main.ts": `import { emit } from "tacet"; emit().put(1).endl();`,
    "tsconfig.json": '{ "compilerOptions": { "lib": ["es2022"] } }',
  });
  const plain = await onTerminal(context, "size main.ts", { NO_COLOR: "1" }, cwd);
  expect(plain).toMatch(/\r\[#+\.+\] off: minifying *\r +\rmain\.ts for node/);
  expect(plain).not.toContain("\x1b");
});
