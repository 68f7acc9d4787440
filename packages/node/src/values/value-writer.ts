/** The key of a member. An item of an array has none, nor has a value that stands by itself. */
export type Key = string | undefined;

/** What a walk over a value is written to: JSON bytes, text or plain data. */
export interface ValueWriter {
  string(key: Key, text: string): void;
  number(key: Key, value: number): void;
  bigint(key: Key, value: bigint): void;
  literal(key: Key, value: boolean | null): void;
  /** Comes before each item of an array. */
  item(): void;
  /** Starts an object or an array. What it returns is handed back to `close` or `discard`. */
  open(key: Key, isArray: boolean): number;
  close(mark: number, isArray: boolean): void;
  /** Takes back an object or an array, but not its key. A placeholder is written next. */
  discard(mark: number): void;
}

/** Past 2^53 a reader of JSON would round the digits, so they travel as text. */
export function writeBigint(writer: ValueWriter, key: Key, value: bigint): void {
  if (Number.isSafeInteger(Number(value))) writer.number(key, Number(value));
  else writer.string(key, String(value));
}
