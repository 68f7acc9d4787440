import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { Severity } from "@tacet/core";
import { severityNamed } from "@tacet/core/shared";
import { escapeForMessage, MAX_TABLE_LENGTH, parseTable, type Table } from "@tacet/wire";
import { systemErrorText } from "./system-error.js";

/** Reads one byte past the limit and no more, since a port given here by mistake has no end. */
export async function loadTable(path: string): Promise<Table> {
  const bytes = await buffer(createReadStream(path, { end: MAX_TABLE_LENGTH })).catch(
    (error: unknown) => {
      throw new Error(`${path}: cannot read the table: ${systemErrorText(error)}.`, {
        cause: error,
      });
    },
  );
  if (bytes.includes(0x1e))
    throw new Error(
      `${path}: this holds frames, so it is not a table.\n  To decode it, give it as --input ${path}.`,
    );
  return parseTable(bytes.toString(), path);
}

/**
 * The severity that `--level` means: a number, a built-in name, or the name of a level struct in a
 * table.
 */
export function lowestSeverity(level: string, tables: readonly Table[]): number {
  const entries = tables.flatMap((table) => table.units.flatMap((unit) => unit.entries));
  const nameOf = (entry: { level: string }): string => entry.level.toLowerCase();
  const severity =
    severityNamed(level) ??
    entries.find((entry) => nameOf(entry) === level.toLowerCase())?.severity;
  if (severity !== undefined) return severity;
  const known = escapeForMessage(
    [...new Set([...Object.keys(Severity), ...entries.map(nameOf)])].join(", "),
  );
  throw new Error(
    `--level ${level}: there is no such level.\n  Give a severity as a number, or one of ${known}.`,
  );
}
