import { type MappedCode, withEdits } from "../code.js";
import { toEs5 } from "../lower/to-es5.js";
import { beyondEs5, findUnsupported } from "../lower/unsupported.js";
import { type MinifierOptions, minify } from "../minify.js";
import type { Backend } from "../target.js";
import { mendForEs5 } from "./mends.js";

const MINIFIER: MinifierOptions = {
  ecma: 5,
  toplevel: true,
  // MuJS refuses an expression that is 100 deep, as a long list with commas is.
  compress: { sequences: 16 },
  format: { comments: false },
};

/** An ES5 engine shares its globals with other scripts, and a module's code expects strict mode. */
const enclosed = (bundle: MappedCode): MappedCode =>
  withEdits(bundle, (text) => text.prepend(`(function () { "use strict";\n`).append("\n})();"));

export const backend: Backend = {
  check: (code) => findUnsupported(code, beyondEs5),
  lower: (bundle) => toEs5(bundle),
  async finish(bundle, options) {
    const whole = enclosed(bundle);
    return mendForEs5(options.minify ? await minify(whole, MINIFIER) : whole);
  },
};
