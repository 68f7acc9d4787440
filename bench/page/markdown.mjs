import { readFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg, totalmem, type } from "node:os";

export const number = (value, digits = 0) =>
  value.toLocaleString("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits });
export const percent = (share, digits = 0) => `${number(100 * share, digits)}%`;
export const times = (ratio) => `${number(ratio, 2)}×`;

/** A heading that ends in a colon is that of a column of numbers. */
export function table(headings, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  const rule = `|${headings.map((heading) => (heading.endsWith(":") ? "--:" : "---")).join("|")}|`;
  return [line(headings.map((heading) => heading.replace(/:$/, ""))), rule, ...rows.map(line)].join(
    "\n",
  );
}

/** Each target is its text, the result as text, and whether it was met. */
export const targets = (rows) =>
  table(
    ["Target", "Result:", "Met"],
    rows.map(([target, result, met]) => [target, result, met ? "yes" : "**no**"]),
  );

export function named(rows, name) {
  const row = rows.find((each) => each.name === name);
  if (!row) throw new Error(`nothing named "${name}" was measured`);
  return row;
}

function versionOf(name) {
  const folders =
    name === "tacet" ? ["../.."] : [`../node_modules/${name}`, `../../node_modules/${name}`];
  for (const folder of folders) {
    try {
      return JSON.parse(readFileSync(new URL(`${folder}/package.json`, import.meta.url), "utf8"))
        .version;
    } catch (error) {
      if (error.code !== "ENOENT") throw error;
    }
  }
  throw new Error(`${name} is not installed`);
}

/** Each section says this for itself, since it can be measured on its own. */
export function conditions({ packages, timed }) {
  const versions = ["tacet", ...packages].map((name) => `${name} ${versionOf(name)}`).join(", ");
  const machine = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${number(totalmem() / 2 ** 30)} GiB, ${type()} ${process.arch}`;
  return `*Node ${process.versions.node}, ${versions}.${timed ? ` ${machine}; load average ${number(loadavg()[0], 1)} at the end.` : ""}*`;
}
