/** Lines that lie end to end in one buffer. */
interface Block {
  readonly bytes: Buffer;
  /** The number of its first line. */
  readonly first: number;
  /** Where each line ends in `bytes`. */
  readonly ends: number[];
}

/** A copy of consecutive lines. */
export interface Run {
  readonly first: number;
  readonly bytes: Buffer;
  readonly ends: number[];
}

const BLOCK_SIZE = 65536;

/**
 * Numbered lines that wait to be sent. They are held as bytes, so that the cap is the memory used,
 * and when it is reached the oldest are dropped. Each reader keeps its own position, so all clients
 * of a hub share one copy.
 */
export class Backlog {
  /** The number that the next line will get. */
  end = 0;
  /** The bytes that the blocks take. */
  size = 0;
  private readonly blocks: Block[] = [];
  private readonly blockSize: number;
  /**
   * Dropped blocks would otherwise pile up outside the heap, where the collector is slow to notice
   * them.
   */
  private spare: Buffer | undefined;

  constructor(private readonly cap: number) {
    // Room is made a block at a time, so a small cap needs small blocks.
    this.blockSize = Math.min(BLOCK_SIZE, Math.ceil(cap / 16));
  }

  /** The number of the oldest line that is held. */
  get start(): number {
    return this.blocks[0]?.first ?? this.end;
  }

  /**
   * Adds a line, and says whether it began a new block. One larger than the cap takes a number
   * only, so readers see it as dropped.
   */
  push(text: string): boolean {
    const number = this.end++;
    const length = Buffer.byteLength(text);
    if (length > this.cap) return false;
    const last = this.blocks[this.blocks.length - 1];
    const used = last?.ends[last.ends.length - 1] ?? 0;
    if (last && last.first + last.ends.length === number && used + length <= last.bytes.length) {
      last.ends.push(used + last.bytes.write(text, used));
      return false;
    }
    const bytes = this.allocate(Math.max(length, this.blockSize));
    this.blocks.push({ bytes, first: number, ends: [bytes.write(text)] });
    return true;
  }

  /**
   * The first lines held from number `from` on, up to a gap or a limit. It is empty if there are
   * none.
   */
  read(from: number, maxLines: number, maxBytes: number): Run {
    const parts: Buffer[] = [];
    const ends: number[] = [];
    let first = this.end;
    let size = 0;
    for (const block of this.blocks) {
      const skip = Math.max(0, from - block.first);
      if (skip >= block.ends.length) continue;
      if (!parts.length) first = block.first + skip;
      else if (block.first !== first + ends.length) break;
      const start = block.ends[skip - 1] ?? 0;
      const shift = size - start;
      for (let i = skip; i < block.ends.length && ends.length < maxLines && size < maxBytes; i++) {
        ends.push((size = block.ends[i]! + shift));
      }
      parts.push(block.bytes.subarray(start, size - shift));
      if (ends.length >= maxLines || size >= maxBytes) break;
    }
    return { first, bytes: Buffer.concat(parts), ends };
  }

  /** Lets go of the blocks that hold only lines before number `before`. */
  release(before: number): void {
    while (this.blocks[0] && this.blocks[0].first + this.blocks[0].ends.length <= before)
      this.dropBlock();
  }

  private allocate(length: number): Buffer {
    while (this.size + length > this.cap) this.dropBlock();
    this.size += length;
    const spare = this.spare;
    if (spare?.length !== length) return Buffer.allocUnsafeSlow(length);
    this.spare = undefined;
    return spare;
  }

  private dropBlock(): void {
    const { bytes } = this.blocks.shift()!;
    this.size -= bytes.length;
    if (bytes.length === this.blockSize) this.spare = bytes;
  }
}
