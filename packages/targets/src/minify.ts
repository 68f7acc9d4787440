import { type CompressOptions, type MinifyOptions, minify as terser } from "terser";
import type { MappedCode } from "./code.js";
import { withBracketsForMarkers } from "./markers.js";
import { keepCallsWithPatterns } from "./terser/calls.js";
import { keepSumsInOrder } from "./terser/sums.js";

export interface MinifierOptions extends MinifyOptions {
  compress?: CompressOptions;
}

let isPatched = false;

function patchTerser(): void {
  if (isPatched) return;
  isPatched = true;
  keepSumsInOrder();
  keepCallsWithPatterns();
}

/** Runs terser with just these options. */
export async function reprint(given: MappedCode, options: MinifyOptions): Promise<MappedCode> {
  patchTerser();
  // Terser writes to the options that it is given.
  const { code = "", map } = await terser(given.code, {
    compress: false,
    mangle: false,
    ...structuredClone(options),
    sourceMap: given.maps.length > 0,
  });
  return { code, maps: map ? [map as string, ...given.maps] : [] };
}

/** Runs terser with a target's options, over those that every target has. */
export async function minify(given: MappedCode, options: MinifierOptions): Promise<MappedCode> {
  // `pure_getters` would drop a read that runs a getter.
  const compress = { passes: 3, pure_getters: false, ...options.compress };
  const minified = await reprint(given, { mangle: true, ...options, compress });
  const bare = withBracketsForMarkers(minified);
  if (bare.code.includes("tacet$evaluate")) throw new TypeError("a marker is left in the bundle");
  if (bare === minified) return minified;
  // Printing it once more drops the brackets that are not needed.
  return reprint(bare, { ecma: options.ecma, module: options.module, format: options.format });
}
