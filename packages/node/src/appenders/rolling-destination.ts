import type { Layout } from "../layouts/layout.js";
import { fs, paths } from "../system.js";
import { archive, type ArchiveNames, gzip } from "./archives.js";
import type { Destination } from "./destination.js";
import type { FileDestination } from "./file-destination.js";
import type { FileLock } from "./file-lock.js";
import type { LogFile } from "./log-file.js";
import type { SendQueue } from "./send-queue.js";

/**
 * After a roll has failed, it writes on into the same file for this many milliseconds before it
 * tries again.
 */
const ROLL_RETRY = 1000;
const DEVICE = /^\/(?:dev\/(?!shm\/)|proc\/)/;

/** A rolling appender's options, checked. */
export interface RollingSettings {
  readonly names: ArchiveNames;
  /** Whether each period's file is written under its own name, and so is never moved. */
  readonly inPlace: boolean;
  readonly maxFileSize: number;
  readonly minIndex: number;
  readonly maxIndex: number;
  readonly maxHistory: number;
  /** Held for each write, if others may roll the same file. */
  readonly lock: FileLock | undefined;
}

/** A file that is moved aside when it is full or its date has passed. */
export class RollingDestination implements Destination {
  readonly color = false;
  readonly #plain: FileDestination;
  readonly #file: LogFile;
  readonly #settings: RollingSettings;
  readonly #owner: { readonly layout: Layout };
  readonly #fail: (error: unknown) => void;
  #failedAt = -Infinity;
  #rollError: unknown;

  constructor(
    plain: FileDestination,
    settings: RollingSettings,
    owner: { readonly layout: Layout },
    fail: (error: unknown) => void,
  ) {
    this.#plain = plain;
    this.#file = plain.file;
    this.#settings = settings;
    this.#owner = owner;
    this.#fail = fail;
  }

  open(): void {
    this.#plain.open();
  }

