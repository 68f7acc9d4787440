// `tacet/decode`. It needs nothing but ES2022 and TextDecoder, so it runs in a browser too.
export { Decoder } from "./decoder.js";
export type { Decoded, DecodedProblem, DecodedRecord, DecodedText, Value } from "./items.js";
export { parseTable, type Table, TableError } from "./read-table.js";
