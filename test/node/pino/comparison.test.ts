// The same calls on tacet and on the real pino. Each difference must be a row of the manual.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { ROOT } from "../../support/paths.js";
import { CALLS } from "./calls.js";
import { byPino, byTacet } from "./lines.js";

/** How each row of "What differs" starts, and the calls that may differ because of it. */
const ROWS = {
  "Drops arguments":
    /^(spare values|first: (text|empty text|number|NaN|true|(huge )?bigint|symbol|function))$/,
  "A message keeps its JSON type":
    /^(message: .*|alone: (number|NaN|true|null|(huge )?bigint|symbol|function))$/,
  "`%s` of an object": /^%s: /,
  "A placeholder stays": /^%[dj]: (null|undefined|function|bare object)$/,
  "An error among": /^(%[dj]: .*error.*|error as a value)$/,
  "An error's cause": /^(err|first|alone): error with a cause$/,
  "Only `err`": /^((field|binding): .*error.*|err field alone)$/,
  "A Map": /: (map|set|regexp|buffer|symbol|huge bigint)$/,
  "An instance is its": /: (toString|toLog)$/,
  "A first argument is": /^(first|alone): (array|date|URL|toJSON)$/,
  "A request or a response": /^(field|err|binding|%j): (request|response)$/,
  "A getter that throws": /: getter that throws$/,
  "A field or a binding may": /^((field|binding) named .*|msg field and message)$/,
  "`msgPrefix`": /^msgPrefix and error$/,
  '`isLevelEnabled("silent")`': /^isLevelEnabled$/,
  "A child's `formatters.level`": /^child's formatters.level$/,
  "A `redact` path": /^redacted deeper$/,
  "Redacting an error's message": /^redacted error's message$/,
  "A child's `redact`": /^child's redact$/,
};

/** This one touches so many calls that it would hide their other differences. */
const EMPTY_MESSAGE = "A line with no message";
const withoutEmptyMessage = (lines) =>
  Array.isArray(lines)
    ? lines.map(({ msg, ...rest }) => (msg === "" || msg === undefined ? rest : { ...rest, msg }))
    : lines;

const results = Object.entries(CALLS).map(([name, [call, options]]) => {
  const ours = byTacet(call, options);
  const same = isDeepStrictEqual(
    withoutEmptyMessage(ours),
    withoutEmptyMessage(byPino(call, options)),
  );
  return { name, ours, same };
});
const differing = results.filter(({ same }) => !same);

test("every difference from pino is a row of the manual", () => {
  const explained = ({ name }) => Object.values(ROWS).some((calls) => calls.test(name));
  expect(differing.filter((result) => !explained(result))).toEqual([]);
  const page = readFileSync(join(ROOT, "docs/from-pino.md"), "utf8");
  const rows = [...Object.keys(ROWS), EMPTY_MESSAGE];
  expect(rows.filter((row) => !page.includes(`\n| ${row}`))).toEqual([]);
});

test("each of those rows is still a difference", () => {
  const stale = Object.keys(ROWS).filter(
    (row) => !differing.some(({ name }) => ROWS[row].test(name)),
  );
  expect(stale).toEqual([]);
});

test("where they differ, tacet writes what it is meant to", async () => {
  const shown = ({ pid: _pid, hostname: _hostname, ...rest }) => JSON.stringify(rest);
  const text = differing
    .map(({ name, ours }) => `${name}\t${ours.map(shown).join(" ")}\n`)
    .join("");
  await expect(text).toMatchFileSnapshot("differences.txt");
});
