import type { Key, ValueWriter } from "./value-writer.js";

/** A string inside an object is cut here, as by the core's `render`. */
export const LONGEST_QUOTED = 100_000;

/** Builds the text of a value in a message: JSON, but for a value that stands by itself. */
export class TextWriter implements ValueWriter {
  text = "";
  /** Whether the next value stands by itself, so that a string needs no quotes. */
  bare: boolean;
  #separator = "";

  constructor(bare: boolean) {
    this.bare = bare;
  }

  string(key: Key, text: string): void {
    this.#addKey(key);
    if (this.bare) this.text += text;
    else if (text.length <= LONGEST_QUOTED) this.text += JSON.stringify(text);
    else this.text += JSON.stringify(text.slice(0, LONGEST_QUOTED) + "[Too long]");
  }

  number(key: Key, value: number): void {
    this.#addKey(key);
    this.text += this.bare || Number.isFinite(value) ? value : "null";
  }

  bigint(key: Key, value: bigint): void {
    this.#addKey(key);
    this.text += value;
  }

  literal(key: Key, value: boolean | null): void {
    this.#addKey(key);
    this.text += value;
  }

  item(): void {
    this.text += this.#separator;
    this.#separator = ",";
  }

  open(key: Key, isArray: boolean): number {
    this.#addKey(key);
    const mark = this.text.length;
    this.text += isArray ? "[" : "{";
    this.#separator = "";
    this.bare = false;
    return mark;
  }

  close(_mark: number, isArray: boolean): void {
    this.text += isArray ? "]" : "}";
    this.#separator = ",";
  }

  discard(mark: number): void {
    this.text = this.text.slice(0, mark);
    this.#separator = ",";
    this.bare = mark === 0;
  }

  #addKey(key: Key): void {
    if (key === undefined) return;
    this.item();
    this.string(undefined, key);
    this.text += ":";
  }
}
