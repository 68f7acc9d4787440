import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Linter } from "eslint";
import typescript from "typescript-eslint";
import { expect, test } from "vitest";
import { noImportCircles } from "../tools/no-import-circles.mjs";
import { project } from "./support/project.js";

test("the lint rule finds a circle of imports, even one that a type closes", () => {
  const cwd = project({
    "a.ts": 'import "./b.js"; import "./leaf.js";',
    "b.ts": 'export * from "./c.js";',
    "c.ts": 'import type { A } from "./a.js";',
    "leaf.ts": "",
    "outside.ts": 'import "./a.js";',
  });
  const config = {
    files: ["*.ts"],
    languageOptions: { parser: typescript.parser },
    plugins: { local: { rules: { circles: noImportCircles } } },
    rules: { "local/circles": "error" },
  };
  const messagesFor = (name) => {
    const file = join(cwd, name);
    const found = new Linter({ cwd }).verify(readFileSync(file, "utf8"), config, file);
    return found.map(({ message }) => message);
  };
  expect(messagesFor("a.ts")).toEqual(["This import is in a circle: b.ts, c.ts, a.ts."]);
  expect(messagesFor("outside.ts")).toEqual([]);
});
