export { frameSource, MARKER, quoteName } from "./encoder.js";
export { createUnit, type Entry, type Field, type Part, type Slot, type Unit } from "./unit.js";
export { serializeTable } from "./write-table.js";
