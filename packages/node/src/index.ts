export * from "./public.js";
export { APPENDER_KEYS, checkAppenders } from "./appenders/appender.js";
export { isErrorData, isFields, property, setField } from "./event.js";
export { checkLayout } from "./layouts/layout.js";
export { dataText, fieldsText, loggerName, stackLines } from "./layouts/text.js";
export { levelName, settingName, severityName, severityNamed, severityOf } from "./levels.js";
export { bytes, checkKeys, integer } from "./options.js";
export { origin } from "./origin.js";
export { report, toError } from "./report.js";
