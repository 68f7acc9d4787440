// What a build must print, given what the program prints uncompiled.

const SEVERITIES = {
  trace: 10,
  debug: 20,
  info: 30,
  normal: 30,
  own: 35,
  warn: 40,
  error: 50,
  fatal: 60,
};
const THRESHOLDS = { info: 30, warning: 40, off: Infinity };

/** Every line names its level in brackets, but for those of `Normal`. */
const levelOf = (line) =>
  /\[ ?(trace|debug|info|own|warn|error|fatal)/i.exec(line)?.[1].toLowerCase() ?? "normal";

function isKept(line, { level = undefined, disable = [] }) {
  if (line.startsWith("E ")) return true;
  const name = levelOf(line);
  const disabled = disable.some((each) => each.toLowerCase().startsWith(name));
  return !disabled && SEVERITIES[name] >= (THRESHOLDS[level] ?? 0);
}

/** Leaves out the times, and what `check` takes from the source text. */
const comparable = (line) =>
  line.replace(/[\d.]+ ms/g, "0 ms").replace(/(\] Check failed).*/, "$1");

/** The first line at which a build's output is wrong, if there is one. */
export function difference(uncompiled, built, options) {
  const expected = uncompiled.filter((line) => isKept(line, options)).map(comparable);
  const actual = built.map(comparable);
  for (let at = 0; at < Math.max(expected.length, actual.length); at++) {
    if (expected[at] !== actual[at])
      return `line ${at + 1} is ${JSON.stringify(actual[at])}, not ${JSON.stringify(expected[at])}`;
  }
  return undefined;
}

/** A program is no test if it fails by itself, or prints too much to be quick. */
export const isSound = (lines) =>
  !!lines && lines.join("").length < 20_000 && !lines.some((line) => line.startsWith("E unmeant"));
