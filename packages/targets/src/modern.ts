// For engines that run today's JavaScript as it is.
import { withNamesFixed } from "./function-names.js";
import { type MinifierOptions, minify } from "./minify.js";
import type { Backend } from "./target.js";

const MINIFIER: MinifierOptions = { module: true, ecma: 2020 };

export const smallest: Backend = {
  check: () => [],
  lower: (bundle) => bundle,
  finish: async (bundle, options) => (options.minify ? minify(bundle, MINIFIER) : bundle),
};

/** On a server, names show in errors, stacks and log lines, and bytes matter little. */
export const keepingNames: Backend = {
  ...smallest,
  async finish(bundle, options) {
    const names = [...options.functionNames];
    const named = withNamesFixed(bundle, options.functionNames, options.minify);
    if (!options.minify) return named;
    const kept = new RegExp(`^(?:${names.join("|").replaceAll("$", "\\$")})$`);
    const mangle = { reserved: names };
    // It would move a function that has one caller into that, where each call makes a closure.
    const compress = { reduce_funcs: false };
    const keep = { keep_fnames: kept, keep_classnames: kept };
    return minify(named, { ...MINIFIER, ...keep, mangle, compress });
  },
};
