import { bytes, filePath, flag, integer, type Size, text } from "../options.js";
import { fs, paths } from "../system.js";
import type { OptionTable } from "../option-table.js";
import { ownOptions } from "./appender.js";
import { archive, ArchiveNames, gzip } from "./archives.js";
import { FileLock } from "./file-lock.js";
import { FileAppender, fileAppenderOptions, type FileAppenderOptions } from "./file.js";

const MAX_WINDOW = 10_000;
/** After a roll has failed, it writes on into the same file for this many milliseconds before it tries again. */
const ROLL_RETRY = 1000;
const DEVICE = /^\/(?:dev\/(?!shm\/)|proc\/)/;

export interface RollingFileAppenderOptions extends Omit<FileAppenderOptions, "path"> {
  /** The file that is being written. Without it, and with `%d` but no `%i`, each period's file is written under its own name. */
  path?: string | URL;
  /** The names of rolled files, with `%i`, `%d{...}` or both, and `.gz` to compress them. The default is the path and `.%i`. */
  fileNamePattern?: string;
  /** No file grows past this, unless by a single line. The default is 10MB where the pattern has `%i`. */
  maxFileSize?: Size;
  /** How many rolled files are kept for `%i`. The default is 1, or 7 with a `fileNamePattern`. With 0 the file just starts over. */
  maxBackupIndex?: number;
  /** The `%i` of the newest rolled file. The default is 1. */
  minIndex?: number;
  /** The `%i` of the oldest: another way to give `maxBackupIndex`. */
  maxIndex?: number;
  /** With `%d`, how many rolled files are kept. The default is all. */
  maxHistory?: number;
  /** The zone of `%d`. The default is the local one. */
  timeZone?: string;
  /** Whether other threads or processes may roll the same file, which is the default. False saves taking a lock for each write. */
  shared?: boolean;
}

export const rollingFileAppenderOptions = (): OptionTable<RollingFileAppenderOptions> => ({
  fileNamePattern: ["string"],
  maxFileSize: ["size", "MaximumFileSize"],
  maxBackupIndex: ["number", "MaximumBackupIndex"],
  minIndex: ["number"],
  maxIndex: ["number"],
  maxHistory: ["number"],
  timeZone: ["string"],
  shared: ["boolean"],
  ...fileAppenderOptions(),
});

const literal = (path: string): string => path.replaceAll("%", "%%");

/** Writes to a file, and moves it aside when it is full or its date has passed. */
export class RollingFileAppender extends FileAppender {
  readonly #names: ArchiveNames;
  readonly #inPlace: boolean;
  readonly #maxFileSize: number;
  readonly #minIndex: number;
  readonly #maxIndex: number;
  readonly #maxHistory: number;
  readonly #lock: FileLock | undefined;
  #failedAt = -Infinity;
  #rollError: unknown;

