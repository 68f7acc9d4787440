import { safeJson as json } from "./terminal.js";
import { sameUnit, SEAL_VERSION, type Unit, valueSlotsOf } from "./unit.js";

export const TABLE_FORMAT = "tacet-table";
export const TABLE_VERSIONS = [1, 2];

/**
 * A table has the lowest version that can hold it, so that the decoders in the field read as many
 * as they can.
 */
function versionOf(units: readonly Unit[]): number {
  const isNew = ({ checksum, entries }: Unit): boolean =>
    checksum === SEAL_VERSION ||
    entries.some((entry) => entry.console) ||
    entries.flatMap(valueSlotsOf).some(({ as }) => as);
  return units.some(isNew) ? 2 : 1;
}

const list = (items: readonly string[], indent: string): string =>
  items.length ? `[\n${items.join(",\n")}\n${indent}]` : "[]";

function unitText({ tag, file, checksum, entries }: Unit): string {
  const rows = entries.map((entry, id) => `      ${json({ id, ...entry })}`);
  return `    {"tag":${json(tag)},"file":${json(file)},"checksum":${checksum},"entries":${list(rows, "    ")}}`;
}

/**
 * The text of a table: sorted by file, with one statement to a line, whatever order the units come
 * in.
 */
export function serializeTable(units: Iterable<Unit>): string {
  const byTag = new Map<string, Unit>();
  for (const unit of units) {
    if (!unit.entries.length) continue;
    const other = byTag.get(unit.tag);
    if (other && !sameUnit(other, unit)) {
      throw new Error(
        `${unit.file}: its frames would have the tag ${unit.tag}, which by chance those of ${other.file} have too.\n` +
          "  Move a log statement of either file by a line, which gives that file a new tag.",
      );
    }
    byTag.set(unit.tag, unit);
  }
  const key = (unit: Unit): string => `${unit.file}\0${unit.tag}`;
  const sorted = [...byTag.values()].sort((a, b) => (key(a) < key(b) ? -1 : 1));
  return `{\n  "format": "${TABLE_FORMAT}",\n  "version": ${versionOf(sorted)},\n  "units": ${list(sorted.map(unitText), "  ")}\n}\n`;
}
