import { parseLocated } from "@tacet/json";
import { escapeForMessage } from "./terminal.js";
import { createUnit, type Entry, SEAL_VERSION, SENT_AS, type Unit } from "./unit.js";
import { TABLE_FORMAT, TABLE_VERSIONS } from "./write-table.js";

/** About half a million statements. */
export const MAX_TABLE_LENGTH = 64 * 1024 * 1024;

/** The text of one build's statements, read and checked by `parseTable`. */
export interface Table {
  /** What messages call it. */
  readonly name: string;
  /** @internal */
  readonly units: readonly Unit[];
}

/** A table that cannot be trusted. The message starts with `name:line:`. */
export class TableError extends Error {
  override readonly name = "TableError";
  /** The line of the fault, from 1. */
  readonly line: number;

  constructor(table: string, line: number, cause: string) {
    super(`${table}:${line}: ${escapeForMessage(cause)}.`);
    this.line = line;
  }
}

type Bag = Record<string, unknown>;

const REBUILD = "Build it again from the source that the device runs";

const isBag = (value: unknown): value is Bag =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isString = (value: unknown): value is string => typeof value === "string";
const hasKnownForm = ({ as }: Bag): boolean =>
  as === undefined || SENT_AS.some((form) => form === as);
const isPart = (part: unknown): boolean =>
  isString(part) ||
  (isBag(part) && hasKnownForm(part) && [undefined, 2, 8, 16].includes(part.radix as number));
const isField = (field: unknown): boolean =>
  isBag(field) &&
  hasKnownForm(field) &&
  isString(field.key) &&
  (typeof field.value !== "object" || !field.value);

const ENTRY: Record<keyof Entry | "id", (value: unknown) => boolean> = {
  id: Number.isInteger,
  line: Number.isInteger,
  func: isString,
  level: isString,
  severity: (value) => typeof value === "number",
  desc: isString,
  parts: (value) => Array.isArray(value) && value.every(isPart),
  fields: (value) => value === undefined || (Array.isArray(value) && value.every(isField)),
  console: (value) => value === undefined || value === true,
};

const UNIT: Record<keyof Unit, (value: unknown) => boolean> = {
  tag: isString,
  file: isString,
  checksum: (value) => typeof value === "boolean" || value === SEAL_VERSION,
  entries: (value) => Array.isArray(value) && value.every(isBag),
};

/**
 * Reads the table that `--intern` wrote, from its text or from its parsed JSON.
 * @param name What messages call it, such as its path.
 * @throws TableError if it is not a table, is of a later version, or was changed after the build.
 */
export function parseTable(source: string | object, name = "table"): Table {
  const text = isString(source) ? source.replace(/^\ufeff/, "") : JSON.stringify(source, null, 1);
  function fail(line: number, cause: string): never {
    throw new TableError(name, line, cause);
  }
  if (text.length > MAX_TABLE_LENGTH)
    fail(1, `a table holds at most ${MAX_TABLE_LENGTH} characters`);
  const conflict = /^(?:<{7}|={7}|>{7}|\|{7})/m.exec(text);
  if (conflict)
    fail(
      text.slice(0, conflict.index).split("\n").length,
      `this is a merge marker, and tables cannot be merged. ${REBUILD}`,
    );

  const { value: table, lineOf } = parseLocated(text, fail);
  if (!isBag(table) || table.format !== TABLE_FORMAT)
    fail(1, "this is not a table that --intern wrote");
  if (typeof table.version !== "number") fail(1, '"version" is missing or not a number');
  if (!TABLE_VERSIONS.includes(table.version)) {
    fail(
      1,
      `the table has version ${JSON.stringify(table.version)}, and this tacet reads versions ${TABLE_VERSIONS.join(" and ")}. Upgrade tacet`,
    );
  }
  if (!Array.isArray(table.units) || !table.units.every(isBag))
    fail(lineOf(table.units), '"units" is not a list of units');

  function checked<T>(node: Bag, shape: Record<string, (value: unknown) => boolean>): T {
    for (const [key, valid] of Object.entries(shape))
      if (!valid(node[key])) fail(lineOf(node), `"${key}" is missing or not valid`);
    return node as T;
  }

  const firstLines = new Map<string, number>();
  const units = table.units.map((node) => {
    const { tag, file, checksum, entries } = checked<Unit>(node, UNIT);
    if (firstLines.has(tag))
      fail(lineOf(node), `the tag ${tag} is repeated from line ${firstLines.get(tag)}. ${REBUILD}`);
    firstLines.set(tag, lineOf(node));
    entries.forEach((entry, index) => {
      const { id } = checked<{ id: number }>(entry as unknown as Bag, ENTRY);
      if (id === index) return;
      const fault =
        id >= 0 && id < index
          ? `is repeated from line ${lineOf(entries[id])}`
          : `stands where ${index} should`;
      fail(lineOf(entry), `the id ${id} ${fault}. ${REBUILD}`);
    });
    // Version control can merge two tables without a conflict, into one that no device was built
    // with.
    const unit = createUnit(file, entries, { checksum });
    if (unit.tag !== tag)
      fail(
        lineOf(node),
        `the entries of ${file} do not match their tag, so they were edited or merged. ${REBUILD}`,
      );
    return unit;
  });
  return { name, units };
}
