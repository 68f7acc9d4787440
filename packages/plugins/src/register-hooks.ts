import { writeSync } from "node:fs";
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  BuildError,
  formatProblem,
  type JavaScript,
  type Options,
  ownModule,
} from "@tacet/compiler";
import { slashes } from "@tacet/compiler/diagnostics";
import { Driver, isTypeScript, type Result } from "./driver.js";
import { hasModuleSyntax, toCommonJs, withInlineMap } from "./retarget.js";

/** `--import` takes no arguments. The compiler reads `TACET_LEVEL` by itself. */
function optionsFromEnvironment(): Options {
  const { TACET_DISABLE, TACET_ENABLE, TACET_SINK, TACET_STRICT, TACET_MAX_VERBOSITY } =
    process.env;
  return {
    disable: TACET_DISABLE,
    enable: TACET_ENABLE,
    sink: TACET_SINK || undefined,
    strict: !!TACET_STRICT && !/^(0|false)$/.test(TACET_STRICT),
    maxVerbosity: TACET_MAX_VERBOSITY ? Number(TACET_MAX_VERBOSITY) : undefined,
  };
}

let created: Driver | undefined;
const driver = (): Driver =>
  (created ??= new Driver(optionsFromEnvironment(), { unbundled: true, javascript: true }));

/** Node prints an error that ends the program with its stack and its properties, which would bury the message. */
function briefly<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    throw Object.assign(new Error(error.message), { stack: error.message });
  }
}

let namesChecked = false;

function compile(file: string): Result | undefined {
  return briefly(() => {
    const { compiler } = driver();
    if (!compiler.handles(file) && !isTypeScript(file)) return undefined;
    const path = slashes(file);
    const result = driver().resultFor(path, { erase: "always", lower: false });
    // The first file brings in all that it imports, which is the program.
    if (!namesChecked && !path.includes("/node_modules/")) {
      namesChecked = true;
      compiler.checkNames([path]);
    }
    return result.changed ? result : undefined;
  });
}

function publish(result: Result, { code, map }: JavaScript, file: string): string {
  // What the hooks' thread writes through `console` is lost if the program ends first.
  for (const note of result.notes) writeSync(2, `${formatProblem(note)}\n`);
  return withInlineMap({ code, map: map && { ...map, sources: [pathToFileURL(file).href] } });
}

/** The file that TypeScript takes a specifier to mean, or the compiler's own runtime. */
export function fileFor(specifier: string, importer: string): string | undefined {
  return briefly(() => ownModule(specifier) ?? driver().compiler.resolve(specifier, importer));
}

/** The code for `require` to run, or undefined if the file will do as it is. */
export function commonJsFor(file: string): string | undefined {
  const result = compile(file);
  return (
    result && publish(result, hasModuleSyntax(result.code) ? toCommonJs(result) : result, file)
  );
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  const importer = context.parentURL?.startsWith("file:")
    ? fileURLToPath(context.parentURL)
    : undefined;
  // As for TypeScript, `./a.js` means `a.ts` even where an old `a.js` lies beside it.
  const source =
    importer && isTypeScript(importer) && !/^\w+:/.test(specifier) && !specifier.startsWith("tacet")
      ? fileFor(specifier, importer)
      : undefined;
  if (source && isTypeScript(source) && !slashes(source).includes("/node_modules/"))
    return { url: pathToFileURL(source).href, shortCircuit: true };
  try {
    return await next(specifier, context);
  } catch (error) {
    const found = importer && fileFor(specifier, importer);
    if (!found) throw error;
    return { url: pathToFileURL(found).href, shortCircuit: true };
  }
};

export const load: LoadHook = async (url, context, next) => {
  const file = url.startsWith("file:") ? fileURLToPath(url) : "";
  // A tsconfig with resolveJsonModule lets a file leave the attribute out.
  if (file.endsWith(".json")) return next(url, { ...context, importAttributes: { type: "json" } });
  if (!/\.([cm]?tsx?|jsx)$/.test(file)) {
    const loaded = await next(url, context);
    const result = file && loaded.format === "module" ? compile(file) : undefined;
    return result ? { ...loaded, source: publish(result, result, file) } : loaded;
  }
  const result = compile(file);
  if (!result) return next(url, context);
  // With no source, Node hands the file to `require`.
  const usesRequire = /\brequire\(|\bmodule\.exports\b|\bexports\.\w+ =|\b__(dir|file)name\b/.test(
    result.code,
  );
  const isCommonJs =
    usesRequire &&
    (file.endsWith(".cts") || (!file.endsWith(".mts") && !hasModuleSyntax(result.code)));
  return isCommonJs
    ? { format: "commonjs", shortCircuit: true }
    : { format: "module", source: publish(result, result, file), shortCircuit: true };
};
