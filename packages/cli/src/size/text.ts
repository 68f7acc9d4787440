import { type Paint, printable } from "../terminal.js";
import type { CheckedReport } from "./report.js";
import { headline, type ReportTable, type Row, tablesOf } from "./tables.js";

const GAP = "  ";

/** Any cost at all gets a cell, so that no row looks free when it is not. */
function bar([program, logging]: NonNullable<Row["bar"]>, width: number, paint: Paint): string {
  const own = Math.min(Math.round(program * width), logging ? width - 1 : width);
  const added = logging ? Math.max(1, Math.round((program + logging) * width) - own) : 0;
  return (
    paint("dim", "░".repeat(own)) +
    paint("cyan", "█".repeat(added)) +
    " ".repeat(Math.max(0, width - own - added))
  );
}

function grid({ columns, rows }: ReportTable, width: number, paint: Paint): string[] {
  // A statement's text comes after the bar, and takes the room that is left.
  const trailing = columns.at(-1)?.kind === "code";
  const fixed = trailing ? columns.slice(0, -1) : columns;
  const widths = fixed.map(({ title }, i) =>
    rows.reduce((widest, { cells }) => Math.max(widest, cells[i]?.length ?? 0), title.length),
  );
  const room = width - widths.reduce((sum, each) => sum + each + GAP.length, GAP.length);
  const barWidth = trailing ? 8 : Math.max(8, Math.min(40, room - 1));
  const line = (cells: readonly string[], drawn: string): string => {
    const aligned = fixed.map(({ kind }, i) =>
      printable(cells[i] ?? "")[kind === "number" ? "padStart" : "padEnd"](widths[i] as number),
    );
    const [text, most] = [
      trailing ? printable(cells.at(-1) ?? "") : "",
      Math.max(24, room - barWidth - GAP.length - 1),
    ];
    return ["", ...aligned, drawn, text.length > most ? `${text.slice(0, most - 3)}...` : text]
      .join(GAP)
      .trimEnd();
  };
  const titles = line(
    columns.map(({ title }) => title),
    " ".repeat(barWidth),
  );
  return [
    paint("dim", titles),
    ...rows.map((row) => line(row.cells, bar(row.bar ?? [0, 0], barWidth, paint))),
  ];
}

const list = ({ rows }: ReportTable, paint: Paint): string[] =>
  rows.flatMap(({ cells }) => {
    const [place = "", cause = "", advice = ""] = cells.map(printable);
    return [`${GAP}${paint("yellow", place)}: ${cause}`, ...(advice ? [GAP + GAP + advice] : [])];
  });

/** The report for a terminal that is `width` columns wide. */
export function asText(report: CheckedReport, limit: number, width: number, paint: Paint): string {
  const sections = tablesOf(report, limit).map((table) => {
    const body = table.rows[0]?.bar ? grid(table, width, paint) : list(table, paint);
    return [
      paint("bold", table.title),
      ...body,
      ...(table.footnote ? [GAP + table.footnote] : []),
    ].join("\n");
  });
  return `${[paint("bold", printable(headline(report))), ...sections].join("\n\n")}\n`;
}
