export {
  registerAppender,
  type RegisteredAppenderOptions,
  registerFilter,
  registerLayout,
} from "./classes/user-classes.js";
export {
  configureFromFile,
  type ConfigureFromFileOptions,
  configureFromString,
  type ConfigureFromStringOptions,
  type LoadedConfiguration,
} from "./configure-from.js";
export { registerFormatSpecifier } from "./easylogging/custom-specifiers.js";
export { EasyloggingLayout, type EasyloggingLayoutOptions } from "./easylogging/layout.js";
export { ConfigurationError, type ConfigurationWarning } from "./errors.js";
export type { ConfigurationFormat } from "./read.js";
