/** What a walk over a value is written to: JSON bytes, text or plain data. */
export interface ValueWriter {
  string(text: string): void;
  number(value: number): void;
  bigint(value: bigint): void;
  literal(value: boolean | null): void;
  /** Comes before each member of an object. */
  key(name: string): void;
  /** Comes before each item of an array. */
  item(): void;
  /** Starts an object or an array. What it returns is handed back to `close` or `discard`. */
  open(isArray: boolean): number;
  close(mark: number, isArray: boolean): void;
  /** Takes back an object or an array, so that a placeholder can be written in its place. */
  discard(mark: number): void;
}

/** Past 2^53 a reader of JSON would round the digits, so they travel as text. */
export function writeBigint(writer: ValueWriter, value: bigint): void {
  if (Number.isSafeInteger(Number(value))) writer.number(Number(value));
  else writer.string(String(value));
}
