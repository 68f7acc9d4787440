import type { OptionTable } from "../option-table.js";
import { filePath, flag, integer } from "../options.js";
import { paths } from "../system.js";
import { ownOptions } from "./appender.js";
import { DescriptorAppender, type OutputOptions, outputOptions } from "./descriptor.js";
import type { Destination } from "./destination.js";
import { FileDestination } from "./file-destination.js";
import { LogFile } from "./log-file.js";
import { openAppenders } from "./open-appenders.js";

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
 * Writes to a file. Any number of threads and processes may do so at once, since each write is of
 * whole lines, at its end.
 */
export class FileAppender extends DescriptorAppender {
  /** @internal */
  protected readonly $file: FileDestination;
  /** @internal The file itself, unless a subclass puts something in front of it. */
  protected $destination: Destination;

  constructor(options: FileAppenderOptions) {
    super(ownOptions("FileAppender", new.target === FileAppender, options, fileAppenderOptions()));
    const file = new LogFile(
      paths().resolve(filePath(`the path of ${this.name}`, options.path)),
      integer(`the mode of ${this.name}`, options.mode ?? 0o666, 0, 0o7777),
      options.blocking ?? true,
    );
    const truncate = !flag(`the append option of ${this.name}`, options.append, true);
    this.$destination = this.$file = new FileDestination(file, this, truncate);
  }

  /** The absolute path of the file that it writes to. */
  get path(): string {
    return this.$file.file.path;
  }

  /** Writes out what it holds and opens its path anew, for when the file has been renamed. */
  reopen(): void {
    if (!this.$opened) return;
    this.$rescue();
    try {
      this.$file.reopen();
    } catch (error) {
      this.fail(error);
    }
  }

  protected override open(): void {
    this.$destination.open();
  }
}

/** Not `instanceof`, since it may be of another copy of tacet. */
function isFileAppender(appender: object): appender is FileAppender {
  return "$file" in appender;
}

/** Has every file appender open its path anew. Call it on the signal that logrotate sends. */
export function reopenFiles(): void {
  for (const appender of openAppenders()) if (isFileAppender(appender)) appender.reopen();
}
