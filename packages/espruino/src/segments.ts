// How a flash log lies in Storage, which docs/reference/formats.md describes. Files are always
// reached by name, since a compaction moves them.

export interface Storage {
  read(name: string, offset?: number, length?: number): string | undefined;
  write(name: string, data: string, offset: number, size?: number): boolean;
  erase(name: string): void;
  /** The smallest boards cannot compact. They lack this, and `getStats`. */
  compact?(): void;
  /**
   * From 2v13 on. A watch has two banks of flash, and a name that starts with `C:` is in the
   * internal one.
   */
  getStats?(internal: boolean): { totalBytes: number; fileBytes: number; freeBytes: number };
}

declare function require(name: "Storage"): Storage;

export function storage(): Storage {
  return require("Storage");
}

/** Says whether Storage took the data. A write at offset 0 replaces the file with one of `size`. */
export function tryWrite(file: string, data: string, offset: number, size?: number): boolean {
  try {
    return storage().write(file, data, offset, size);
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- ES5 needs the binding
  } catch (_error) {
    return false;
  }
}

/** A log is a ring of this many files, so making room costs a quarter of it. */
export const SEGMENTS = 4;

/** How much is read at once, which bounds the RAM that reading takes. */
export const PIECE = 64;

// Characters are made from their codes because a minifier would write them raw, and an upload would
// then drop or re-encode them.
export const ERASED = 255;
export const TORN = 24;
const ESCAPE = 16;

export function segmentName(name: string, generation: number): string {
  return name + "." + (generation % SEGMENTS);
}

export function header(generation: number): string {
  return "tacet-log 1 " + generation + "\n";
}

/**
 * The generation that a file of the ring holds, or -1 if it is missing or its header is not whole.
 * A log's first file has generation 0, and each new file the next number.
 */
export function generationIn(name: string, slot: number): number {
  const start = storage().read(segmentName(name, slot), 0, 24) || "";
  const generation = parseInt(start.substring(12), 10);
  return generation % SEGMENTS === slot % SEGMENTS && start.indexOf(header(generation)) === 0
    ? generation
    : -1;
}

export function newestGeneration(name: string): number {
  let newest = -1;
  for (let slot = 0; slot < SEGMENTS; slot++) newest = Math.max(newest, generationIn(name, slot));
  return newest;
}

/**
 * The size of a file of the ring, or 0 if it is missing. A board reads flash in place, so this
 * takes no RAM.
 */
export function sizeOf(name: string, slot: number): number {
  return (storage().read(segmentName(name, slot)) || "").length;
}

/**
 * Where a file's erased end starts. It is sought from the back, because a write that lost power may
 * have left holes.
 */
export function usedLength(file: string, size: number): number {
  let blank = String.fromCharCode(ERASED);
  while (blank.length < PIECE) blank += blank;
  let end = size;
  while (end > PIECE && storage().read(file, end - PIECE, PIECE) === blank) end -= PIECE;
  const start = Math.max(0, end - PIECE);
  const piece = storage().read(file, start, end - start) || "";
  while (end > start && piece.charCodeAt(end - start - 1) === ERASED) end--;
  return end;
}

/** Swaps each byte that means something in a segment for its escape, or back. */
function translate(text: string, codes: number[], back: boolean): string {
  // The smallest boards have no `reduce`.
  codes.forEach((code) => {
    const bare = String.fromCharCode(code);
    const escaped = String.fromCharCode(ESCAPE, code ^ 64);
    const from = back ? escaped : bare;
    if (text.indexOf(from) >= 0) text = text.split(from).join(back ? bare : escaped);
  });
  return text;
}

export function toRecord(bytes: string): string {
  return translate(bytes, [ESCAPE, 10, TORN, ERASED], false) + "\n";
}

export function fromRecord(record: string): string {
  return record.indexOf(String.fromCharCode(ESCAPE)) < 0
    ? record
    : translate(record, [ERASED, TORN, 10, ESCAPE], true);
}
