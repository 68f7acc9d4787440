export * from "./decode.js";
export { ERASE_PROMPT } from "./decoder.js";
export { frameSource, MARKER } from "./encoder.js";
export { MAX_TABLE_LENGTH } from "./read-table.js";
export { escapeForMessage, safeJson, withoutColors } from "./terminal.js";
export {
  createUnit,
  type Entry,
  type EntryField,
  type EntryPart,
  SEAL_VERSION,
  type SentAs,
  type Unit,
  type ValueSlot,
} from "./unit.js";
export { serializeTable } from "./write-table.js";
