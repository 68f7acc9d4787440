import { LIBRARIES } from "../compare/libraries.mjs";
import { measureSize } from "../compare/size.mjs";
import { sizeChart } from "./chart.mjs";
import { named, number, percent, table, targets } from "./markdown.mjs";

export const packages = [
  "loglevel",
  "debug",
  "consola",
  "pino",
  "@logtape/logtape",
  "@rollup/plugin-strip",
  "rollup",
  "terser",
];

export async function section() {
  const { twinBytes, statements, rows } = await measureSize();
  const [tacet, interned, uncompiled, hand] = [
    "tacet",
    "tacet, interned",
    "tacet, with no compiler",
    "console.log by hand",
  ].map((name) => named(rows, name));
  const libraries = rows.filter(({ stripped }) => stripped);
  const smaller = libraries
    .filter(({ on }) => on.bytes < uncompiled.on.bytes)
    .map(({ name }) => name);
  const left = Math.max(...libraries.map(({ stripped }) => stripped.bytes));
  const title = `Bytes that ${statements} log statements add to a minified program`;
  const note = `A stripping plugin takes the other libraries to ${left ? `${number(left)} or less` : "0"} here, but it also deletes the effects of arguments.`;
  const cells = (cost) => [number(cost.bytes), number(cost.gzip)];
  const text = `
![${title}](size.svg)

[The thermostat](../test/cases/programs/thermostat.ts) has ${statements} statements, and is ${number(twinBytes)} bytes without them. It is rewritten for
each library, built for a browser by rollup and terser, and run to check its output. The figures are the bytes that logging adds.

${table(
  ["Logging by", "On:", "gzip:", "Off:", "gzip:", "Stripped:"],
  rows.map(({ name, on, off, stripped }) => [
    name,
    ...cells(on),
    ...cells(off),
    stripped ? number(stripped.bytes) : "",
  ]),
)}

${targets([
  [
    "Off, the bundle is that of the program that never logged",
    tacet.off.identical ? "identical" : "differs",
    tacet.off.identical,
  ],
  [
    "On, no larger than by hand",
    percent(tacet.on.bytes / hand.on.bytes, 1),
    tacet.on.bytes <= hand.on.bytes,
  ],
  [
    "Interned, at most 30% of by hand",
    percent(interned.on.bytes / hand.on.bytes, 1),
    interned.on.bytes <= 0.3 * hand.on.bytes,
  ],
])}

${table(
  ["Logging by", "On", "Off"],
  [
    [
      "tacet",
      "`tacet/rollup`. Interned, the text is in a table that does not ship",
      '`level: "off"`',
    ],
    ["tacet, with no compiler", "The value form", "`RuntimeSwitch`"],
    ["console.log by hand", "`LOG && console.log(...)`", "`const LOG = false`"],
    ...LIBRARIES.map(({ name, entry, switchedOffBy }) => [name, entry, switchedOffBy]),
  ],
)}

"Stripped" is a library with its calls and set-up deleted by @rollup/plugin-strip, and rollup told that no module has side effects. That is
safe here, but [not always](#removal). Only tacet's and the hand-written lines pay for a level prefix.

**Where the others win.** They need no build step, and their bytes buy named loggers, levels and reporters that can change at run time.
tacet's nearest row, with \`RuntimeSwitch\`, has only levels.${
    smaller.length > 0
      ? `\nWithout its compiler, tacet is larger than ${new Intl.ListFormat("en").format(smaller)}.`
      : ""
  }`;
  return { text, files: { "size.svg": sizeChart({ title, note, rows }) } };
}
