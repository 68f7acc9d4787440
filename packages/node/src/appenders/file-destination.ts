import type { Layout } from "../layouts/layout.js";
import { origin } from "../origin.js";
import { shared } from "../shared-state.js";
import { fs, isClusterWorker } from "../system.js";
import type { Destination } from "./destination.js";
import type { LogFile } from "./log-file.js";
import type { SendQueue } from "./send-queue.js";

/**
 * It looks whether its file is still at its path before each write, or lines would go into a file
 * that logrotate has removed. In a burst it looks only before this many in each millisecond.
 */
const CHECKS_PER_MILLISECOND = 3;

/** The files that this thread's lines go to, and that it must therefore not empty. */
const inUse = /*#__PURE__*/ shared("files in use", () => new Set<{ readonly path: string }>());

/** A file that is only added to. */
export class FileDestination implements Destination {
  readonly color = false;
  readonly file: LogFile;
  readonly #owner: { readonly layout: Layout };
  #truncate: boolean;
  #checkedAt = 0;
  #checks = 0;
  /** The size of the file, while it ends in part of a line of ours. */
  #tornAt: number | undefined;

  constructor(file: LogFile, owner: { readonly layout: Layout }, truncate: boolean) {
    this.file = file;
    this.#owner = owner;
    this.#truncate = truncate;
  }

  open(): void {
    this.file.descriptor();
    if (!this.#truncate) inUse.add(this.file);
  }

  begin(): boolean {
    const { file } = this;
    const { layout } = this.#owner;
    const truncate = this.#truncate && !!file.identity?.isFile() && this.#ownsFile();
    this.#truncate = false;
    inUse.add(file);
    if (truncate) {
      fs().truncateSync(file.path);
    } else if (layout.contentType === "application/x-ndjson" && file.wasLeftTorn()) {
      // The file ends in mid-line. Without a line end, the next JSON line would be unreadable too.
      fs().writeSync(file.descriptor(), "\n");
    }
    // A file that has been ended with a footer needs the header again.
    return truncate || file.identity?.size === 0 || !!layout.footer;
  }

  directDescriptor(time: number): number {
    if (this.#isCheckDue(time) && this.file.hasMoved()) return -1;
    return this.file.openDescriptor ?? -1;
  }

  send(queue: SendQueue): void {
    this.resuming(queue, () => {
      if (this.file.hasMoved()) this.reopen();
      queue.write(this.file.descriptor(), queue.count);
    });
  }

  /**
   * Completes a line that a failure has cut, and then runs `write`. If the file has been rotated or
   * added to since, the rest would not join the start, so the whole line is written again.
   */
  resuming(queue: SendQueue, write: () => void): void {
    const { file } = this;
    try {
      if (queue.torn && this.#tornAt !== undefined) {
        if (file.hasMoved() || file.size() > this.#tornAt) queue.rewind();
      }
      if (queue.torn) queue.write(file.descriptor(), queue.done + 1);
      if (queue.done < queue.count) write();
    } finally {
      this.#tornAt = queue.torn && file.identity?.isFile() ? file.size() : undefined;
    }
  }

  /** Opens its path anew. */
  reopen(): void {
    const { file } = this;
    file.close();
    const descriptor = file.descriptor();
    const { header } = this.#owner.layout;
    if (header && file.identity?.isFile() && file.identity.size === 0) {
      fs().writeSync(descriptor, header);
    }
  }

  close(): void {
    inUse.delete(this.file);
    this.file.close();
  }

  #isCheckDue(time: number): boolean {
    if (time !== this.#checkedAt) this.#checks = 0;
    this.#checkedAt = time;
    return this.#checks++ < CHECKS_PER_MILLISECOND;
  }

  /** A reload or a worker that emptied the file would wipe out this run's lines. */
  #ownsFile(): boolean {
    const used = [...inUse].some((other) => other.path === this.file.path);
    return !used && !isClusterWorker() && origin().isMainThread;
  }
}
