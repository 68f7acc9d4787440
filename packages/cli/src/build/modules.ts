import { type Compiled, type Compiler, ownModule } from "@tacet/compiler";
import type { Target } from "@tacet/targets";
import type { Plugin } from "rollup";

const FIRMWARE = "\0firmware:";

/** Espruino calls a global of this name after a reset. A bundler would take it for unused. */
const ON_INIT = /^(export )?(async )?function onInit\(/m;

/** Gives rollup the compiler's view of a program: TypeScript's way of resolving, and each file compiled. */
export function modules(
  compiler: Compiler,
  target: Target,
  sourceMap: boolean,
  loaded: Map<string, Compiled>,
): Plugin {
  return {
    name: "tacet",
    resolveId(specifier, importer) {
      if (target.hasModules && target.provides(specifier))
        return { id: specifier, external: true, moduleSideEffects: false };
      // One copy of the runtime serves the program and its libraries, and it is the one that fits the generated code.
      const own = ownModule(specifier);
      if (own) return { id: own, moduleSideEffects: false };
      if (!importer || importer.startsWith("\0") || specifier.startsWith("\0")) return null;
      const found = importer.includes("node_modules")
        ? undefined
        : compiler.resolve(specifier, importer);
      // A package's JavaScript is left to node-resolve, which knows of `browser`, `module` and `sideEffects`.
      if (found && (/\.[cm]?tsx?$/.test(found) || !found.includes("/node_modules/"))) return found;
      const firmware = !found && target.provides(specifier);
      return firmware
        ? { id: FIRMWARE + specifier, syntheticNamedExports: true, moduleSideEffects: false }
        : null;
    },
    load(id) {
      if (id.startsWith(FIRMWARE))
        return `export default require(${JSON.stringify(id.slice(FIRMWARE.length))});`;
      if (id.startsWith("\0") || !(compiler.handles(id) || /\.[cm]?tsx?$/.test(id))) return null;
      const { code, map, compiled } = compiler.javascript(id, { sourceMap });
      loaded.set(id, compiled);
      const keepsOnInit =
        target.keptNames.includes("onInit") &&
        this.getModuleInfo(id)?.isEntry &&
        ON_INIT.test(code);
      return {
        code: keepsOnInit ? `${code}\nglobal.onInit = onInit;\n` : code,
        map: map && JSON.stringify(map),
      };
    },
  };
}
