export {
  Appender,
  type AppenderOptions,
  type ErrorHandler,
  OnlyOnceErrorHandler,
} from "./appenders/appender.js";
export { FallbackErrorHandler } from "./appenders/error-handlers.js";
export type { Data, ErrorData, Fields, LogEvent, SourceLocation } from "./event.js";
export type { Decision, Filter } from "./filters/filter.js";
export {
  AndFilter,
  type AndFilterOptions,
  DenyAllFilter,
  ExpressionFilter,
  type ExpressionFilterOptions,
  LevelMatchFilter,
  type LevelMatchFilterOptions,
  LevelRangeFilter,
  type LevelRangeFilterOptions,
  LocationInfoFilter,
  type LocationInfoFilterOptions,
  LoggerMatchFilter,
  type LoggerMatchFilterOptions,
  MapFilter,
  type MapFilterOptions,
  PropertyFilter,
  type PropertyFilterOptions,
  StringMatchFilter,
  type StringMatchFilterOptions,
} from "./filters/matching.js";
export type { Layout } from "./layouts/layout.js";
export { escapeText } from "./escape.js";
export { messageText, stackText } from "./layouts/text.js";
export type { LevelSetting } from "./levels.js";
export { AsyncAppender, type AsyncAppenderOptions } from "./appenders/async.js";
export { ConsoleAppender, type ConsoleAppenderOptions } from "./appenders/console.js";
export { FileAppender, type FileAppenderOptions, reopenFiles } from "./appenders/file.js";
export {
  DailyRollingFileAppender,
  type DailyRollingFileAppenderOptions,
  RollingFileAppender,
  type RollingFileAppenderOptions,
} from "./appenders/rolling-file.js";
export {
  CallbackAppender,
  type CallbackAppenderOptions,
  NullAppender,
  RewriteAppender,
  type RewriteAppenderOptions,
} from "./appenders/simple.js";
export { StreamAppender, type StreamAppenderOptions } from "./appenders/stream.js";
export type { ChildOptions } from "./loggers/child.js";
export { MDC, NDC } from "./context/context.js";
export { type CrashHandlerOptions, installCrashHandler } from "./process/crash.js";
export type { LogEventInit } from "./create-event.js";
export {
  type Configuration,
  configure,
  getThreshold,
  type LoggerOptions,
  onChange,
  resetConfiguration,
  setThreshold,
  shutdown,
} from "./loggers/configure.js";
export { dispatch, getLogger, getLoggers, hasLogger } from "./loggers/hierarchy.js";
export { dateFormat } from "./layouts/date.js";
export { FMTLayout, type FMTLayoutOptions } from "./layouts/fmt.js";
export { JsonLayout, type JsonLayoutOptions } from "./layouts/json.js";
export {
  HTMLLayout,
  type HTMLLayoutOptions,
  XMLLayout,
  type XMLLayoutOptions,
} from "./layouts/markup.js";
export {
  PatternLayout,
  type PatternLayoutOptions,
  SimpleLayout,
  TTCCLayout,
  type TTCCLayoutOptions,
} from "./layouts/pattern.js";
export type { Conversion } from "./layouts/pattern-syntax.js";
export { PrettyLayout, type PrettyLayoutOptions } from "./layouts/pretty.js";
export type { LoggerEmit } from "./loggers/logger-emit.js";
export { LoggerOutput } from "./loggers/logger-output.js";
export { type Change, Logger } from "./loggers/logger.js";
export { flush } from "./appenders/opening.js";
export type { Renderer, Serializers } from "./values/policy.js";
export type { Redact } from "./values/redaction.js";
export { readVerbosityFlags } from "./loggers/verbosity-flags.js";
