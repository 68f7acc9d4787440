import { minify } from "./minify.js";
import type { Backend } from "./target.js";

/** For engines that run today's JavaScript as it is. */
export const backend: Backend = {
  check: () => [],
  lower: (bundle) => bundle,
  minify: (bundle) => minify(bundle, { module: true, ecma: 2020 }),
};
