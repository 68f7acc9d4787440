export * from "./decode.js";
export { ERASE_PROMPT } from "./decoder.js";
export { frameSource, MARKER } from "./encoder.js";
export { MAX_TABLE_LENGTH } from "./read-table.js";
export { harmless, safeJson, withoutColors } from "./terminal.js";
export {
  createUnit,
  type Entry,
  type Field,
  type Part,
  SEAL_VERSION,
  type SentAs,
  type Slot,
  type Unit,
} from "./unit.js";
export { serializeTable } from "./write-table.js";
