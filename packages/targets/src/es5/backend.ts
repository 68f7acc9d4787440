import { type MappedCode, withEdits } from "../code.js";
import { toEs5 } from "../lower/to-es5.js";
import { beyondEs5, findUnsupported } from "../lower/unsupported.js";
import { type MinifierOptions, minify } from "../minify.js";
import type { Backend } from "../target.js";
import { mendForDuktape } from "./duktape.js";

const MINIFIER: MinifierOptions = { ecma: 5, toplevel: true, format: { comments: false } };

/** An ES5 engine shares its globals with other scripts, and a module's code expects strict mode. */
const enclosed = (bundle: MappedCode): MappedCode =>
  withEdits(bundle, (text) => text.prepend(`(function () { "use strict";\n`).append("\n})();"));

export const backend: Backend = {
  check: (code) => findUnsupported(code, beyondEs5),
  lower: toEs5,
  minify: async (bundle) => mendForDuktape(await minify(enclosed(bundle), MINIFIER)),
};
