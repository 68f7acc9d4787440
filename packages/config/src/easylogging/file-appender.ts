import {
  appenderOptions,
  type AppenderOptions,
  fileAppenderOptions,
  integer,
  type Layout,
  type LogEvent,
  type OptionTable,
  RollingFileAppender,
} from "@tacet/node";
import { datedPath } from "./date.js";
import { EasyloggingLayout } from "./layout.js";

interface EasyloggingFileAppenderOptions extends AppenderOptions {
  /** `%datetime` in it stands for the time at which it is configured. */
  path: string;
  layout?: Layout;
  /** The file is emptied when it reaches this many bytes. */
  maxFileSize?: number;
  /** The file is flushed after this many lines. */
  flushThreshold?: number;
}

export const easyloggingFileAppenderOptions = (): OptionTable<EasyloggingFileAppenderOptions> => ({
  path: fileAppenderOptions().path,
  layout: "part",
  maxFileSize: ["size"],
  flushThreshold: ["number"],
  ...appenderOptions(),
});

/** A file as Easylogging++ writes one. */
export class EasyloggingFileAppender extends RollingFileAppender {
  readonly #flushThreshold: number;
  #unflushed = 0;

  constructor({
    path,
    maxFileSize,
    flushThreshold = 0,
    layout = new EasyloggingLayout(),
    ...common
  }: EasyloggingFileAppenderOptions) {
    super({
      ...common,
      layout,
      path: path && datedPath(path, Date.now()),
      maxFileSize: maxFileSize || Number.MAX_SAFE_INTEGER,
      maxBackupIndex: 0,
      shared: Boolean(maxFileSize),
      buffered: flushThreshold > 1,
    });
    this.#flushThreshold = integer("EasyloggingFileAppender's flushThreshold", flushThreshold, 0);
  }

  protected override append(event: LogEvent): void {
    super.append(event);
    if (this.#flushThreshold < 2 || ++this.#unflushed < this.#flushThreshold) return;
    this.#unflushed = 0;
    void this.flush();
  }
}
