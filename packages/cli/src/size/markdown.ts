import { printable } from "../terminal.js";
import type { CheckedReport } from "./report.js";
import { type Column, headline, type ReportTable, tablesOf } from "./tables.js";

/**
 * Escapes Markdown. `@` and `#` would mention people and issues in a pull request even after a
 * backslash, so they get a zero-width space.
 */
const prose = (text: string): string =>
  printable(text)
    .replace(/[\\`*_[\]<>|&~$!]/g, "\\$&")
    .replace(/[@#]/g, "$&\u200b")
    .replaceAll("\n", " ");

function code(text: string): string {
  const fence = "`".repeat(
    Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1,
  );
  const padding = fence.length > 1 ? " " : "";
  return (
    text &&
    fence + padding + printable(text).replaceAll("\n", " ").replaceAll("|", "\\|") + padding + fence
  );
}

const cell = (text: string, column: Column | undefined): string =>
  column?.kind === "code" ? code(text) : prose(text);

function section({ title, columns, rows, footnote }: ReportTable): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const head = [
    line(columns.map((column) => column.title)),
    line(columns.map(({ kind }) => (kind === "number" ? "--:" : "---"))),
  ];
  const table = [
    ...head,
    ...rows.map(({ cells }) => line(cells.map((text, i) => cell(text, columns[i])))),
  ].join("\n");
  return [`#### ${title}`, rows.length ? table : "", footnote && prose(footnote)]
    .filter(Boolean)
    .join("\n\n");
}

export function asMarkdown(report: CheckedReport, limit: number): string {
  const failures = report.failures.map((failure) => `- **Failed:** ${prose(failure)}`).join("\n");
  return `${[`### ${prose(headline(report))}`, failures, ...tablesOf(report, limit).map(section)].filter(Boolean).join("\n\n")}\n`;
}
