// A report as titled tables, which the terminal, Markdown and HTML each draw in their own way.
import { grouped } from "../terminal.js";
import { type CheckedReport, placeText } from "./report.js";

export interface Column {
  readonly title: string;
  /** `code` is the user's own text. */
  readonly kind: "name" | "number" | "code" | "prose";
}

export interface Row {
  readonly cells: readonly string[];
  /** The parts of its bar that are the program's own and logging's, each from 0 to 1. */
  readonly bar?: readonly [program: number, logging: number];
}

export interface ReportTable {
  readonly title: string;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly footnote?: string;
}

const columns = (...pairs: [string, Column["kind"]][]): Column[] =>
  pairs.map(([title, kind]) => ({ title, kind }));

const signed = (change: number): string => (change > 0 ? `+${grouped(change)}` : grouped(change));

const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

/** A footnote on the rows that a table leaves out, if there are any. */
function hiddenRows(hidden: readonly { bytes: number }[], noun: string): string | undefined {
  if (!hidden.length) return undefined;
  const bytes = hidden.reduce((sum, row) => sum + row.bytes, 0);
  return `${counted(hidden.length, `more ${noun}`)} with ${counted(bytes, "byte")}; --all lists them.`;
}

function againstBaseline(change: number): string {
  return change ? ` (${signed(change)} against the baseline)` : " (the same as the baseline)";
}

export function headline({ entry, target, bytes, gzip, baseline }: CheckedReport): string {
  const change = baseline ? againstBaseline(bytes - baseline.bytes) : "";
  return `${entry} for ${target}: ${counted(bytes, "byte")}${change}, ${grouped(gzip)} with gzip`;
}

function levels({ levels: rows, baseline }: CheckedReport): ReportTable {
  const largest = Math.max(1, ...rows.map(({ bytes }) => bytes));
  const change = (level: string, bytes: number): string => {
    const before = baseline?.levels.find((row) => row.level === level);
    return before ? signed(bytes - before.bytes) : "new";
  };
  return {
    title: "By level",
    columns: columns(
      ["Level", "name"],
      ["Statements", "number"],
      ["Bytes", "number"],
      ["Gzip", "number"],
      ["Logging", "number"],
    ).concat(baseline ? columns(["Change", "number"]) : []),
    rows: rows.map(({ level, statements, bytes, gzip, logging }) => ({
      cells: [
        level,
        ...[statements, bytes, gzip, logging].map(grouped),
        ...(baseline ? [change(level, bytes)] : []),
      ],
      bar: [(bytes - Math.max(0, logging)) / largest, Math.max(0, logging) / largest],
    })),
  };
}

function files({ files: all, shared }: CheckedReport, limit: number): ReportTable {
  const largest = Math.max(1, shared, all[0]?.bytes ?? 0);
  const rows = all.slice(0, limit).map(({ file, statements, bytes }): Row => ({
    cells: [file, grouped(statements), grouped(bytes)],
    bar: [0, bytes / largest],
  }));
  const other: Row = {
    cells: ["(shared)", "", grouped(shared)],
    bar: [0, Math.max(0, shared) / largest],
  };
  return {
    title: "By file, with every level on",
    columns: columns(["File", "code"], ["Statements", "number"], ["Bytes", "number"]),
    rows: [...rows, other],
    footnote: hiddenRows(all.slice(limit), "file"),
  };
}

function helpers({ helpers: all, shared }: CheckedReport): ReportTable {
  const own = all.reduce((left, { bytes }) => left - bytes, shared);
  const parts = [...all, { name: "(the rest)", bytes: own, broughtBy: undefined }];
  const largest = Math.max(1, ...parts.map(({ bytes }) => bytes));
  return {
    title: "Shared, by helper",
    columns: columns(["Helper", "name"], ["Bytes", "number"], ["Brought by", "code"]),
    rows: parts.map(({ name, bytes, broughtBy }) => ({
      cells: [name, grouped(bytes), broughtBy ? placeText(broughtBy) : ""],
      bar: [0, Math.max(0, bytes) / largest],
    })),
    footnote: "The rest: your stacks, and code that only statements use.",
  };
}

function statements({ statements: all }: CheckedReport, limit: number): ReportTable {
  const largest = Math.max(1, all[0]?.bytes ?? 0);
  return {
    title: "By statement, with every level on",
    columns: columns(
      ["Place", "code"],
      ["Level", "name"],
      ["Bytes", "number"],
      ["Statement", "code"],
    ),
    rows: all.slice(0, limit).map((each) => ({
      cells: [
        placeText(each),
        `${each.level ?? "-"}${each.off ? " (off)" : ""}`,
        grouped(each.bytes),
        each.text,
      ],
      bar: [0, each.bytes / largest],
    })),
    footnote: hiddenRows(all.slice(limit), "statement"),
  };
}

function leftovers({ leftovers: all }: CheckedReport): ReportTable {
  return {
    title: "Left behind with every level off",
    columns: columns(["Place", "code"], ["Why", "prose"], ["Way out", "prose"]),
    rows: all.map((each) => ({ cells: [placeText(each), each.cause, each.advice ?? ""] })),
    footnote: all.length ? undefined : "Nothing.",
  };
}

/** At most `limit` files and statements are listed. */
export function tablesOf(report: CheckedReport, limit: number): ReportTable[] {
  const costs = [files(report, limit), helpers(report), statements(report, limit)];
  return [levels(report), ...(report.statements.length ? costs : []), leftovers(report)];
}
