// What a reader found in a file, with lines, before any name in it has been looked up.

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export interface Located<T> {
  readonly value: T;
  readonly line: number;
}

export interface Setting extends Located<Json> {
  readonly name: string;
}

/** An appender, or something inside one. */
export interface DraftPart {
  /** Its class, as the file spells it. */
  readonly type: string;
  readonly line: number;
  readonly settings: Setting[];
  readonly nested: { readonly role: Role; readonly part: DraftPart }[];
  /** The names of the appenders that it passes lines to. */
  readonly refs: Located<string>[];
}

export const ROLES = [
  "layout",
  "filter",
  "errorHandler",
  "rollingPolicy",
  "triggeringPolicy",
  "rewritePolicy",
] as const;

/** What a nested part is to the one around it. */
export type Role = (typeof ROLES)[number];

export const roleNamed = (name: string): Role | undefined =>
  ROLES.find((role) => role.toLowerCase() === name.toLowerCase());

export interface LoggerDraft {
  level?: Located<Json>;
  additive?: Located<Json>;
  asynchronous?: Located<Json>;
  refs: Located<string>[];
}

export interface ConfigDraft {
  threshold?: Located<Json>;
  redact?: Located<Json>;
  handleSignals?: Located<Json>;
  watchSeconds?: Located<Json>;
  /** By name. The root's name is empty. */
  readonly loggers: Map<string, LoggerDraft>;
  /**
   * Like log4j, we look into an appender only once something refers to it, so the spare ones of a
   * stock file cause no warning.
   */
  readonly appenders: Map<string, () => DraftPart>;
}

export const emptyPart = (type: string, line: number): DraftPart => ({
  type,
  line,
  settings: [],
  nested: [],
  refs: [],
});

export function loggerIn(draft: ConfigDraft, name: string): LoggerDraft {
  const logger = draft.loggers.get(name) ?? { refs: [] };
  draft.loggers.set(name, logger);
  return logger;
}

/** The names in a list such as `A, B`. */
export const refsIn = (list: string, line: number): Located<string>[] =>
  list.split(",").flatMap((name) => (name.trim() ? [{ value: name.trim(), line }] : []));
