import { toEs5 } from "../lower/to-es5.js";
import { findUnsupported } from "../lower/unsupported.js";
import { type MinifierOptions, minify } from "../minify.js";
import type { Backend } from "../target.js";
import { hideBytes, mendForEspruino } from "./mends.js";
import { beyondEspruino } from "./unsupported.js";

/** Globals that are as short as a mangled name: `E`, a Bangle's screen, and the pins. */
const FIRMWARE_NAMES = [
  "E",
  "g",
  ...[..."ABCDEFGH"].flatMap((port) => [..."0123456789"].map((pin) => port + pin)),
];

const MINIFIER: MinifierOptions = {
  ecma: 5,
  toplevel: true,
  // Espruino hoists nothing, and its console holds a whole statement in RAM before it runs it.
  // A constant on the left of a comparison may start a statement, where it would need brackets.
  compress: { hoist_funs: true, inline: 1, sequences: 8, lhs_constants: false },
  mangle: { reserved: FIRMWARE_NAMES },
  format: { comments: false, max_line_len: 400 },
};

export const backend: Backend = {
  check: (code) => findUnsupported(code, beyondEspruino),
  lower: (bundle) => toEs5(hideBytes(bundle)),
  minify: async (bundle) => mendForEspruino(await minify(hideBytes(bundle), MINIFIER)),
};
