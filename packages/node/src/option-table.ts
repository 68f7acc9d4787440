// Each class describes its options once, beside their interface. Its constructor refuses what the
// table lacks, and configuration files are read by the same table. A table is made by a function,
// so that a bundler can drop it with its class.
import { checkKeys } from "./options.js";

/**
 * How a configuration file gives a value. `text` keeps its blanks, where a `string` is trimmed.
 * A `list` may be written with commas, and a `mode` in octal. An object maps each word that a file
 * may use to the value that it stands for.
 */
export type ValueType =
  | "string"
  | "text"
  | "boolean"
  | "number"
  | "size"
  | "mode"
  | "level"
  | "list"
  | "any"
  | Readonly<Record<string, string>>;

/** The type of a value, then the names that log4j and log4cxx have for the option. */
export type ValueOption = readonly [type: ValueType, ...otherNames: string[]];

/** A `part` is an object that a file nests, such as a layout. Only a program can give `code`. */
export type Option = ValueOption | "part" | "code";

/** The type checker holds a table to exactly the keys of its interface. */
export type OptionTable<Options> = { readonly [Key in keyof Options]-?: Option };

/** Refuses an option that is not in the table. */
export function checkOptions(place: string, options: unknown, table: object): void {
  checkKeys(place, options, Object.keys(table).join(" "));
}
