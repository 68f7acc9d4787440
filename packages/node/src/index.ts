export * from "./public.js";
export { ownOptions } from "./appenders/appender.js";
export { wantsColor } from "./appenders/color.js";
export { droppedEvent } from "./appenders/dropped.js";
export { lineCount } from "./appenders/failure-reports.js";
export { createEvent, isTime } from "./create-event.js";
export { isErrorData, isFields, property, setField } from "./event.js";
export type { FilterLike } from "./filters/filter.js";
export { DAY_NAMES, MONTH_NAMES } from "./layouts/calendar-names.js";
export { checkLayout } from "./layouts/layout.js";
export { dataText, lineText, loggerName, stackLines } from "./layouts/text.js";
export { levelName, levelNames, severityName, severityNamed, severityOf } from "./levels.js";
export {
  checkOptions,
  type Option,
  type OptionTable,
  type ValueOption,
  type ValueType,
} from "./option-table.js";
export * from "./option-tables.js";
export { bytes, checkKeys, flag, integer, parseSize, type Size, text } from "./options.js";
export { origin } from "./origin.js";
export { reasonOf, report, toError } from "./report.js";
export { setDefaultConfigurator } from "./loggers/configure.js";
export { holdsLines, unwatchEnding, watchEnding } from "./process/ending.js";
export { lookForSignal } from "./process/signals.js";
export { type Holder, processState, rescueAll } from "./process/state.js";
export { setSink } from "@tacet/core/shared";
export { sleep } from "./system.js";
export { makePolicy } from "./values/policy.js";
