// The option tables of this package's classes, for the readers of configuration files.
export { appenderOptions } from "./appenders/appender.js";
export { asyncAppenderOptions } from "./appenders/async.js";
export { consoleAppenderOptions } from "./appenders/console.js";
export { fileAppenderOptions } from "./appenders/file.js";
export {
  dailyRollingFileAppenderOptions,
  rollingFileAppenderOptions,
} from "./appenders/rolling-file.js";
export { rewriteAppenderOptions } from "./appenders/simple.js";
export {
  andFilterOptions,
  expressionFilterOptions,
  levelMatchFilterOptions,
  levelRangeFilterOptions,
  locationInfoFilterOptions,
  loggerMatchFilterOptions,
  mapFilterOptions,
  propertyFilterOptions,
  stringMatchFilterOptions,
} from "./filters/matching.js";
export { fmtLayoutOptions } from "./layouts/fmt.js";
export { jsonLayoutOptions } from "./layouts/json.js";
export { htmlLayoutOptions, xmlLayoutOptions } from "./layouts/markup.js";
export { patternLayoutOptions, ttccLayoutOptions } from "./layouts/pattern.js";
export { prettyLayoutOptions } from "./layouts/pretty.js";
