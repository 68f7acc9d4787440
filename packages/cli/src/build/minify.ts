import { KEEP, type Script, type SourceMap, type Target } from "@tacet/compiler";
import { minify as terser, type MinifyOptions } from "terser";

/** Globals of Espruino's that are as short as a mangled name: `E`, a Bangle's screen, and the pins. */
const FIRMWARE_NAMES = [
  "E",
  "g",
  ...[..."ABCDEFGH"].flatMap((port) => [..."0123456789"].map((pin) => port + pin)),
];

// `pure_getters` would drop the getters that a statement which is off has left behind.
const COMPRESS = { passes: 3, pure_getters: false, pure_funcs: [KEEP] };

// The option tables are made anew for each call, since terser writes to them.
const OPTIONS: Record<Target, () => MinifyOptions> = {
  node: () => ({ module: true, ecma: 2020, compress: { ...COMPRESS } }),
  browser: () => OPTIONS.node(),
  es5: () => ({ ecma: 5, toplevel: true, compress: { ...COMPRESS }, format: { comments: false } }),
  espruino: () => ({
    ecma: 5,
    toplevel: true,
    // Espruino hoists nothing, and its console holds a whole statement in RAM before it runs it.
    // A constant on the left of a comparison may start a statement, where it would need brackets.
    compress: { ...COMPRESS, hoist_funs: true, inline: 1, sequences: 8, lhs_constants: false },
    mangle: { reserved: FIRMWARE_NAMES },
    format: { comments: false, max_line_len: 400 },
  }),
};

/** An ES5 engine shares its globals with other scripts, and a module's code expects strict mode. */
function enclosed({ code, maps }: Script): Script {
  const [last, ...earlier] = maps;
  const map = typeof last === "string" ? (JSON.parse(last) as SourceMap) : last;
  // Everything moves down by one line.
  return {
    code: `(function () { "use strict";\n${code}\n})();`,
    maps: map ? [{ ...map, mappings: `;${map.mappings}` }, ...earlier] : [],
  };
}

export async function minify(given: Script, target: Target): Promise<Script> {
  const script = target === "es5" ? enclosed(given) : given;
  const { code = "", map } = await terser(script.code, {
    ...OPTIONS[target](),
    sourceMap: script.maps.length > 0,
  });
  return { code, maps: map ? [map as string, ...script.maps] : [] };
}
