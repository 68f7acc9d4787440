// Node's hooks for ES modules, which run in a thread of their own.
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { needsTranspiling } from "@tacet/compiler/light";
import { codeFor, fileFor, moduleKindOf, sourceFor } from "./register-compiler.js";

/** The module that Node started with. */
let entry: string | undefined;

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL } = context;
  const importer = parentURL?.startsWith("file:") ? fileURLToPath(parentURL) : undefined;
  const source = sourceFor(specifier, importer);
  if (source) return { url: pathToFileURL(source).href, shortCircuit: true };
  try {
    const resolved = await next(specifier, context);
    if (!parentURL) entry = resolved.url;
    return resolved;
  } catch (error) {
    const found = importer && fileFor(specifier, importer);
    if (!found) throw error;
    return { url: pathToFileURL(found).href, shortCircuit: true };
  }
};

/**
 * An ES module with the exports of a CommonJS one. Node would look for their names in the file on
 * disk, which is TypeScript.
 */
function facadeOf(file: string, names: readonly string[]): string {
  const exports = names.map((name, index) => {
    const quoted = JSON.stringify(name);
    return `const export${index} = loaded[${quoted}]; export { export${index} as ${quoted} };`;
  });
  return [
    'import { createRequire } from "node:module";',
    `const loaded = createRequire(import.meta.url)(${JSON.stringify(file)});`,
    ...exports,
    names.includes("default") ? "" : "export default loaded;",
  ].join("\n");
}

export const load: LoadHook = async (url, context, next) => {
  const file = url.startsWith("file:") ? fileURLToPath(url) : "";
  // A tsconfig with resolveJsonModule lets a file leave the attribute out.
  if (file.endsWith(".json")) return next(url, { ...context, importAttributes: { type: "json" } });
  if (!needsTranspiling(file)) {
    const loaded = await next(url, context);
    const source = file && loaded.format === "module" ? codeFor(file, "esm") : undefined;
    return source === undefined ? loaded : { ...loaded, source };
  }
  const kind = moduleKindOf(file);
  if (kind.format === "module") {
    const source = codeFor(file, "esm");
    return source === undefined ? next(url, context) : { ...kind, source, shortCircuit: true };
  }
  // With no source, Node hands the file to `require`, and makes it `require.main` if it is the
  // entry.
  if (!kind.exports || url === entry) return { format: "commonjs", shortCircuit: true };
  return { format: "module", source: facadeOf(file, kind.exports), shortCircuit: true };
};
