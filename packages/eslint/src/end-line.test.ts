import { Linter } from "eslint";
import typescript from "typescript-eslint";
import { expect, test } from "vitest";
import tacet from "./index.js";

const config = [
  { files: ["*.ts"], languageOptions: { parser: typescript.parser } },
  tacet.configs.recommended,
];
const EMIT = 'import { emit, Info, Verbose } from "tacet";';
const LOGGER = 'import { getLogger, type Logger } from "tacet/node";';

// Each has a ¦ where the fix belongs.
test.for([
  `${EMIT} emit<Info>().put("a")¦;`,
  `${EMIT} emit()¦`,
  `${EMIT} emit(Info)\n  .put("a")\n  .field("b", 1)¦ // why\n`,
  `${EMIT} ok && emit().put(1)¦; ok ? emit().put(2)¦ : emit().every(2).put(3)¦;`,
  `${EMIT} list.forEach((each) => emit().put(each)¦); void emit().put(1)¦, other();`,
  `import { emit as say } from "tacet"; const again = say; again().put(1)¦;`,
  `import * as tacet from "tacet"; tacet.emit().put(1)¦;`,
  `const { emit: say, createEmit } = require("tacet"); say().put(1)¦; createEmit(out)().put(1)¦;`,
  `${LOGGER} const log = getLogger("a").child({}); log.emit().put(1)¦; const { emit } = log; emit().put(2)¦;`,
  `${LOGGER} function f(log?: Logger) { log?.emit().put(1)¦; }`,
  `${EMIT} class A { f() { this.say<Info>().put(1)¦; this.say(Verbose(2)).put(1)¦; } }`,
  `import { emit } from "./logging"; emit<Audit>().put(1)¦; emit(Error).put(1)¦;`,
  `import { say } from "./logging"; say().put(1)¦; say().put(2).endl();`,
])("ends the line in %s", (marked) => {
  const source = marked.replaceAll("¦", "");
  const { output, messages } = new Linter().verifyAndFix(source, config, "main.ts");
  expect({ output, messages }).toEqual({ output: marked.replaceAll("¦", ".endl()"), messages: [] });
});

test("calls an endl that is only named, in plain JavaScript too", () => {
  const { output } = new Linter().verifyAndFix(`${EMIT} emit().put(1).endl;`, config, "main.js");
  expect(output).toBe(`${EMIT} emit().put(1).endl();`);
});

test("names a stored line that never ends, and leaves the fix to its author", () => {
  const source = `${EMIT}\nconst line = emit<Info>();\nfor (const n of list) line.put(n);`;
  const messages = new Linter().verify(source, config, "main.ts");
  expect(messages.map(({ line, fix }) => ({ line, fix }))).toEqual([{ line: 2, fix: undefined }]);
});

test.for([
  `${EMIT} emit<Info>().put("a").endl(); emit.enabled<Info>();`,
  `${EMIT} const line = emit(); line.put(1); line.put(2).endl();`,
  `${EMIT} const line = emit(); finish(line); export const other = emit();`,
  `${EMIT} const start = () => emit().put("a"); function f() { return emit(); } finish(emit());`,
  `${EMIT} function f(emit) { emit().put(1); emit("close"); }`,
  `bus.emit().put("someone else's"); bus.emit<Event>("change"); store.table("a").put(row);`,
  `${EMIT} const a = b, b = a; a().put(1); describe(Info);`,
])("finds nothing in %s", (source) => {
  expect(new Linter().verify(source, config, "main.ts")).toEqual([]);
});
