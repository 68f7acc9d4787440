import type { Cluster } from "node:cluster";
import type { Stats } from "node:fs";
import { JsonLayout } from "../layouts/json.js";
import { openAppenders } from "../process/lifetime.js";
import { filePath, flag, integer } from "../options.js";
import { origin } from "../origin.js";
import { fs, paths } from "../system.js";
import type { OptionTable } from "../option-table.js";
import { ownOptions } from "./appender.js";
import { DescriptorAppender, outputOptions, type OutputOptions } from "./descriptor.js";

/** How often, in milliseconds, it looks whether its file is still at its path. */
const CHECK_INTERVAL = 1000;

export interface FileAppenderOptions extends OutputOptions {
  /** Folders on the way are made. */
  path: string | URL;
  /** Whether what the file has is kept, which is the default. */
  append?: boolean;
  /** The permissions of a new file, before the umask. The default is 0o666. */
  mode?: number;
}

export const fileAppenderOptions = (): OptionTable<FileAppenderOptions> => ({
  path: ["string", "File", "FileName"],
  append: ["boolean"],
  mode: ["mode"],
  ...outputOptions(),
});

/**
 * Whether an earlier run stopped in mid-line, as on a full disk, so that the next JSON line would be unreadable too. A file that has
 * changed since this process began may just be in the middle of another's write.
 */
function leftTorn(path: string, file: Stats | undefined): boolean {
  if (!file?.isFile() || file.size === 0 || file.mtimeMs >= performance.timeOrigin) return false;
  const last = Buffer.from("\n");
  try {
    const descriptor = fs().openSync(path, "r");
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

/** Writes to a file. Any number of threads and processes may do so at once, since each write is of whole lines, at its end. */
export class FileAppender extends DescriptorAppender {
  /** @internal */
  protected $current: string;
  /** @internal */
  protected readonly $mode: number;
  #descriptor: number | undefined;
  #identity: Stats | undefined;
  #truncate: boolean;
  #checkedAt = 0;

  constructor(options: FileAppenderOptions) {
    super(ownOptions("FileAppender", new.target === FileAppender, options, fileAppenderOptions()));
    this.$current = paths().resolve(filePath(`the path of ${this.name}`, options.path));
    this.$mode = integer(`the mode of ${this.name}`, options.mode ?? 0o666, 0, 0o7777);
    this.#truncate = !flag(`the append option of ${this.name}`, options.append, true);
  }

  /** The absolute path of the file that it writes to. */
  get path(): string {
    return this.$current;
  }

  /** Writes out what it holds and opens its path anew, for when the file has been renamed. */
  reopen(): void {
    if (!this.$opened) return;
    this.$rescue();
    try {
      this.#openAnew();
    } catch (error) {
      this.fail(error);
    }
  }

  protected override open(): void {
    this.$descriptor();
  }

  /** @internal */
  protected override $begin(): void {
    const truncate = this.#truncate && this.#identity?.isFile() && this.#ownsFile();
    this.#truncate = false;
    if (truncate) fs().truncateSync(this.$current);
    else if (this.layout instanceof JsonLayout && leftTorn(this.$current, this.#identity))
      fs().writeSync(this.$descriptor(), "\n");
    this.$greet(truncate || this.#identity?.size === 0);
  }

  /** @internal A file that has been ended with a footer needs the header again. */
  protected $greet(empty: boolean): void {
    if (empty || this.layout.footer) this.$addText(this.layout.header);
  }

  /** A reload or a worker that emptied the file would wipe out this run's lines. */
  #ownsFile(): boolean {
    const shared = openFiles().some(
      (other) => other !== this && other.path === this.path && !other.#truncate,
    );
    const clustered =
      process.send && (process.getBuiltinModule("node:cluster") as unknown as Cluster).isWorker;
    return !shared && !clustered && origin().isMainThread;
  }

  /** @internal The open file. */
  protected $descriptor(): number {
    if (this.#descriptor !== undefined) return this.#descriptor;
    const descriptor = this.$openPath(this.$current);
    this.#identity = fs().fstatSync(descriptor);
    this.#checkedAt = Date.now();
    return (this.#descriptor = descriptor);
  }

  /** @internal */
  protected $openPath(path: string): number {
    const { O_WRONLY, O_CREAT, O_APPEND, O_NONBLOCK = 0 } = fs().constants;
    const open = (): number =>
      fs().openSync(
        path,
        O_WRONLY | O_CREAT | O_APPEND | (this.$blocking ? 0 : O_NONBLOCK),
        this.$mode,
      );
    try {
      return open();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
      fs().mkdirSync(paths().dirname(path), { recursive: true });
      return open();
    }
  }

  /** @internal Moves on to the file that is at its path now, and describes it. */
  protected $follow(): Stats {
    const found = fs().statSync(this.$current, { throwIfNoEntry: false });
    const open = this.#descriptor === undefined ? undefined : this.#identity;
    if (found && found.ino === open?.ino && found.dev === open.dev) return found;
    this.$release();
    this.$descriptor();
    return this.#identity as Stats;
  }

  /** @internal */
  protected override $ready(time: number): number {
    return Math.abs(time - this.#checkedAt) < CHECK_INTERVAL ? (this.#descriptor ?? -1) : -1;
  }

  /** @internal */
  protected override $transmit(): void {
    const queue = this.$queue;
    const time = queue.times[queue.count - 1] as number;
    if (Math.abs(time - this.#checkedAt) >= CHECK_INTERVAL && !queue.torn) {
      this.#checkedAt = time;
      if (this.#moved()) this.#openAnew();
    }
    queue.write(this.$descriptor(), queue.count);
  }

  #openAnew(): void {
    this.$release();
    const descriptor = this.$descriptor();
    const { header } = this.layout;
    if (header && this.#identity?.isFile() && this.#identity.size === 0)
      fs().writeSync(descriptor, header);
  }

  /** A process that has given up its privileges may still write to a file that it can no longer look up. */
  #moved(): boolean {
    try {
      return fs().statSync(this.$current, { throwIfNoEntry: false })?.ino !== this.#identity?.ino;
    } catch {
      return false;
    }
  }

  /** @internal */
  protected override $release(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) fs().closeSync(descriptor);
  }
}

// Where a private method names its class, TypeScript adds an assignment to an alias, which keeps the class in every bundle.
function openFiles(): FileAppender[] {
  return openAppenders().filter((appender) => appender instanceof FileAppender);
}

/** Has every file appender open its path anew. Call it on the signal that logrotate sends. */
export function reopenFiles(): void {
  for (const appender of openFiles()) appender.reopen();
}
