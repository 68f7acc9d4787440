export { Appender, type AppenderOptions } from "./appenders/appender.js";
export { type ErrorHandler, FallbackErrorHandler, OnlyOnceErrorHandler } from "./appenders/error-handlers.js";
export type { Data, ErrorData, Fields, LogEvent, SourceLocation } from "./event.js";
export type { Decision, Filter, FilterLike } from "./filters/filter.js";
export {
  AndFilter, type AndFilterOptions, DenyAllFilter, ExpressionFilter, type ExpressionFilterOptions, LevelMatchFilter,
  type LevelMatchFilterOptions, LevelRangeFilter, type LevelRangeFilterOptions, LocationInfoFilter, type LocationInfoFilterOptions,
  LoggerMatchFilter, type LoggerMatchFilterOptions, MapFilter, type MapFilterOptions, PropertyFilter, type PropertyFilterOptions,
  StringMatchFilter, type StringMatchFilterOptions,
} from "./filters/matching.js";
export type { Layout } from "./layouts/layout.js";
export { escapeText, messageText, stackText } from "./layouts/text.js";
export type { LevelName, LevelSetting } from "./levels.js";
export type { Size } from "./options.js";
