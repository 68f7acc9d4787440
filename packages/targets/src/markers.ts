// Calls of functions that do not exist. A bundler and a minifier must take them for effects, so
// code that is wrapped in one stays. They come off again once those tools have run.
import { type MappedCode, replaced } from "./code.js";

const END = ",tacet$end)";

/** Around an expression that rollup must not drop. */
export const FOR_BUNDLER = ["tacet$effect(", END] as const;

/** Around an expression that terser must not drop either. */
export const FOR_MINIFIER = ["tacet$evaluate(", ",tacet$evaluated)"] as const;

/** An expression that has an effect and reads these variables. Nothing is left of it afterwards. */
export const mention = (names: readonly string[]): string => `tacet$mention(${names})`;

export const withoutBundlerMarkers = (bundle: MappedCode): MappedCode =>
  replaced(bundle, /tacet\$effect\(|,\s*tacet\$end\)|tacet\$mention\([^)]*\)/g, "");

/** For a build that is not minified. */
export const withoutMinifierMarkers = (bundle: MappedCode): MappedCode =>
  replaced(bundle, /tacet\$evaluate\(|,\s*tacet\$evaluated\)/g, "");

/** After the minifier, which may have moved the expression to where it needs its brackets. */
export const withBracketsForMarkers = (bundle: MappedCode): MappedCode =>
  replaced(bundle, /tacet\$evaluate(?=\()|,\s*tacet\$evaluated(?=\s*\))/g, "");