  /** Each file gets its header as its first line is written. */
  begin(): boolean {
    this.#plain.begin();
    if (this.#settings.inPlace) this.#locked(() => this.#finishEarlierRuns());
    return false;
  }

  /** Any line may need a roll. */
  directDescriptor(): number {
    return -1;
  }

  send(queue: SendQueue): void {
    // Containers often name /dev/stdout, which must never be renamed, even when it leads to a file.
    if (DEVICE.test(this.#file.path)) return this.#plain.send(queue);
    const writeAll = (): void => {
      while (queue.done < queue.count) this.#writeRun(queue);
    };
    this.#locked(() => this.#plain.resuming(queue, writeAll));
  }

  rollNow(): void {
    if (DEVICE.test(this.#file.path)) return;
    try {
      this.#locked(() => {
        const file = this.#file.follow();
        this.#failedAt = -Infinity;
        if (file.isFile() && file.size > 0) this.#roll(Math.round(file.mtimeMs));
      });
    } catch (error) {
      this.#rollError = error;
    }
    this.reportFailedRoll();
  }

  close(): void {
    this.#plain.close();
  }

  /** The error handler may log, so it is not told while the lock is held. */
  reportFailedRoll(): void {
    const error = this.#rollError;
    this.#rollError = undefined;
    if (error) this.#fail(error);
  }

  #locked(work: () => void): void {
    const { lock } = this.#settings;
    if (lock) lock.hold(work);
    else work();
  }

  /**
   * A short job never runs while a period ends, so old files are compressed and pruned at the
   * start.
   */
  #finishEarlierRuns(): void {
    const { names, lock } = this.#settings;
    const inUse = [this.#file.path, names.plain(Date.now(), 0)];
    const uncompressed = names.gzip ? names.existing(false) : [];
    for (const path of uncompressed.filter((each) => !inUse.includes(each))) {
      if (fs().statSync(path).size === 0) fs().rmSync(path);
      else archive(path, `${path}.gz`, true, () => lock?.touch());
    }
    this.#prune();
  }

  /**
   * Writes the next entries that belong in one file, or rolls. The file itself says how full and
   * how old it is, whoever wrote it.
   */
  #writeRun(queue: SendQueue): void {
    const names = this.#settings.names;
    // An event from another machine may be ahead of our clock.
    const now = Date.now();
    const timeOf = (entry: number): number => Math.min(queue.times[entry] as number, now);
    const time = timeOf(queue.done);
    let end = queue.count;
    let file = this.#file.follow();

    if (names.dated) {
      const period = names.period(time);
      for (
        end = queue.done + 1;
        end < queue.count &&
        (timeOf(end) === timeOf(end - 1) || names.period(timeOf(end)) === period);
      ) {
        end++;
      }
      const written = Math.round(file.mtimeMs);
      if (file.size > 0 && names.period(written) !== period) {
        if (time < written && written <= now) return this.#writeLate(queue, time, end);
        this.#roll(written);
      }
      if (this.#settings.inPlace) this.#moveTo(names.plain(time, 0));
      file = this.#file.follow();
    }

    const { header = "", footer = "" } = this.#owner.layout;
    const fitting = (size: number): number => {
      const room =
        this.#settings.maxFileSize -
        (size || Buffer.byteLength(header)) -
        Buffer.byteLength(footer) +
        queue.sent;
      let fit = queue.done;
      while (fit < end && (queue.ends[fit] as number) <= room) fit++;
      return fit;
    };
    if (file.isFile() && file.size > 0 && fitting(file.size) === queue.done) {
      if (!this.#roll(time)) return queue.write(this.#file.descriptor(), end);
      file = this.#file.follow();
    }
    if (file.size === 0 && header) fs().writeSync(this.#file.descriptor(), header);
    end = Math.max(fitting(file.size), queue.done + 1);
    queue.write(this.#file.descriptor(), end);
    if (names.dated) this.#stamp(timeOf(end - 1));
  }

  /**
   * The file's time is that of its lines, not of the write, which for a buffer may come after
   * midnight.
   */
  #stamp(time: number): void {
    try {
      fs().futimesSync(this.#file.descriptor(), time / 1000, time / 1000);
    } catch {
      // Only a file's owner may set its time. The time of the write is nearly always as good.
    }
  }

  #moveTo(path: string): void {
    if (path === this.#file.path) return;
    if (this.#file.follow().size === 0) fs().rmSync(this.#file.path, { force: true });
    this.#file.close();
    this.#file.path = path;
  }

  /** Lines of a period that another process has already rolled go into that period's file. */
  #writeLate(queue: SendQueue, time: number, end: number): void {
    const entries = queue.bytes.subarray(queue.sent, queue.ends[end - 1]);
    const descriptor = this.#file.openOther(
      this.#settings.names.name(time, this.#settings.minIndex),
    );
    try {
      fs().appendFileSync(descriptor, this.#settings.names.gzip ? gzip(entries) : entries);
    } finally {
      fs().closeSync(descriptor);
    }
    queue.sent += entries.length;
    queue.done = end;
  }

  /**
   * A file that cannot be moved aside is no reason to lose lines, so a failure is only reported.
   */
  #roll(time: number): boolean {
    if (performance.now() - this.#failedAt < ROLL_RETRY) return false;
    try {
      if (this.#owner.layout.footer) {
        fs().writeSync(this.#file.descriptor(), this.#owner.layout.footer);
      }
      this.#file.close();
      this.#archive(time);
      return true;
    } catch (error) {
      this.#failedAt = performance.now();
      this.#rollError = error;
      queueMicrotask(() => this.reportFailedRoll());
      return false;
    }
  }

  #archive(time: number): void {
    const names = this.#settings.names;
    if (names.indexed) {
      if (this.#settings.maxIndex < this.#settings.minIndex) {
        return fs().truncateSync(this.#file.path);
      }
      // Only as far as the first gap, so that a roll that fails again and again does not push out
      // every old file.
      let free = this.#settings.minIndex;
      while (free < this.#settings.maxIndex && fs().existsSync(names.name(time, free))) free++;
      fs().rmSync(names.name(time, free), { force: true });
      for (; free > this.#settings.minIndex; free--) {
        fs().mkdirSync(paths().dirname(names.name(time, free)), { recursive: true });
        fs().renameSync(names.name(time, free - 1), names.name(time, free));
      }
    }
    const target = names.name(time, this.#settings.minIndex);
    if (target !== this.#file.path) {
      archive(this.#file.path, target, names.gzip, () => this.#settings.lock?.touch());
    }
    this.#prune();
  }

  #prune(): void {
    const { names, inPlace, maxHistory } = this.#settings;
    if (maxHistory === Infinity) return;
    const current = inPlace ? names.plain(Date.now(), 0) : undefined;
    const history = names.existing().filter((path) => path !== current);
    for (const old of history.slice(maxHistory)) fs().rmSync(old, { force: true });
  }
}
