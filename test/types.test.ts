// The published types, as a user's own TypeScript sees them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/paths.js";
import { project } from "./support/project.js";
import { typeErrors } from "./support/types.js";

const PROGRAM = `
import { check, Color, Colorizer, ConsoleOutput, createEmit, emit, fixed, hex, Info, padLeft, RuntimeSwitch, timed, Verbose, zeroPad } from "tacet";
import type { Output } from "tacet";

class Volts { declare readonly needsMixin: "Units"; constructor(readonly value: number) {} }
const Units = <V>(base: Output<V>): Output<V | Volts> => ({ ...base, format: (value) => (value instanceof Volts ? "V" : base.format(value)) });
const rich = createEmit(RuntimeSwitch(Units(Colorizer(ConsoleOutput))));
interface Reading { at: number }
declare const reading: Reading, caught: unknown, maybe: string | undefined;

emit<Info>().put("a").put(1).put(true).put(null).put(1n).put(hex).put([1]).put({ a: 1 }).put(reading).put(new Map()).put(caught).put(() => reading).endl();
emit<Error>().when(maybe).every(2).field("a", reading).field("b", caught).field("c", () => 1).endl();
rich(Error).put(Color.red).put(new Volts(1)).put(() => Color.blue).endl();
emit(Verbose(9)).put(fixed(1, 2)).put(padLeft(1, 4)).put(zeroPad(1, 4, hex)).endl();
const done: void = timed<Info>("a", () => {});
const later: Promise<string> = timed<Info>("a", async () => "b");
const untyped: { n: number } = timed<Info>("a", () => JSON.parse("{}"));
const named: { n: number } = timed<Info, { n: number }>("a", () => ({ n: 1 }));
const result: number = timed(Info, "a", () => 1) + timed<Info>("b", (checkpoint) => (checkpoint("c"), 1));
check(maybe !== undefined);
console.log(maybe.length, result);

// @ts-expect-error no colorizer
emit().put(Color.red);
// @ts-expect-error nor for a lazy value
emit().put(() => Color.red);
// @ts-expect-error nor in a field
emit().field("a", Color.red);
// @ts-expect-error the stack has no Units
createEmit(Colorizer(ConsoleOutput))().put(new Volts(1));
// @ts-expect-error a lazy value takes no argument
emit().put((n: number) => n);
// @ts-expect-error no level
emit<string>();
// @ts-expect-error no level
emit(class {});
// @ts-expect-error verbose levels end at 9
emit<Verbose<10>>();
// @ts-expect-error decimals are for numbers
fixed("1", 2);
// @ts-expect-error the value form infers the result
const wrong: string = timed(Info, "a", () => 1);
// @ts-expect-error so does the type form, for a number
const alsoWrong: string = timed<Info>("a", () => 1);
// @ts-expect-error and any other result is unknown
const notAny: string = timed<Info>("a", () => ({ n: 1 }));
`;

test("what a stack cannot render is a type error, and what it can is not", () => {
  expect(typeErrors(project({ "main.ts": PROGRAM }), ["main.ts"])).toEqual([]);
});

test("the case programs are well typed", () => {
  const paths = ["programs", "statements"].flatMap((folder) =>
    readdirSync(join(ROOT, "test/cases", folder), { recursive: true }).map(
      (file) => `${folder}/${file}`,
    ),
  );
  const files = Object.fromEntries(
    paths
      .filter((path) => path.endsWith(".ts"))
      .map((path) => [path, readFileSync(join(ROOT, "test/cases", path), "utf8")]),
  );
  expect(typeErrors(project(files), Object.keys(files))).toEqual([]);
});
