// The compiler as `tacet/register` uses it, in the thread of Node's hooks and in the main one
// alike.
import { writeSync } from "node:fs";
import { pathToFileURL } from "node:url";
import {
  formatProblem,
  isTacetSpecifier,
  isTypeScript,
  mayLog,
  type Options,
  ownModule,
  slashes,
} from "@tacet/compiler/light";
import { briefly } from "./brief-errors.js";
import { Driver } from "./driver.js";
import { withInlineMap } from "./inline-map.js";
import type { ModuleKind } from "./module-kinds.js";

const isSet = (value: string | undefined): boolean => !!value && !/^(0|false)$/.test(value);

/**
 * The options come from the environment, since `--import` takes no arguments. The compiler reads
 * `TACET_LEVEL` by itself.
 */
function optionsFromEnvironment(): Options {
  const { env } = process;
  return {
    disable: env.TACET_DISABLE,
    enable: env.TACET_ENABLE,
    sink: env.TACET_SINK || undefined,
    strict: isSet(env.TACET_STRICT),
    console: isSet(env.TACET_CONSOLE),
    maxVerbosity: env.TACET_MAX_VERBOSITY ? Number(env.TACET_MAX_VERBOSITY) : undefined,
  };
}

// Made at once, since the program may go on to change its directory or its environment.
const driver = new Driver(optionsFromEnvironment(), { unbundled: true, javascript: true });

export const compilesConsole = !!driver.options.console;

let namesChecked = false;

/** The code for Node to run, or undefined if the file will do as it is. */
export function codeFor(file: string, module: "esm" | "commonjs"): string | undefined {
  if (!mayLog(file) && !isTypeScript(file)) return undefined;
  const path = slashes(file);
  const { code, map, changed, notes } = briefly(() => {
    const result = driver.compileNow(path, { erase: "always", module, lower: false });
    // The first file brings in all that it imports, which is the program.
    if (!namesChecked && !path.includes("/node_modules/")) {
      namesChecked = true;
      driver.compiler.checkNames([path]);
    }
    return result;
  });
  // What the hooks' thread writes through `console` is lost if the program ends first.
  for (const note of notes) writeSync(2, `${formatProblem(note)}\n`);
  if (!changed) return undefined;
  return withInlineMap({ code, map: map && { ...map, sources: [pathToFileURL(file).href] } });
}

export const moduleKindOf = (file: string): ModuleKind =>
  briefly(() => driver.compiler.moduleKindOf(slashes(file)));

/** The file that TypeScript takes a specifier to mean, or the compiler's own runtime. */
export function fileFor(specifier: string, importer: string): string | undefined {
  if (isTacetSpecifier(specifier)) return ownModule(specifier);
  return briefly(() => driver.compiler.resolve(specifier, importer));
}

/** As for TypeScript, `./a.js` means the user's `a.ts` even where an old `a.js` lies beside it. */
export function sourceFor(specifier: string, importer: string | undefined): string | undefined {
  if (!importer || !isTypeScript(importer)) return undefined;
  if (/^\w+:/.test(specifier) || isTacetSpecifier(specifier)) return undefined;
  const found = fileFor(specifier, importer);
  const isOwn = found && isTypeScript(found) && !slashes(found).includes("/node_modules/");
  return isOwn ? found : undefined;
}
