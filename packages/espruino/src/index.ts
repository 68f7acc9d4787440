// `tacet/espruino`: the outputs that need Espruino's own API.
export { FlashLog, type FlashLogOptions, type FlashLogOutput } from "./flash-log.js";
export {
  type Port,
  type QueuedOutput,
  SerialOutput,
  type SerialOutputOptions,
} from "./serial-output.js";
