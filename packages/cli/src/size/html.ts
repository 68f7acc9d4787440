import { printable } from "../terminal.js";
import type { CheckedReport } from "./report.js";
import { headline, type ReportTable, type Row, tablesOf } from "./tables.js";

const STYLE = `
:root { color-scheme: light dark; --rule: #8884; --quiet: #68707c; --program: #9aa3b0; --logging: #1f7ae0; --failed: #c62828; }
@media (prefers-color-scheme: dark) { :root { --quiet: #a0a8b4; --program: #5b6472; --logging: #5aa9ff; --failed: #ff8a80; } }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 72rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.35rem; overflow-wrap: anywhere; }
h2 { font-size: 1.05rem; margin: 2rem 0 .4rem; }
section { overflow-x: auto; }
table { border-collapse: collapse; width: 100%; }
th { color: var(--quiet); font-weight: 500; }
th, td { text-align: left; vertical-align: baseline; padding: .3rem 1rem .3rem 0; border-bottom: 1px solid var(--rule); }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.number, .name, td:first-child { white-space: nowrap; width: 1%; }
td.code { font: 13px/1.5 ui-monospace, monospace; }
.bar { min-width: 9rem; padding-right: 0; white-space: nowrap; }
i { display: inline-block; height: .75rem; }
.program { background: var(--program); }
.logging { background: var(--logging); }
p { color: var(--quiet); }
p i { width: .75rem; }
p.failed { color: var(--failed); font-weight: 600; }`;

const escaped = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function bar([program, logging]: NonNullable<Row["bar"]>): string {
  const part = (name: string, share: number): string =>
    `<i class="${name}" style="width:${Math.floor(share * 1000) / 10}%"></i>`;
  return `<td class="bar" aria-hidden="true">${part("program", program)}${part("logging", logging)}</td>`;
}

function section({ title, columns, rows, footnote }: ReportTable): string {
  const head =
    columns
      .map((column) => `<th scope="col" class="${column.kind}">${column.title}</th>`)
      .join("") + (rows[0]?.bar ? "<th></th>" : "");
  const line = (row: Row): string =>
    row.cells.map((text, i) => `<td class="${columns[i]?.kind}">${escaped(text)}</td>`).join("") +
    (row.bar ? bar(row.bar) : "");
  const table = rows.length
    ? `<table>\n<tr>${head}</tr>\n${rows.map((row) => `<tr>${line(row)}</tr>\n`).join("")}</table>\n`
    : "";
  return `<section>\n<h2>${title}</h2>\n${table}${footnote ? `<p>${escaped(footnote)}</p>\n` : ""}</section>`;
}

/** One page with every row. It has no script and loads nothing. */
export function asHtml(report: CheckedReport): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>What logging costs in ${escaped(report.entry)}</title>
<style>${STYLE}
</style>
<h1>${escaped(headline(report))}</h1>
${report.failures.map((failure) => `<p class="failed">Failed: ${escaped(failure)}</p>\n`).join("")}\
<p><i class="program"></i> the program without logging &emsp; <i class="logging"></i> logging</p>
${tablesOf(report, Infinity).map(section).join("\n")}
</html>
`;
}
