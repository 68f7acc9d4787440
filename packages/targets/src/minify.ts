import { minify as terser, type CompressOptions, type MinifyOptions } from "terser";
import type { MappedCode } from "./code.js";

export interface MinifierOptions extends MinifyOptions {
  compress?: CompressOptions;
}

/** Runs terser with a target's options, over those that every target has. */
export async function minify(given: MappedCode, options: MinifierOptions): Promise<MappedCode> {
  // `pure_getters` would drop the getters that a statement which is off has left behind.
  const compress = { passes: 3, pure_getters: false, pure_funcs: ["tacet$keep"] };
  // Terser writes to the options that it is given.
  const own = structuredClone(options);
  const { code = "", map } = await terser(given.code, {
    ...own,
    compress: { ...compress, ...own.compress },
    sourceMap: given.maps.length > 0,
  });
  return { code, maps: map ? [map as string, ...given.maps] : [] };
}
