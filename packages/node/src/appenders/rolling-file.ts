import { bytes, filePath, flag, integer, type Size, text } from "../options.js";
import { paths } from "../system.js";
import type { OptionTable } from "../option-table.js";
import { ownOptions } from "./appender.js";
import { ArchiveNames } from "./archives.js";
import { FileLock } from "./file-lock.js";
import { FileAppender, fileAppenderOptions, type FileAppenderOptions } from "./file.js";
import { RollingDestination, type RollingSettings } from "./rolling-destination.js";

const MAX_WINDOW = 10_000;

export interface RollingFileAppenderOptions extends Omit<FileAppenderOptions, "path"> {
  /**
   * The file that is being written. Without it, and with `%d` but no `%i`, each period's file is
   * written under its own name.
   */
  path?: string | URL;
  /**
   * The names of rolled files, with `%i`, `%d{...}` or both, and `.gz` to compress them. The
   * default is the path and `.%i`.
   */
  fileNamePattern?: string;
  /**
   * No file grows past this, unless by a single line. The default is 10MB where the pattern has
   * `%i`.
   */
  maxFileSize?: Size;
  /**
   * How many rolled files are kept for `%i`. The default is 1, or with a `fileNamePattern` 7, or
   * all if that has `%d`. With 0 the file just starts over.
   */
  maxBackupIndex?: number;
  /** The `%i` of the newest rolled file. The default is 1. */
  minIndex?: number;
  /** The `%i` of the oldest: another way to give `maxBackupIndex`. */
  maxIndex?: number;
  /** With `%d`, how many rolled files are kept. The default is all. */
  maxHistory?: number;
  /** The zone of `%d`. The default is the local one. */
  timeZone?: string;
  /**
   * Whether other threads or processes may roll the same file, which is the default. False saves
   * taking a lock for each write.
   */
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

/** The limits on size and count that the options give. */
function limitsOf(
  name: string,
  options: RollingFileAppenderOptions,
  { indexed, dated }: ArchiveNames,
): Pick<RollingSettings, "maxFileSize" | "minIndex" | "maxIndex" | "maxHistory"> {
  const place = (option: string): string => `the ${option} of ${name}`;
  if (options.maxFileSize !== undefined && !indexed) {
    throw new TypeError(`tacet: ${place("maxFileSize")} needs %i in its fileNamePattern.`);
  }
  const minIndex = integer(place("minIndex"), options.minIndex ?? 1, 0);
  const inWindow = options.fileNamePattern ? 7 : 1;
  // With a date, it is `maxHistory` that says what is kept.
  const usuallyKept = dated ? MAX_WINDOW : inWindow;
  const kept = integer(
    place("maxBackupIndex"),
    options.maxBackupIndex ?? usuallyKept,
    0,
    MAX_WINDOW,
  );
  const last = minIndex - 1;
  const { maxHistory } = options;
  return {
    maxFileSize: indexed ? bytes(place("maxFileSize"), options.maxFileSize ?? "10MB") : Infinity,
    minIndex,
    maxIndex: integer(place("maxIndex"), options.maxIndex ?? last + kept, last, last + MAX_WINDOW),
    maxHistory: maxHistory === undefined ? Infinity : integer(place("maxHistory"), maxHistory, 1),
  };
}

function lockBeside(path: string): FileLock {
  return new FileLock(paths().join(paths().dirname(path), `.${paths().basename(path)}.lock`));
}

/** Writes to a file, and moves it aside when it is full or its date has passed. */
export class RollingFileAppender extends FileAppender {
  readonly #rolling: RollingDestination;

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
    const limits = limitsOf(this.name, options, names);
    const isShared = flag(`the shared option of ${this.name}`, options.shared, true);
    const lock = isShared ? lockBeside(inPlace ? names.plain(0, 0) : this.path) : undefined;
    const settings = { ...limits, names, inPlace, lock };
    this.#rolling = new RollingDestination(this.$file, settings, this, (error) => this.fail(error));
    this.$destination = this.#rolling;
  }

  /** Writes out what it holds and moves the file aside now, unless it is empty. */
  rollOver(): void {
    if (!this.$opened) return;
    this.$rescue();
    this.#rolling.rollNow();
  }

  override flush(): void | Promise<void> {
    const flushing = super.flush();
    this.#rolling.reportFailedRoll();
    return flushing;
  }
}

export interface DailyRollingFileAppenderOptions
  extends
    FileAppenderOptions,
    Pick<RollingFileAppenderOptions, "maxHistory" | "timeZone" | "shared"> {
  /**
   * What follows the path in a rolled file's name. Its finest unit is how often it rolls. The
   * default is `'.'yyyy-MM-dd`.
   */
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
