// `node --import tacet/register app.ts`. The compiler is loaded in the thread of Node's hooks, and here only for `require`.
import { readFileSync } from "node:fs";
import Module, { createRequire, register } from "node:module";
import type * as hooks from "./register-hooks.js";

type Compilable = NodeJS.Module & { _compile(code: string, file: string): void };

const require = createRequire(import.meta.url);
const compiler = (): typeof hooks => require("./register-hooks.js") as typeof hooks;

process.setSourceMapsEnabled(true);
register("./register-hooks.js", import.meta.url);

const { extensions } = require;
const loadJavaScript = extensions[".js"];

function mayLog(file: string): boolean {
  if (!/\.c?js$/.test(file)) return false;
  const text = readFileSync(file, "utf8");
  return /[\\/]node_modules[\\/]/.test(file)
    ? /require\(["']tacet(\/\w+)?["']\)/.test(text)
    : /\brequire\(|\bexports\b/.test(text);
}

function load(module: NodeJS.Module, file: string): void {
  const code = /\.[cm]?js$/.test(file) && !mayLog(file) ? undefined : compiler().commonJsFor(file);
  if (code === undefined) loadJavaScript(module, file);
  else (module as Compilable)._compile(code, file);
}

for (const extension of [".ts", ".tsx", ".cts"]) extensions[extension] = load;
extensions[".js"] = (module, file) =>
  /\.c?js$/.test(file) ? load(module, file) : loadJavaScript(module, file);

// `require` has no public hook in Node 20, and TypeScript's `./a.js` for `a.ts` and its tsconfig paths need one.
const loader = Module as unknown as {
  _resolveFilename(
    specifier: string,
    parent: NodeJS.Module | undefined,
    ...rest: unknown[]
  ): string;
};
const { _resolveFilename: resolveFilename } = loader;
loader._resolveFilename = function (specifier, parent, ...rest) {
  try {
    return resolveFilename.call(this, specifier, parent, ...rest);
  } catch (error) {
    const importer = parent?.filename ?? "";
    const found =
      (/\.[cm]?tsx?$/.test(importer) || specifier === "tacet/internal") &&
      compiler().fileFor(specifier, importer);
    if (found) return found;
    throw error;
  }
};
