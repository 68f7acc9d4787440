// A level that is off is never written, however its logger or emit is reached.
import { beforeAll, describe, expect, test } from "vitest";
import { build, printed, refusal } from "../support/build.js";

const START = `import { Debug, emit, Warning } from "tacet";
  import { getLogger, type Logger } from "tacet/node";
  interface Log { debug(text: string): void; warn(text: string): void }
  const use = (to: Log) => { to.debug("secret"); to.warn("shown"); };
  const NAMES = ["debug", "warn"] as const;
  const TEXTS = { debug: "secret", warn: "shown" };
  const log = getLogger("app");\n`;

/** Each logs "secret" at debug and "shown" at warning, in a way that the build must speak of. */
const NOTED = {
  "an interface": "use(log);",
  "an interface, straight from getLogger": 'use(getLogger("other"));',
  "a child": "use(log.child({ id: 1 }));",
  "a child that the other code makes": "((to: any) => use(to.child({})))(log);",
  "a variable of another type": "const held: Log = log; use(held);",
  "an assertion": '(log as Log).debug("secret"); log.warn("shown");',
  "a parameter that was a Logger": "((to: Logger) => use(to))(log);",
  "a field": "new (class { private to = getLogger(); run() { use(this.to); } })().run();",
  "a factory": 'const make = (): Log => getLogger("made"); use(make());',
  "a computed name": "for (const name of NAMES) log[name](TEXTS[name]);",
  bind: 'log.debug.bind(log)("secret"); log.warn("shown");',
  apply: 'log.debug.apply(log, ["secret"]); log.warn("shown");',
  "an emit of no type":
    '((to: any) => { to(Debug).put("secret").endl(); to(Warning).put("shown").endl(); })(emit);',
  "a logger's emit of no type":
    '((to: any) => { to(Debug).put("secret").endl(); to(Warning).put("shown").endl(); })(log.emit);',
};

/** In these the logger keeps its type where it is handed on, and loses it later. */
const UNNOTED = {
  "an object": "const deps = { log }; ((d: { log: Log }) => use(d.log))(deps);",
  "an array": "const all = [log]; all.forEach(use);",
  "a public field": "class A { to = getLogger(); } ((a: { to: Log }) => use(a.to))(new A());",
};

// To bundle the loggers takes seconds, so the programs are the files of one build.
const NAMES = Object.keys({ ...NOTED, ...UNNOTED });
const fileOf = (name) => `way${NAMES.indexOf(name)}.ts`;

function programOf(name) {
  const id = NAMES.indexOf(name);
  return (START + (NOTED[name] ?? UNNOTED[name]))
    .replace(/"(secret|shown)"/g, `"$1-${id}."`)
    .replace(/getLogger\((?:"(\w+)")?\)/g, `getLogger("$1-${id}")`);
}

const FILES = {
  ...Object.fromEntries(NAMES.map((name) => [fileOf(name), programOf(name)])),
  "main.ts": NAMES.map((name) => `import "./${fileOf(name)}";`).join("\n"),
};

describe("at warning", () => {
  let notes, lines;
  beforeAll(async () => {
    const built = await build(FILES, { level: "warning" });
    notes = built.notes;
    lines = await built.run();
  });

  test.for(NAMES)("through %s, only the warning is written", (name) => {
    expect(lines).toContain(`shown-${NAMES.indexOf(name)}.`);
    expect(lines).not.toContain(`secret-${NAMES.indexOf(name)}.`);
  });

  test.for(Object.keys(NOTED))("of %s, the build says what stays", (name) => {
    const leftovers = notes.filter(({ kind }) => kind === "leftover");
    expect(leftovers.map(({ place }) => place.file)).toContain(fileOf(name));
  });
});

test("with every level on, each of them writes its debug line", async () => {
  const lines = await printed(FILES);
  expect(NAMES.filter((_name, id) => !lines.includes(`secret-${id}.`))).toEqual([]);
});

test("a strict build refuses them, at the place where the logger is handed on", async () => {
  const message = await refusal(`${START}use(log);`, { level: "off", strict: true });
  expect(message).toMatch(/^main.ts:8:5: log is passed on as something else/);
});

test("a level that some file keeps is not held back", async () => {
  const files = {
    "main.ts": `import { getLogger } from "tacet/node"; import { run } from "./radio"; run(getLogger());`,
    "radio.ts": `export const run = (to: { debug(text: string): void }) => to.debug("wanted");`,
  };
  const built = await build(files, { level: "warning,radio.ts=debug" });
  expect(await built.run()).toContain("wanted");
  expect(built.notes[0].cause).toContain("on in some other file");
});
