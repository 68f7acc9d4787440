import type { Option, ValueOption } from "@tacet/node";
import type { Component } from "../description.js";
import type { Json } from "../draft.js";

export type ClassKind = "appender" | "layout" | "filter" | "error handler" | "policy";

export type OptionValues = Record<string, Json | undefined>;

/** What `adapt` may need to know besides the options. */
export interface AdaptContext {
  /** Whether the file is in a format of log4j. */
  readonly log4j: boolean;
  /** The layout inside an appender. */
  readonly layout: Component | undefined;
}

/** What a file may say about one class. */
export interface ClassInfo {
  readonly name: string;
  /** Its other names in log4j, log4cxx and their companions. */
  readonly aliases?: readonly string[];
  /**
   * Each option's type, then its other names. Without this, any option is passed on as it is
   * written.
   */
  readonly options?: Readonly<Record<string, ValueOption>>;
  /** Options of log4j or log4cxx that have nothing to act on here. */
  readonly ignored?: readonly string[];
  /** The option that takes all unknown ones as its entries, as MapFilter's `entries` does. */
  readonly rest?: string;
  /** What it may have inside it, besides the filters and error handler that every appender has. */
  readonly takes?: readonly ("layout" | "appenders" | "filters" | "policies")[];
  /** Turns the file's options, once all are read, into those that the constructor takes. */
  readonly adapt?: (
    options: OptionValues,
    warn: (message: string) => void,
    context: AdaptContext,
  ) => void;
  /**
   * Anything outside the file that decides how it is made, such as today's date in a path. A reload
   * makes it anew if this has changed.
   */
  readonly circumstances?: (options: never) => string;
  /** Makes an instance. A policy has no `create`: its options become those of its appender. */
  readonly create?: (options: never) => unknown;
  /**
   * Set for a user's class. Its constructor may do anything, so it is never run merely to check the
   * options.
   */
  readonly registered?: boolean;
}

/** What a file may say about a class, by the table of its constructor's options. */
export function described(
  table: Readonly<Record<string, Option>>,
  onlyInFiles: Readonly<Record<string, ValueOption>> = {},
): Required<Pick<ClassInfo, "options" | "takes">> {
  const values = Object.entries(table).filter(
    (entry): entry is [string, ValueOption] => typeof entry[1] !== "string",
  );
  const parts = ["layout", "appenders", "filters"] as const;
  return {
    options: { ...Object.fromEntries(values), ...onlyInFiles },
    takes: parts.filter((part) => table[part] === "part"),
  };
}
