import type { MappedCode } from "../code.js";
import { toEs5 } from "../lower/to-es5.js";
import { findUnsupported } from "../lower/unsupported.js";
import { type MinifierOptions, minify, reprint } from "../minify.js";
import type { Backend } from "../target.js";
import { withLabelsInOrder } from "./case-labels.js";
import { enclosed, globalsOf, withoutExports } from "./globals.js";
import { hideBytes, mendForEspruino } from "./mends.js";
import { FIRMWARE_NAMES, privateNames } from "./names.js";
import { inPieces, largestStatement, SMALL_PIECE } from "./pieces.js";
import { beyondEspruino } from "./unsupported.js";

/** Espruino hoists nothing, and reads directives such as `"ram"` that mean nothing elsewhere. */
const NEEDED = { hoist_funs: true, directives: false };

const MINIFIER = {
  ecma: 5,
  toplevel: true,
  // A constant on the left of a comparison may start a statement, where it would need brackets.
  compress: { ...NEEDED, inline: 1, sequences: 8, lhs_constants: false },
  mangle: { reserved: FIRMWARE_NAMES },
  format: { comments: false, max_line_len: 400 },
} satisfies MinifierOptions;

/** Each of these lets terser make one statement out of many. */
const STATEMENTS_APART = {
  sequences: false,
  join_vars: false,
  reduce_vars: false,
  collapse_vars: false,
};

const READABLE: MinifierOptions = {
  ecma: 5,
  compress: { ...NEEDED, defaults: false, passes: 1 },
  mangle: false,
  format: { beautify: true, braces: true, comments: false, indent_level: 2 },
};

/**
 * Minifies as far as is possible without making a statement much larger than any that was written.
 */
async function compressed(given: MappedCode, isMinified: boolean): Promise<MappedCode> {
  const bundle = hideBytes(given);
  if (!isMinified) return minify(bundle, READABLE);
  const smallest = await minify(bundle, MINIFIER);
  const largest = largestStatement(smallest.code);
  if (largest <= SMALL_PIECE) return smallest;
  const compress = { ...MINIFIER.compress, ...STATEMENTS_APART };
  const apart = await minify(bundle, { ...MINIFIER, compress });
  return largest <= 1.25 * largestStatement(apart.code) ? smallest : apart;
}

/** Gives each global a name from `names`. Unminified, that goes after the name that it has. */
function withGlobalsNamed(
  bundle: MappedCode,
  names: Iterator<string, never>,
  isMinified: boolean,
): Promise<MappedCode> {
  const globals = globalsOf(bundle.code);
  const chosen = globals.map((name) => [`$${name}`, (isMinified ? "" : name) + names.next().value]);
  const words = new Set(bundle.code.match(/[\w$]+/g));
  for (const name of globals) words.delete(name);
  return reprint(bundle, {
    ecma: 5,
    mangle: { toplevel: true, reserved: isMinified ? FIRMWARE_NAMES : [...words] },
    nameCache: { vars: { props: Object.fromEntries(chosen) } },
    format: isMinified ? MINIFIER.format : READABLE.format,
  });
}

const lower = (bundle: MappedCode): MappedCode => withLabelsInOrder(toEs5(hideBytes(bundle)));

export const backend: Backend = {
  check: (code) => findUnsupported(code, beyondEspruino),
  lower,
  async finish(given, options) {
    const bundle = await compressed(given, options.minify);
    if (!globalsOf(bundle.code).length) return inPieces(mendForEspruino(bundle));
    if (bundle.code.length <= SMALL_PIECE) return mendForEspruino(enclosed(bundle));
    const named = await withGlobalsNamed(bundle, privateNames(bundle.code), options.minify);
    return inPieces(mendForEspruino(named));
  },
};

/** What a script imports, ready but for the names of its globals. */
export interface Library {
  readonly code: string;
  named(
    names: Iterator<string, never>,
  ): Promise<{ code: MappedCode; exports: Map<string, string> }>;
}

export async function toLibrary(given: MappedCode, isMinified: boolean): Promise<Library> {
  const bundle = await compressed(lower(given), isMinified);
  return {
    code: bundle.code,
    async named(names) {
      const { code, exports } = withoutExports(await withGlobalsNamed(bundle, names, isMinified));
      return { code: inPieces(mendForEspruino(code)), exports };
    },
  };
}

/**
 * Lowers a statement of a script. It comes last in the result, after the support code that it
 * calls.
 */
export async function lowerApart(code: string): Promise<string> {
  const lowered = toEs5(hideBytes({ code, maps: [] }), true);
  const compress = { ...MINIFIER.compress, join_vars: false, sequences: false };
  const minified = await minify(hideBytes(lowered), { ...MINIFIER, toplevel: false, compress });
  return mendForEspruino(minified).code;
}
