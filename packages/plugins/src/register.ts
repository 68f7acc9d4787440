// `node --import tacet/register app.ts`. ES modules are compiled in the thread of Node's hooks, and
// CommonJS here.
import { readFileSync } from "node:fs";
import Module, { createRequire, isBuiltin, register } from "node:module";
import { isRuntime, isTypeScript, slashes } from "@tacet/compiler/light";
import { codeFor, compilesConsole, fileFor, sourceFor } from "./register-compiler.js";

type Compilable = NodeJS.Module & {
  _compile(code: string, file: string, format?: string): void;
};

process.setSourceMapsEnabled(true);
register("./register-hooks.js", import.meta.url);

const { extensions } = createRequire(import.meta.url);
const loadJavaScript = extensions[".js"];

function loadTypeScript(module: NodeJS.Module, file: string): void {
  (module as Compilable)._compile(codeFor(file, "commonjs") ?? readFileSync(file, "utf8"), file);
}

/**
 * A quick look, which spares the compiler the thousands of files that a server's dependencies have.
 */
function mayLog(file: string, text: string): boolean {
  if (!/[\\/]node_modules[\\/]/.test(file))
    return /\b(require|exports|import)\b/.test(text) || compilesConsole;
  return /["']tacet(\/\w+)?["']/.test(text) && !isRuntime(slashes(file));
}

for (const extension of [".ts", ".tsx", ".cts", ".mts", ".jsx"])
  extensions[extension] = loadTypeScript;

// JavaScript stays the kind of module that it is, which Node tells by the time that it calls
// `_compile`.
extensions[".js"] = (given, file) => {
  const module = given as Compilable;
  const { _compile: run } = module;
  module._compile = (text, name, format) => {
    module._compile = run;
    const kind = format === "commonjs" ? format : "esm";
    const code = mayLog(file, text) ? codeFor(file, kind) : undefined;
    return module._compile(code ?? text, name, format);
  };
  loadJavaScript(module, file);
};

// `require` has no public hook in Node 20, and TypeScript's `./a.js` for `a.ts` and its tsconfig
// paths need one.
const loader = Module as unknown as {
  _resolveFilename(
    specifier: string,
    parent: NodeJS.Module | undefined,
    ...rest: unknown[]
  ): string;
};
const { _resolveFilename: resolveFilename } = loader;
loader._resolveFilename = function (specifier, parent, ...rest) {
  const importer = parent?.filename ?? "";
  const source = isBuiltin(specifier) ? undefined : sourceFor(specifier, importer);
  if (source) return resolveFilename.call(this, source, parent, ...rest);
  try {
    return resolveFilename.call(this, specifier, parent, ...rest);
  } catch (error) {
    const mayKnow = isTypeScript(importer) || specifier.startsWith("tacet/");
    const found = mayKnow && fileFor(specifier, importer);
    if (found) return found;
    throw error;
  }
};