  constructor(given: RollingFileAppenderOptions) {
    const options = ownOptions(
      "RollingFileAppender",
      new.target === RollingFileAppender,
      given,
      rollingFileAppenderOptions(),
    );
    const pattern =
      options.fileNamePattern ??
      literal(filePath("the path of RollingFileAppender", options.path)) + ".%i";
    const names = new ArchiveNames(
      text("the fileNamePattern of RollingFileAppender", pattern),
      options.timeZone,
    );
    const inPlace = options.path === undefined && !names.indexed;
    super({
      ...options,
      path: inPlace ? names.plain(Date.now(), 0) : (options.path as string | URL),
    });
    const place = (option: string): string => `the ${option} of ${this.name}`;
    if (options.maxFileSize !== undefined && !names.indexed) {
      throw new TypeError(`tacet: ${place("maxFileSize")} needs %i in its fileNamePattern.`);
    }
    this.#names = names;
    this.#inPlace = inPlace;
    this.#maxFileSize = names.indexed
      ? bytes(place("maxFileSize"), options.maxFileSize ?? "10MB")
      : Infinity;
    this.#minIndex = integer(place("minIndex"), options.minIndex ?? 1, 0);
    const kept = integer(
      place("maxBackupIndex"),
      options.maxBackupIndex ?? (options.fileNamePattern ? 7 : 1),
      0,
      MAX_WINDOW,
    );
    const last = this.#minIndex - 1;
    this.#maxIndex = integer(
      place("maxIndex"),
      options.maxIndex ?? last + kept,
      last,
      last + MAX_WINDOW,
    );
    this.#maxHistory =
      options.maxHistory === undefined
        ? Infinity
        : integer(place("maxHistory"), options.maxHistory, 1);
    const stem = inPlace ? names.plain(0, 0) : this.path;
    const lockPath = paths().join(paths().dirname(stem), `.${paths().basename(stem)}.lock`);
    if (flag(place("shared option"), options.shared, true)) this.#lock = new FileLock(lockPath);
  }

  /** @internal Each file gets its header as its first line is written. */
  protected override $greet(): void {}

  /** @internal Any line may need a roll. */
  protected override $ready(): number {
    return -1;
  }

  /** @internal */
  protected override $transmit(): void {
    const queue = this.$queue;
    // Containers often name /dev/stdout, which must never be renamed, even when it leads to a file.
    if (DEVICE.test(this.$current)) return super.$transmit();
    if (queue.torn) queue.write(this.$descriptor(), queue.done + 1);
    const work = (): void => {
      while (queue.done < queue.count) this.#writeRun();
    };
    if (this.#lock) this.#lock.hold(work);
    else work();
  }

  override flush(): void | Promise<void> {
    const flushing = super.flush();
    this.#reportRoll();
    return flushing;
  }

  /** The handler may log, so it is not told while the lock is held. */
  #reportRoll(): void {
    const error = this.#rollError;
    this.#rollError = undefined;
    if (error) this.fail(error);
  }

  /** Writes the next records that belong in one file, or rolls. The file itself says how full and how old it is, whoever wrote it. */
  #writeRun(): void {
    const queue = this.$queue;
    const names = this.#names;
    // An event from another machine may be ahead of our clock.
    const now = Date.now();
    const timeOf = (record: number): number => Math.min(queue.times[record] as number, now);
    const time = timeOf(queue.done);
    let end = queue.count;
    let file = this.$follow();

    if (names.dated) {
      const period = names.period(time);
      for (
        end = queue.done + 1;
        end < queue.count &&
        (timeOf(end) === timeOf(end - 1) || names.period(timeOf(end)) === period);
      )
        end++;
      const written = Math.round(file.mtimeMs);
      if (file.size > 0 && names.period(written) !== period) {
        if (time < written && written <= now) return this.#writeLate(time, end);
        this.#roll(written);
      }
      if (this.#inPlace) this.#moveTo(names.plain(time, 0));
      file = this.$follow();
    }

    const { header = "", footer = "" } = this.layout;
    const fitting = (size: number): number => {
      const room =
        this.#maxFileSize -
        (size || Buffer.byteLength(header)) -
        Buffer.byteLength(footer) +
        queue.sent;
      let fit = queue.done;
      while (fit < end && (queue.ends[fit] as number) <= room) fit++;
      return fit;
    };
    if (file.isFile() && file.size > 0 && fitting(file.size) === queue.done) {
      if (!this.#roll(time)) return queue.write(this.$descriptor(), end);
      file = this.$follow();
    }
    if (file.size === 0 && header) fs().writeSync(this.$descriptor(), header);
    end = Math.max(fitting(file.size), queue.done + 1);
    queue.write(this.$descriptor(), end);
    if (names.dated) this.#stamp(timeOf(end - 1));
  }

  /** The file's time is that of its lines, not of the write, which for a buffer may come after midnight. */
  #stamp(time: number): void {
    try {
      fs().futimesSync(this.$descriptor(), time / 1000, time / 1000);
    } catch {
      // Only a file's owner may set its time. The time of the write is nearly always as good.
    }
  }

  #moveTo(path: string): void {
    if (path === this.$current) return;
    if (this.$follow().size === 0) fs().rmSync(this.$current, { force: true });
    this.$release();
    this.$current = path;
  }

  /** Lines of a period that another process has already rolled go into that period's file. */
  #writeLate(time: number, end: number): void {
    const queue = this.$queue;
    const records = queue.bytes.subarray(queue.sent, queue.ends[end - 1]);
    const descriptor = this.$openPath(this.#names.name(time, this.#minIndex));
    try {
      fs().appendFileSync(descriptor, this.#names.gzip ? gzip(records) : records);
    } finally {
      fs().closeSync(descriptor);
    }
    queue.sent += records.length;
    queue.done = end;
  }

  /** A file that cannot be moved aside is no reason to lose lines, so a failure is only reported. */
  #roll(time: number): boolean {
    if (performance.now() - this.#failedAt < ROLL_RETRY) return false;
    try {
      if (this.layout.footer) fs().writeSync(this.$descriptor(), this.layout.footer);
      this.$release();
      this.#archive(time);
      return true;
    } catch (error) {
      this.#failedAt = performance.now();
      this.#rollError = error;
      queueMicrotask(() => this.#reportRoll());
      return false;
    }
  }

  #archive(time: number): void {
    const names = this.#names;
    if (names.indexed) {
      if (this.#maxIndex < this.#minIndex) return fs().truncateSync(this.$current);
      // Only as far as the first gap, so that a roll that fails again and again does not push out every old file.
      let free = this.#minIndex;
      while (free < this.#maxIndex && fs().existsSync(names.name(time, free))) free++;
      fs().rmSync(names.name(time, free), { force: true });
      for (; free > this.#minIndex; free--) {
        fs().mkdirSync(paths().dirname(names.name(time, free)), { recursive: true });
        fs().renameSync(names.name(time, free - 1), names.name(time, free));
      }
    }
    const target = names.name(time, this.#minIndex);
    if (target !== this.$current)
      archive(this.$current, target, names.gzip, () => this.#lock?.touch());
    if (this.#maxHistory === Infinity) return;
    for (const old of names.existing().slice(this.#maxHistory)) fs().rmSync(old, { force: true });
  }
}

export interface DailyRollingFileAppenderOptions
  extends
    FileAppenderOptions,
    Pick<RollingFileAppenderOptions, "maxHistory" | "timeZone" | "shared"> {
  /** What follows the path in a rolled file's name. Its finest unit is how often it rolls. The default is `'.'yyyy-MM-dd`. */
  datePattern?: string;
}

export const dailyRollingFileAppenderOptions =
  (): OptionTable<DailyRollingFileAppenderOptions> => ({
    datePattern: ["string"],
    maxHistory: ["number"],
    timeZone: ["string"],
    shared: ["boolean"],
    ...fileAppenderOptions(),
  });

/** log4j's spelling of rolling by date. */
export class DailyRollingFileAppender extends RollingFileAppender {
  constructor(given: DailyRollingFileAppenderOptions) {
    const options = ownOptions(
      "DailyRollingFileAppender",
      new.target === DailyRollingFileAppender,
      given,
      dailyRollingFileAppenderOptions(),
    );
    const path = filePath("the path of DailyRollingFileAppender", options.path);
    const [, date, suffix = ""] = /^(.*?)(\.gz|'\.gz')?$/s.exec(
      options.datePattern ?? "'.'yyyy-MM-dd",
    ) as RegExpExecArray;
    super({ ...options, fileNamePattern: `${literal(path)}%d{${date}}${suffix && ".gz"}` });
  }
}
