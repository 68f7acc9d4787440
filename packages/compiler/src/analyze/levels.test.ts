import { expect, test } from "vitest";
import { compiled } from "../../../../test/support/snippets.js";

test.for([
  [
    'import { emit } from "tacet"; emit<Warning>().endl();',
    'Import it: import { Warning } from "tacet".',
  ],
  [
    'import { emit } from "tacet"; emit(Debug).endl();',
    'Import it: import { Debug } from "tacet".',
  ],
  ['import { emit } from "tacet"; emit<Audit>().endl();', "Import it, or declare it."],
  ['import { emit, Error } from "tacet"; emit<Error>().endl();', "The level is the global Error"],
  ['import { emit, Error } from "tacet"; emit(Error).endl();', "The level is the global Error"],
  [
    'import { emit, Warn } from "tacet"; emit<Warn>().endl();',
    "tacet exports no Warn. Did you mean Warning?",
  ],
  [
    'import { emit } from "tacet"; import { A } from "@/a"; emit<A>().endl();',
    "Check that its import resolves",
  ],
  ['import { emit } from "tacet"; emit("hello");', 'as in emit<Info>().put("hello").endl().'],
  ['import { emit } from "tacet"; emit.put("a").endl();', "emit is not called, so it has no put."],
  [
    'import * as tacet from "tacet"; tacet.emit.field("a", 1);',
    "emit is not called, so it has no field.",
  ],
])("%s", ([source, message]) => {
  expect(() => compiled({ "main.ts": source })).toThrow(message);
});

const BARE = 'import { emit } from "tacet"; emit().put("full").endl();';

test.for([
  { "main.js": `${BARE}\n//# sourceMappingURL=main.js.map` },
  { "main.mjs": BARE, "main.d.mts": "" },
  { "dist/main.js": BARE, "package.json": '{ "name": "store" }' },
  { "node_modules/store/main.js": BARE },
])(
  "a statement with no level in built JavaScript is kept, and named, until all are off: %j",
  (files) => {
    const { code, causes } = compiled(files, { level: "fatal" });
    expect(code).toContain('console.log("full")');
    expect(causes).toEqual([expect.stringContaining("may have erased this statement's level")]);
    expect(() => compiled(files, { level: "warning", strict: true })).toThrow(
      "The build is strict.",
    );
    expect(compiled(files, { level: "off", strict: true }).code).not.toContain("full");
  },
);

test("in JavaScript that was written by hand, it is Normal", () => {
  expect(compiled({ "main.js": BARE }, { level: "warning" })).toMatchObject({
    code: "",
    causes: [],
  });
});

test("an output that may decline is not asked about info for it", () => {
  const statements =
    'const line = say(); line.put(1).endl(); if (say.enabled()) say().put("full").endl();';
  const source = `import { ConsoleOutput, createEmit, RuntimeSwitch } from "tacet";
    const say = createEmit(RuntimeSwitch(ConsoleOutput)); ${statements}`;
  expect(compiled({ "node_modules/store/main.js": source }, { level: "error" }).code).toContain(
    statements,
  );
});

const library = (levels, statement) => ({
  "index.js": `"use strict"; const tacet_1 = require("tacet"); const levels_1 = require("./levels"); ${statement}`,
  "levels.js": `"use strict"; const tacet_1 = require("tacet");
    class Steps { static level() { return tacet_1.Severity.debug; } static desc() { return "steps "; } }
    ${levels}`,
});
const STEPS = '(0, tacet_1.emit)(levels_1.Steps).put("x").endl();';
const AS_TSC =
  'Object.defineProperty(exports, "__esModule", { value: true }); exports.Steps = void 0; exports.Steps = Steps;';

test.for([AS_TSC, "module.exports = { Steps };", "module.exports.Steps = Steps;"])(
  "a level of a CommonJS library is known, and its require goes with its statements: %s",
  (exported) => {
    expect(compiled(library(exported, STEPS), { level: "info" }).code).toMatch(
      /^"use strict";[; ]*$/,
    );
    expect(compiled(library(exported, STEPS)).code).toMatch(
      /^"use strict";[; ]*console.log\("steps x"\);$/,
    );
  },
);

test("a module that does something as it loads is still required", () => {
  const { code } = compiled(library(`${AS_TSC} exports.started = start();`, STEPS), {
    level: "off",
  });
  expect(code).toContain('require("./levels")');
});

test("an export that is assigned again is no known level", () => {
  const files = library(`${AS_TSC} exports.swap = (other) => { exports.Steps = other; };`, STEPS);
  expect(compiled(files, { level: "info" }).code).toContain("levels_1.Steps");
});
