import type { Stats } from "node:fs";
import { fs, paths, statOfDescriptor, statOfPath } from "../system.js";

/** A path, and the file that was there when it was opened. Others may rename or remove that. */
export class LogFile {
  /** Absolute. Call `close` before changing it. */
  path: string;
  readonly #mode: number;
  readonly #blocking: boolean;
  #descriptor: number | undefined;
  #identity: Stats | undefined;

  constructor(path: string, mode: number, blocking: boolean) {
    this.path = path;
    this.#mode = mode;
    this.#blocking = blocking;
  }

  /** The file as it was when it was last opened. */
  get identity(): Stats | undefined {
    return this.#identity;
  }

  /** Its descriptor while it is open. */
  get openDescriptor(): number | undefined {
    return this.#descriptor;
  }

  /** Opens it if need be. */
  descriptor(): number {
    if (this.#descriptor !== undefined) return this.#descriptor;
    const descriptor = this.openOther(this.path);
    this.#identity = statOfDescriptor(descriptor);
    return (this.#descriptor = descriptor);
  }

  /** Opens a path in the same way, with the folders on the way to it. The caller closes it. */
  openOther(path: string): number {
    const { O_WRONLY, O_CREAT, O_APPEND, O_NONBLOCK = 0 } = fs().constants;
    const flags = O_WRONLY | O_CREAT | O_APPEND | (this.#blocking ? 0 : O_NONBLOCK);
    try {
      return fs().openSync(path, flags, this.#mode);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
      fs().mkdirSync(paths().dirname(path), { recursive: true });
      return fs().openSync(path, flags, this.#mode);
    }
  }

  /** Moves on to the file that is at its path now, and describes it. */
  follow(): Stats {
    const found = statOfPath(this.path);
    const open = this.#descriptor === undefined ? undefined : this.#identity;
    if (found && found.ino === open?.ino && found.dev === open.dev) return found;
    this.close();
    this.descriptor();
    return this.#identity as Stats;
  }

  /** The size of the open file. */
  size(): number {
    return statOfDescriptor(this.descriptor()).size;
  }

  /** Whether another file, or none, is at its path. */
  hasMoved(): boolean {
    try {
      return statOfPath(this.path)?.ino !== this.#identity?.ino;
    } catch {
      // A process that has given up its privileges may still write to a file that it cannot look
      // up.
      return false;
    }
  }

  /**
   * Whether an earlier run stopped in mid-line, as on a full disk. A file that has changed since
   * this process began may just be in the middle of another's write.
   */
  wasLeftTorn(): boolean {
    const file = this.#identity;
    if (!file?.isFile() || file.size === 0 || file.mtimeMs >= performance.timeOrigin) return false;
    const last = Buffer.from("\n");
    try {
      const descriptor = fs().openSync(this.path, "r");
      try {
        fs().readSync(descriptor, last, 0, 1, file.size - 1);
      } finally {
        fs().closeSync(descriptor);
      }
    } catch {
      // A log may be open to us for writing only.
    }
    return last.toString() !== "\n";
  }

  close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) fs().closeSync(descriptor);
  }
}
