import { isBuiltin } from "node:module";
import commonjs from "@rollup/plugin-commonjs";
import json from "@rollup/plugin-json";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import type { Compiled, Compiler } from "@tacet/compiler";
import type { MappedCode, Target } from "@tacet/targets";
import { rollup, type RollupLog } from "rollup";
import { asBuildError } from "./bundle-errors.js";
import { modules } from "./modules.js";

export interface Bundle {
  readonly script: MappedCode;
  /** The files that went through the compiler. */
  readonly compiled: ReadonlyMap<string, Compiled>;
  /** Every file that was read. */
  readonly files: readonly string[];
}

/** What rollup only warns of, but would make a bundle that fails when it runs. */
const FATAL = new Set(["UNRESOLVED_IMPORT"]);

export async function bundle(
  compiler: Compiler,
  entry: string,
  target: Target,
  sourceMap: boolean,
): Promise<Bundle> {
  const compiled = new Map<string, Compiled>();
  try {
    const build = await rollup({
      input: entry,
      preserveEntrySignatures: target.hasModules && "strict",
      plugins: [
        modules(compiler, target, sourceMap, compiled),
        nodeResolve({
          extensions: [".mjs", ".js", ".cjs", ".json"],
          ...target.packages,
          exportConditions: [...target.packages.exportConditions],
        }),
        commonjs({
          extensions: [".js", ".cts"],
          transformMixedEsModules: true,
          strictRequires: "auto",
          ignore: (specifier) => !target.hasModules && target.provides(specifier),
          ignoreTryCatch: (specifier) => !isBuiltin(specifier),
          sourceMap,
        }),
        json({ preferConst: true }),
      ],
      onLog(_level, log: RollupLog) {
        if (FATAL.has(log.code ?? "")) throw Object.assign(new Error(log.message), log);
      },
    });
    const { output } = await build.generate({
      format: "es",
      inlineDynamicImports: true,
      sourcemap: sourceMap && "hidden",
      sourcemapFile: `${compiler.root}/bundle.js`,
    });
    await build.close();
    const [{ code, map }] = output;
    return {
      script: { code, maps: map ? [map.toString()] : [] },
      compiled,
      files: [...new Set([...compiled.keys(), ...build.watchFiles])],
    };
  } catch (error) {
    throw asBuildError(compiler, target, error);
  }
}
