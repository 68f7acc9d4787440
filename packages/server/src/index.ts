export * from "@tacet/config/public";
export * from "@tacet/node/public";
export * from "@tacet/transports/public";
// These take the place of the ones of the same names above.
export {
  dispatch,
  getLogger,
  getLoggers,
  getThreshold,
  hasLogger,
  installCrashHandler,
  LoggerOutput,
  redirectEmit,
  setThreshold,
} from "./first-use.js";
