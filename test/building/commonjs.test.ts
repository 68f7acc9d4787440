// A CommonJS program runs from its bundle as it does from its source.
import { join } from "node:path";
import { expect, test } from "vitest";
import { build } from "../support/build.js";
import { execute } from "../support/engines.js";
import { write } from "../support/project.js";

async function expectTheSame(files) {
  const output = "dist/deep/out.mjs";
  const { root, code } = await build(files, { entry: "src/main.cjs", output });
  write(root, { [output]: code, "user.cjs": `import("./${output}");` });
  const wanted = await execute("node", root, join(root, "src/main.cjs"));
  expect(await execute("node", root, output)).toBe(wanted);
  return { root, wanted };
}

test("each file knows where it is, and whether it was started", async () => {
  const report = `console.log(__dirname, { __filename }, require.main === module, module !== require.main, !module.parent);`;
  const { root, wanted } = await expectTheSame({
    "src/main.cjs": `${report} require("./lib/part.cjs"); console.log(require.main?.filename);`,
    "src/lib/part.cjs": `${report} console.log(require.resolve("./data.json"), require("./da" + "ta.json".trim()).n);
      try { require("not-installed"); } catch (error) { console.log(error.code); }`,
    "src/lib/data.json": '{ "n": 5 }',
  });
  expect(wanted).toContain("true false true");
  expect(await execute("node", root, "user.cjs")).not.toContain("true false true");
});

test("sloppy code stays sloppy", async () => {
  const parts = [
    "counter = 4; exports.value = counter;",
    "with ({ a: 8 }) exports.value = a + require('node:path').basename(__filename) + require('./0.cjs').value;",
    "exports.value = (function () { return this === globalThis; })();",
    "if (true) { function inner() { return 3; } } exports.value = inner();",
    "function f(a) { arguments[0] = 2; return a; } module.exports = { value: f(1) };",
    "var package = 1, x = { y: 1 }; this.value = [package, delete x];",
  ];
  await expectTheSame({
    ...Object.fromEntries(parts.map((code, i) => [`src/${i}.cjs`, code])),
    "src/main.cjs": parts.map((_, i) => `console.log(require("./${i}.cjs").value);`).join("\n"),
  });
});

test.for([
  ["// typeof __dirname\nconsole.log(__dirname);", 1],
  ["console.log({ __dirname: 1 }, globalThis.paths.__filename);", 0],
  ["console.log(typeof(__dirname) == 'string' && __dirname);", 0],
  ["console.log(require . main);", 1],
])("a missing global is found by syntax in %j", async ([main, count]) => {
  const { warnings } = await build({ "main.cjs": main }, { entry: "main.cjs", target: "browser" });
  expect(warnings).toHaveLength(count);
});

test("another target says what will not work there", async () => {
  const files = { "main.cjs": "console.log(1);\ncounter = __dirname;" };
  const { warnings } = await build(files, { entry: "main.cjs", target: "browser" });
  expect(warnings).toMatchObject([
    { place: { line: 2, column: 11 }, cause: "the target browser has no __dirname." },
    { place: { line: 2, column: 1 }, cause: expect.stringContaining("strict code") },
  ]);
});
