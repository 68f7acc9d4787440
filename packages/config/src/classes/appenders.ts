import {
  AsyncAppender,
  ConsoleAppender,
  DailyRollingFileAppender,
  FileAppender,
  NullAppender,
  RewriteAppender,
  RollingFileAppender,
} from "@tacet/node";
import { EasyloggingFileAppender } from "../easylogging/file-appender.js";
import { shown } from "../values.js";
import type { ClassInfo, Options } from "./class-info.js";

/** Files say 99999 and the like to mean "all", which is more than RollingFileAppender takes. */
const MOST_BACKUPS = 10_000;

/** Folds the options of log4j's WriterAppender into ours. */
function adaptWriter(options: Options, warn: (message: string) => void): void {
  const { immediateFlush, encoding } = options;
  if (immediateFlush === false) options.buffered = true;
  if (encoding && !/^(utf-?8|(us-)?ascii)$/i.test(String(encoding))) {
    warn(`the encoding ${shown(encoding)} is ignored: lines are written as UTF-8.`);
  }
  if (!options.buffered) delete options.bufferSize;
  delete options.immediateFlush;
  delete options.encoding;
}

function adaptRolling(options: Options, warn: (message: string) => void): void {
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
      "MaxFileSize is ignored, since the FileNamePattern has no %i by which to number the files.",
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
  const writer = {
    buffered: ["boolean", "BufferedIO"],
    bufferSize: ["size"],
    flushInterval: ["number"],
    blocking: ["boolean"],
    maxBacklog: ["size"],
    immediateFlush: ["boolean"],
    encoding: ["string"],
  } as const;
  const file = {
    path: ["string", "File", "FileName"],
    append: ["boolean"],
    mode: ["mode"],
    ...writer,
  } as const;
  const rolling = {
    ...file,
    maxHistory: ["number"],
    timeZone: ["string"],
    shared: ["boolean"],
  } as const;
  const onFile = {
    takes: ["layout"],
    ignored: ["CreateIntermediateDirectories"],
    adapt: adaptWriter,
  } as const;
  const target = {
    "System.out": "stdout",
    "System.err": "stderr",
    stdout: "stdout",
    stderr: "stderr",
  };
  return [
    {
      name: "ConsoleAppender",
      options: { target: [target], color: ["boolean"], ...writer },
      ignored: ["Follow"],
      takes: ["layout"],
      adapt: adaptWriter,
      create: (options) => new ConsoleAppender(options),
    },
    {
      name: "FileAppender",
      ...onFile,
      options: file,
      create: (options) => new FileAppender(options),
    },
    {
      name: "RollingFileAppender",
      aliases: ["MultiprocessRollingFileAppender"],
      ...onFile,
      options: {
        ...rolling,
        maxFileSize: ["size", "MaximumFileSize"],
        maxBackupIndex: ["number", "MaximumBackupIndex"],
        fileNamePattern: ["string"],
        minIndex: ["number"],
        maxIndex: ["number"],
      },
      takes: ["layout", "policies"],
      adapt: adaptRolling,
      create: (options) => new RollingFileAppender(options),
    },
    {
      name: "DailyRollingFileAppender",
      ...onFile,
      options: { ...rolling, datePattern: ["string"] },
      create: (options) => new DailyRollingFileAppender(options),
    },
    {
      name: "EasyloggingFileAppender",
      options: { path: file.path, maxFileSize: ["size"], flushThreshold: ["number"] },
      takes: ["layout"],
      create: (options) => new EasyloggingFileAppender(options),
    },
    {
      name: "AsyncAppender",
      options: { bufferSize: ["number"], blocking: ["boolean"] },
      ignored: ["LocationInfo"],
      takes: ["appenders"],
      create: (options) => new AsyncAppender(options),
    },
    {
      name: "RewriteAppender",
      options: { properties: ["any"] },
      takes: ["appenders", "policies"],
      create: (options) => new RewriteAppender(options),
    },
    { name: "NullAppender", options: {}, create: (options) => new NullAppender(options) },
  ];
}

export function policyClasses(): ClassInfo[] {
  const rolling = {
    fileNamePattern: ["string"],
    path: ["string", "ActiveFileName", "ActiveFile"],
  } as const;
  const ignored = ["CreateIntermediateDirectories", "ThrowIOExceptionOnForkFailure"];
  return [
    {
      name: "FixedWindowRollingPolicy",
      options: { ...rolling, minIndex: ["number"], maxIndex: ["number"] },
      ignored,
      adapt: (options) =>
        void (options.maxIndex = Math.max(
          Number(options.maxIndex ?? 7),
          Number(options.minIndex ?? 1),
        )),
    },
    { name: "TimeBasedRollingPolicy", options: { ...rolling, maxHistory: ["number"] }, ignored },
    { name: "SizeBasedTriggeringPolicy", options: { maxFileSize: ["size"] } },
    { name: "PropertyRewritePolicy", options: { properties: ["any"] } },
  ];
}
