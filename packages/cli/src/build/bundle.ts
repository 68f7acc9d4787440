import { isBuiltin } from "node:module";
import { dirname, extname, resolve } from "node:path";
import commonjs, { type RollupCommonJSOptions } from "@rollup/plugin-commonjs";
import json from "@rollup/plugin-json";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { BuildError, type Compiled, type Compiler, ownModule, type Problem } from "@tacet/compiler";
import { type MappedCode, type Target, targetNamed } from "@tacet/targets";
import { withoutBundlerMarkers, withoutMinifierMarkers } from "@tacet/targets/syntax";
import { type Plugin, rollup, type RollupLog } from "rollup";
import { listOf } from "../list-flags.js";
import { asBuildError, placeBeforeCompiling } from "./bundle-errors.js";
import { commonJsPlugins } from "./commonjs/plugins.js";
import { keepNames } from "./kept-names.js";
import { modules } from "./modules.js";
import { type BuildOptions, keptByUser } from "./options.js";
import { placeInText } from "./places.js";
import { type Findings, keepSideEffects } from "./side-effects/plugin.js";

export interface BundleRequest {
  readonly compiler: Compiler;
  readonly options: BuildOptions;
  readonly entry: string;
  /**
   * For a script: the source of a module that exports what the script imports. It is bundled in the
   * entry's place.
   */
  readonly library?: string;
  readonly sourceMap: boolean;
}

export interface Bundle {
  readonly code: MappedCode;
  /** The files that went through the compiler. */
  readonly compiled: ReadonlyMap<string, Compiled>;
  /** Every file that was read. */
  readonly files: readonly string[];
  readonly findings: Findings;
  readonly warnings: readonly Problem[];
}

/** Whether a module is part of tacet's own runtime. */
function isTacets(id: string): boolean {
  const own = ownModule("tacet");
  return !!own && id.replaceAll("\\", "/").startsWith(`${dirname(own)}/`);
}

/**
 * Serves `source` under the script's path, so that its imports resolve from the script's folder and
 * its errors name the script.
 */
const inPlaceOf = (entry: string, source: string): Plugin => ({
  name: "tacet-library",
  load: (id) => (id === entry ? { code: source, map: { mappings: "" } } : null),
});

/** A pattern that matches every path except one. */
const allBut = (path: string): RegExp =>
  new RegExp(`^(?!${path.replaceAll("\\", "/").replace(/\W/g, "\\$&")}$)`);

function refuseMissing(names: readonly string[], found: ReadonlySet<string>): void {
  const problems = names
    .filter((name) => !found.has(name))
    .map((name) => ({
      cause: `${name} cannot be kept, since no file of the program declares it at its top level.`,
      advice: "Check the name.",
    }));
  if (problems.length) throw new BuildError(problems);
}

function commonJsSettings(
  { entry, library, sourceMap }: BundleRequest,
  target: Target,
  isExternal: (specifier: string) => boolean,
): RollupCommonJSOptions {
  return {
    extensions: library ? [".js", ".cts", extname(entry)] : [".js", ".cts"],
    transformMixedEsModules: true,
    // Each CommonJS file is wrapped in a function, so that it runs at its `require` and no sooner.
    // The entry of a device build is not, so that it can be uploaded statement by statement.
    strictRequires: target.hasModules || [allBut(entry)],
    ignore: (specifier) =>
      !target.hasModules && (target.provides(specifier) || isExternal(specifier)),
    ignoreTryCatch: (specifier) => !isBuiltin(specifier),
    ignoreGlobal: target.hasGlobal,
    // The engines that have `global` have a `require` too, for a name that is computed.
    ignoreDynamicRequires: target.hasGlobal,
    sourceMap,
  };
}

async function bundleOnce(request: BundleRequest, assumesHooks: boolean): Promise<Bundle> {
  const { compiler, options, entry, library, sourceMap } = request;
  const target = targetNamed(options.target);
  const compiled = new Map<string, Compiled>();
  const findings: Findings = { hasHooks: false, functionNames: new Set() };
  const warnings: Problem[] = [];
  const externals = listOf(options.external);
  const isExternal = (specifier: string): boolean =>
    externals.some((name) => specifier === name || specifier.startsWith(`${name}/`));
  const kept = {
    entry,
    byEngine: library ? [] : target.keptNames,
    byUser: library ? [] : keptByUser(options),
    globalObject: target.globalObject,
    found: new Set<string>(),
  };
  const { before, after } = commonJsPlugins({
    target,
    entry,
    folder: options.output ? dirname(resolve(compiler.root, options.output)) : compiler.root,
    sourceMap,
    isTacets,
    warn(file, code, position, cause, advice) {
      const place = placeBeforeCompiling(
        compiler,
        file,
        placeInText(compiler.root, file, code, position),
      );
      warnings.push({ place, cause, advice });
    },
  });
  // For a `require` that leads nowhere, rollup names a module of its own in place of the file.
  const importers = new Map<string | undefined, string>();
  const noteImporters: Plugin = {
    name: "tacet-importers",
    resolveId(specifier, importer) {
      if (importer && !importer.startsWith("\0")) importers.set(specifier, importer);
    },
  };
  const build = await rollup({
    input: entry,
    preserveEntrySignatures: (target.hasModules || !!library) && "strict",
    plugins: [
      library ? inPlaceOf(entry, library) : undefined,
      modules({ compiler, target, sourceMap, isExternal, compiled }),
      nodeResolve({
        extensions: [".mjs", ".js", ".cjs", ".json"],
        ...target.packages,
        exportConditions: [...target.packages.exportConditions],
      }),
      noteImporters,
      keepNames(kept, sourceMap),
      before,
      commonjs(commonJsSettings(request, target, isExternal)),
      after,
      keepSideEffects({
        findings,
        assumesHooks,
        isLowered: !target.hasModules,
        sourceMap,
        isTacets,
      }),
      json({ preferConst: true }),
    ],
    onLog(_level, log: RollupLog) {
      if (log.code !== "UNRESOLVED_IMPORT") return;
      // Rollup only warns of this, but the bundle would fail when it runs.
      throw Object.assign(new Error(log.message), log, {
        id: importers.get(log.exporter) ?? log.id,
      });
    },
  });
  const { output } = await build.generate({
    format: "es",
    inlineDynamicImports: true,
    sourcemap: sourceMap && "hidden",
    sourcemapFile: `${compiler.root}/bundle.js`,
  });
  await build.close();
  refuseMissing(kept.byUser, kept.found);
  const [{ code, map }] = output;
  const marked = withoutBundlerMarkers({ code, maps: map ? [map.toString()] : [] });
  return {
    code: options.minify === false ? withoutMinifierMarkers(marked) : marked,
    compiled,
    files: [...new Set([...compiled.keys(), ...build.watchFiles])],
    findings,
    warnings,
  };
}

export async function bundle(request: BundleRequest): Promise<Bundle> {
  try {
    const first = await bundleOnce(request, false);
    // A `toString` in one file can be run by a `+` in any other. Whether there is such a hook is
    // known only after all files are read, and then the bundle is made again with more care.
    return first.findings.hasHooks ? await bundleOnce(request, true) : first;
  } catch (error) {
    throw asBuildError(request.compiler, targetNamed(request.options.target), error);
  }
}
