// Builds an entry as a script: a file that shares the global scope, as most Espruino firmware does.
// This file does not import the compiler, so a script with no log statements builds quickly.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, resolve } from "node:path";
import { BuildError, isPlainJavaScript, isTypeScript, type Problem } from "@tacet/compiler/light";
import {
  decodeBytes,
  encodeBytes,
  isTacet,
  type MappedCode,
  type Target,
  targetNamed,
} from "@tacet/targets";
import { unchanged } from "@tacet/targets/syntax";
import { listOf } from "../list-flags.js";
import { findEntry } from "./entry.js";
import { finalMap } from "./final-map.js";
import { type BuildOptions, type BuildResult, keptByUser } from "./options.js";
import { describeUnsupported, placeInSource } from "./places.js";

export interface ScriptEntry {
  readonly path: string;
  readonly text: string;
  /** Whether it has anything for the compiler or the bundler to do. */
  readonly needsCompiler: boolean;
  /**
   * Whether it imports or requires something that must be bundled. Such a script has never run on
   * the interpreter as it is, so it may rely on hoisting, which the build then provides.
   */
  readonly needsBuild: boolean;
}

/** Whether a `require` in a script means one of the project's files or packages. */
function isBundled(
  specifier: string,
  script: string,
  target: Target,
  options: BuildOptions,
): boolean {
  if (target.provides(specifier) || listOf(options.external).includes(specifier)) return false;
  if (
    specifier.startsWith(".") &&
    existsSync(resolve(dirname(script), `${specifier.replace(/\.js$/, "")}.ts`))
  )
    return true;
  try {
    return !isBuiltin(createRequire(script).resolve(specifier));
  } catch (error) {
    // A package that is there, but has no entry for Node's `require`.
    return (error as { code?: string }).code === "ERR_PACKAGE_PATH_NOT_EXPORTED";
  }
}

/** The entry, if it is to be built as a script. */
export async function scriptAt(
  path: string,
  options: BuildOptions,
): Promise<ScriptEntry | undefined> {
  const target = targetNamed(options.target);
  if (options.format === "script" && !target.scriptForm)
    throw new BuildError({
      cause: `the target ${target.name} builds no scripts.`,
      advice: "Leave out --format, or use --target espruino.",
    });
  const isWanted = options.format ? options.format === "script" : isPlainJavaScript(path);
  if (!isWanted || !target.scriptForm) return undefined;
  const text = decodeBytes(readFileSync(path));
  if (!isPlainJavaScript(path)) return { path, text, needsCompiler: true, needsBuild: true };
  const { survey } = await target.scriptForm();
  let found: ReturnType<typeof survey>;
  try {
    found = survey(text);
  } catch {
    // The build says what is wrong, with its place.
    return { path, text, needsCompiler: false, needsBuild: false };
  }
  const isModule = found.usesModuleSyntax || !found.imports.every(isTacet);
  if (isModule && !options.format) return undefined;
  const bundles = found.requires.some(
    (each) => isTacet(each) || isBundled(each, path, target, options),
  );
  const logs = !!options.console && text.includes("console");
  const needsBuild = found.imports.length > 0 || bundles;
  return { path, text, needsCompiler: needsBuild || logs, needsBuild };
}

export interface ScriptSteps {
  /** The script as JavaScript, with its statements compiled. */
  source(withMap: boolean): MappedCode;
  bundle(source: string): Promise<MappedCode>;
}

export async function buildScript(
  { path, needsBuild }: ScriptEntry,
  root: string,
  options: BuildOptions,
  steps: ScriptSteps,
): Promise<Pick<BuildResult, "code" | "bytes" | "map" | "warnings">> {
  const target = targetNamed(options.target);
  const form = await (target.scriptForm as NonNullable<Target["scriptForm"]>)();
  const source = steps.source(!!options.sourcemap);
  let warnings: Problem[] = [];
  try {
    const found = form.check(source.code, needsBuild);
    const errors = found.filter(({ isWarning }) => !isWarning);
    if (errors.length)
      throw new BuildError(describeUnsupported(root, target, steps.source(true), errors));
    if (found.length) warnings = describeUnsupported(root, target, steps.source(true), found);
  } catch (error) {
    if (!(error instanceof SyntaxError && "pos" in error)) throw error;
    throw new BuildError({
      place: placeInSource(root, steps.source(true), error.pos as number),
      cause: `syntax error: ${error.message.replace(/ \(\d+:\d+\)$/, "")}.`,
      advice: "Mend the code there; the cause may lie just before it.",
    });
  }
  const built = await form.build(source, {
    minify: options.minify !== false,
    isTypeScript: isTypeScript(path),
    hoists: needsBuild,
    isBundled: (specifier) => isBundled(specifier, path, target, options),
    bundle: steps.bundle,
  });
  const map = options.sourcemap ? finalMap(root, built) : undefined;
  return { code: built.code, bytes: encodeBytes(built.code), map, warnings };
}

export const asWritten = ({ path, text }: ScriptEntry, withMap: boolean): MappedCode =>
  withMap ? unchanged(text, path) : { code: text, maps: [] };

/** Options that only the compiler can check or carry out. */
const FOR_COMPILER = ["level", "disable", "enable", "sink", "intern", "checksum"] as const;

/** Builds a script that has nothing to compile. For any other entry it gives nothing. */
export async function buildWithoutCompiler(
  entry: string,
  options: BuildOptions,
): Promise<BuildResult | undefined> {
  if (process.env.TACET_LEVEL || FOR_COMPILER.some((name) => options[name] !== undefined))
    return undefined;
  keptByUser(options);
  const root = realpathSync(options.root ?? ".");
  const script = await scriptAt(findEntry(root, entry), options);
  if (!script || script.needsCompiler) return undefined;
  const built = await buildScript(script, root, options, {
    source: (withMap) => asWritten(script, withMap),
    bundle: () =>
      Promise.reject(new TypeError("a script that imports nothing has asked for a bundle")),
  });
  return { ...built, table: undefined, notes: [], statements: [], files: [script.path] };
}
