import type { Cluster } from "node:cluster";
import type { Layout } from "../layouts/layout.js";
import { origin } from "../origin.js";
import { shared } from "../shared-state.js";
import { fs } from "../system.js";
import type { Destination } from "./destination.js";
import type { LogFile } from "./log-file.js";
import type { RecordQueue } from "./record-queue.js";

/** How often, in milliseconds, it looks whether its file is still at its path. */
const CHECK_INTERVAL = 1000;

/** The files that this thread's lines go to, and that it must therefore not empty. */
const inUse = /*#__PURE__*/ shared("files in use", () => new Set<{ readonly path: string }>());

/** A file that is only added to. */
export class FileDestination implements Destination {
  readonly color = false;
  readonly file: LogFile;
  readonly #owner: { readonly layout: Layout };
  #truncate: boolean;
  #checkedAt = 0;

  constructor(file: LogFile, owner: { readonly layout: Layout }, truncate: boolean) {
    this.file = file;
    this.#owner = owner;
    this.#truncate = truncate;
  }

  open(): void {
    this.file.descriptor();
    this.#checkedAt = Date.now();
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
      // Or the next JSON line would be unreadable too.
      fs().writeSync(file.descriptor(), "\n");
    }
    // A file that has been ended with a footer needs the header again.
    return truncate || file.identity?.size === 0 || !!layout.footer;
  }

  directDescriptor(time: number): number {
    return this.#isCheckDue(time) ? -1 : (this.file.openDescriptor ?? -1);
  }

  send(queue: RecordQueue): void {
    const time = queue.times[queue.count - 1] as number;
    if (this.#isCheckDue(time) && !queue.torn) {
      this.#checkedAt = time;
      if (this.file.hasMoved()) this.reopen();
    }
    queue.write(this.file.descriptor(), queue.count);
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
    return Math.abs(time - this.#checkedAt) >= CHECK_INTERVAL;
  }

  /** A reload or a worker that emptied the file would wipe out this run's lines. */
  #ownsFile(): boolean {
    const used = [...inUse].some((other) => other.path === this.file.path);
    const clustered =
      process.send && (process.getBuiltinModule("node:cluster") as unknown as Cluster).isWorker;
    return !used && !clustered && origin().isMainThread;
  }
}
