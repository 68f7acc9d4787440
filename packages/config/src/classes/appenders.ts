import {
  appenderOptions,
  AsyncAppender,
  asyncAppenderOptions,
  ConsoleAppender,
  consoleAppenderOptions,
  DailyRollingFileAppender,
  dailyRollingFileAppenderOptions,
  FileAppender,
  fileAppenderOptions,
  type LogEvent,
  NullAppender,
  RewriteAppender,
  rewriteAppenderOptions,
  type RewriteAppenderOptions,
  RollingFileAppender,
  rollingFileAppenderOptions,
} from "@tacet/node";
import { datedPath } from "../easylogging/date.js";
import {
  EasyloggingFileAppender,
  easyloggingFileAppenderOptions,
} from "../easylogging/file-appender.js";
import { shown } from "../values.js";
import { type ClassInfo, described, type OptionValues } from "./class-info.js";

/** Files say 99999 and the like to mean "all", which is more than RollingFileAppender takes. */
const MOST_BACKUPS = 10_000;

/** Folds the options of log4j's WriterAppender into ours. */
function adaptWriter(options: OptionValues, warn: (message: string) => void): void {
  const { immediateFlush, encoding, bufferedSeconds } = options;
  if (Number(bufferedSeconds) > 0)
    options.flushInterval ??= Math.ceil(Number(bufferedSeconds) * 1000);
  if (immediateFlush === false) options.buffered = true;
  if (encoding && !/^(utf-?8|(us-)?ascii)$/i.test(String(encoding))) {
    warn(`the encoding ${shown(encoding)} is ignored: lines are written as UTF-8.`);
  }
  if (!options.buffered) delete options.bufferSize;
  delete options.immediateFlush;
  delete options.encoding;
  delete options.bufferedSeconds;
}

/** Does to an event's fields what log4j's MapRewritePolicy does to a message that is a map. */
function fieldsToMdc(event: LogEvent): LogEvent {
  const { err, ...fields } = event.fields;
  const { message, ...others } = fields;
  const named = event.message === "" && typeof message === "string";
  const mdc = { ...event.mdc, ...(named ? others : fields) };
  // With no text at all, the fields are the message.
  if (!named && event.message === "") return { ...event, mdc };
  return {
    ...event,
    message: named ? message : event.message,
    fields: err === undefined ? {} : { err },
    mdc,
  };
}

type RewriteOptions = RewriteAppenderOptions & { fieldsToMdc?: boolean };

function adaptRolling(options: OptionValues, warn: (message: string) => void): void {
  adaptWriter(options, warn);
  if (String(options.fileNamePattern).endsWith(".zip")) {
    warn("rolled files are compressed with gzip, so their names end in .gz and not in .zip.");
    options.fileNamePattern = String(options.fileNamePattern).replace(/zip$/, "gz");
  }
  const { fileNamePattern: pattern, minIndex = 1 } = options;
  // With no file of its own, a fixed window writes to its first name.
  if (options.path === undefined && typeof pattern === "string" && !pattern.includes("%d")) {
    options.path = pattern.replace(/\.gz$/, "").replaceAll("%i", String(minIndex));
    options.minIndex = Number(minIndex) + 1;
  }
  if (typeof pattern === "string" && !pattern.includes("%i") && options.maxFileSize !== undefined) {
    warn(
      "MaxFileSize is ignored, since the FileNamePattern has no %i by which to number the files. Add one, as in app-%d.%i.log, to roll by size too.",
    );
    delete options.maxFileSize;
  }
  if (Number(options.maxBackupIndex) < 0) options.maxBackupIndex = 0;
  if (Number(options.maxBackupIndex) > MOST_BACKUPS) {
    warn(`at most ${MOST_BACKUPS} rolled files are kept.`);
    options.maxBackupIndex = MOST_BACKUPS;
  }
}

export function appenderClasses(): ClassInfo[] {
  // `adaptWriter` folds these into the constructor's options.
  const ofWriter = {
    immediateFlush: ["boolean"],
    encoding: ["string"],
    bufferedSeconds: ["number"],
  } as const;
  const ignored = ["CreateIntermediateDirectories"];
  return [
    {
      name: "ConsoleAppender",
      ...described(consoleAppenderOptions(), ofWriter),
      ignored: ["Follow"],
      adapt: adaptWriter,
      create: (options) => new ConsoleAppender(options),
    },
    {
      name: "FileAppender",
      ...described(fileAppenderOptions(), ofWriter),
      ignored,
      adapt: adaptWriter,
      create: (options) => new FileAppender(options),
    },
    {
      name: "RollingFileAppender",
      aliases: ["MultiprocessRollingFileAppender"],
      ...described(rollingFileAppenderOptions(), ofWriter),
      takes: ["layout", "policies"],
      ignored,
      adapt: adaptRolling,
      create: (options) => new RollingFileAppender(options),
    },
    {
      name: "DailyRollingFileAppender",
      ...described(dailyRollingFileAppenderOptions(), ofWriter),
      ignored,
      adapt: adaptWriter,
      create: (options) => new DailyRollingFileAppender(options),
    },
    {
      name: "EasyloggingFileAppender",
      ...described(easyloggingFileAppenderOptions()),
      circumstances: ({ path }: { path: string }) => datedPath(path, Date.now()),
      create: (options) => new EasyloggingFileAppender(options),
    },
    {
      name: "AsyncAppender",
      ...described(asyncAppenderOptions()),
      ignored: ["LocationInfo"],
      create: (options) => new AsyncAppender(options),
    },
    {
      name: "RewriteAppender",
      ...described(rewriteAppenderOptions(), { fieldsToMdc: ["boolean"] }),
      takes: ["appenders", "policies"],
      create: ({ fieldsToMdc: moves, ...options }: RewriteOptions) =>
        new RewriteAppender({ ...options, rewrite: moves ? fieldsToMdc : undefined }),
    },
    {
      name: "NullAppender",
      ...described(appenderOptions()),
      create: (options) => new NullAppender(options),
    },
  ];
}
