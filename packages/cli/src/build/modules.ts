import { readFileSync } from "node:fs";
import { isUtf8 } from "node:buffer";
import { type Compiled, type Compiler, ownModule } from "@tacet/compiler";
import { isTypeScript } from "@tacet/compiler/light";
import { decodeBytes, type Target } from "@tacet/targets";
import type { Plugin } from "rollup";

const REQUIRED = "\0required:";

export interface ModulesOptions {
  readonly compiler: Compiler;
  readonly target: Target;
  readonly sourceMap: boolean;
  /** Whether the user has said that a module is there when the program runs. */
  isExternal(specifier: string): boolean;
  /** Each file that goes through the compiler is added here. */
  readonly compiled: Map<string, Compiled>;
}

/** A file's text, if reading it as UTF-8 would lose bytes. */
function textWithBytes(file: string): string | undefined {
  const bytes = readFileSync(file);
  return isUtf8(bytes) ? undefined : decodeBytes(bytes);
}

/**
 * Gives rollup the compiler's view of a program: TypeScript's way of resolving, and each file
 * compiled.
 */
export function modules({
  compiler,
  target,
  sourceMap,
  isExternal,
  compiled,
}: ModulesOptions): Plugin {
  const required = (specifier: string) => ({
    id: REQUIRED + specifier,
    syntheticNamedExports: true,
    moduleSideEffects: isExternal(specifier),
  });
  return {
    name: "tacet",
    resolveId(specifier, importer) {
      if (importer && isExternal(specifier))
        return target.hasModules ? { id: specifier, external: true } : required(specifier);
      if (target.hasModules && target.provides(specifier))
        return { id: specifier, external: true, moduleSideEffects: false };
      // One copy of the runtime serves the program and its libraries, and it is the one that fits
      // the generated code.
      const own = ownModule(specifier);
      if (own) return { id: own, moduleSideEffects: false };
      if (!importer || importer.startsWith("\0") || specifier.startsWith("\0")) return null;
      const found = importer.includes("node_modules")
        ? undefined
        : compiler.resolve(specifier, importer);
      // A package's JavaScript is left to node-resolve, which knows of `browser`, `module` and
      // `sideEffects`.
      if (found && (isTypeScript(found) || !found.includes("/node_modules/"))) return found;
      return !found && target.provides(specifier) ? required(specifier) : null;
    },
    load(id) {
      if (id.startsWith(REQUIRED))
        return `export default require(${JSON.stringify(id.slice(REQUIRED.length))});`;
      if (id.startsWith("\0") || !(compiler.handles(id) || isTypeScript(id))) return null;
      const text = target.readsBytes ? textWithBytes(id) : undefined;
      const result = compiler.javascript(id, { sourceMap, text });
      compiled.set(id, result.compiled);
      return { code: result.code, map: result.map && JSON.stringify(result.map) };
    },
  };
}
