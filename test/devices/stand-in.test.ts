// Holds the stand-ins against the interpreters that they stand in for.
import { Linter } from "eslint";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { board, INTERPRETERS, outputs, standInFor } from "./board.js";
import { LACKING_ON_SMALL_BOARDS } from "./stand-in/firmware.js";

const file = fc.constantFrom('"a"', '"b"', '"c"', '"log.0"');
const place = fc.integer({ min: 0, max: 40 });
const call = (name, ...values) => fc.tuple(...values).map((given) => `S.${name}(${given})`);
const data = fc.constantFrom('"x"', '"two\\nlines"', '"21 °C"', '""');
const size = fc.oneof(place, fc.integer({ min: 100, max: 700 }));

const storageCall = fc.oneof(
  { weight: 4, arbitrary: call("write", file, data, fc.constant(0), size) },
  { weight: 2, arbitrary: call("write", file, data, place) },
  { weight: 2, arbitrary: call("read", file, place, place).map((read) => `codes(${read})`) },
  call("erase", file),
  fc.constantFrom("S.compact && S.compact()", "S.list().join()", "stats()"),
);

/** Espruino shows its built-in methods on values, and not on their prototypes. */
const onInstance = (path) =>
  path.replace("Array.prototype", "[]").replace("String.prototype", '""');

const ASK = `
  var S = require("Storage");
  function codes(text) {
    for (var all = [], i = 0; text && i < text.length; i++) all.push(text.charCodeAt(i));
    return typeof text + all.join();
  }
  function stats() {
    var all = S.getStats && S.getStats();
    return all && [all.totalBytes, all.freeBytes, all.fileBytes, all.trashBytes, S.getFree()].join();
  }
  function ask(question) {
    try { console.log("" + question()); } catch (error) { console.log(error.message); }
  }`;

describe.for(INTERPRETERS)("$title and its stand-in agree", (model) => {
  async function expectSameAnswers(context, questions) {
    model.skipIfMissing(context);
    const script = questions.map((each) => `ask(function () { return ${each}; });`).join("\n");
    const answers = async (on) =>
      (await board(ASK, on)(script)).map((answer, i) => `${questions[i]}: ${answer}`);
    expect(await answers(standInFor(model))).toEqual(await answers(model));
  }

  test("on what there is", (context) =>
    expectSameAnswers(context, [
      ...LACKING_ON_SMALL_BOARDS.map((path) => `typeof ${onInstance(path)}`),
      ...["compact", "getFree", "getStats"].map((name) => `typeof S.${name}`),
      "typeof E.fromUTF8",
      'E.fromUTF8 && codes(E.fromUTF8("°€😀"))',
      "E.fromUTF8 && codes(E.fromUTF8(String.fromCharCode(176)))",
      '"°€".length',
      "JSON.stringify(process.memory(false).tx || null)",
    ]));

  test.for([1, 2, 3])("on a Storage that is nearly full, with seed %i", (seed, context) =>
    expectSameAnswers(context, [
      `S.write("rest", "x", 0, 0x40000 - ${1000 * seed})`,
      ...fc.sample(storageCall, { seed, numRuns: 200 }),
    ]),
  );
});

test("the outputs need no syntax that the smallest boards lack", async () => {
  const problems = new Linter().verify(await outputs(), {
    languageOptions: { ecmaVersion: 5, sourceType: "script" },
    rules: { "no-restricted-syntax": ["error", "Literal[regex]", "Property[kind!=init]"] },
  });
  expect(problems).toEqual([]);
});
