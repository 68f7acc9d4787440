// Rollup's CommonJS plugin turns `require` and `exports` into module syntax. The plugins here run
// before and after it, for what it leaves out: `__dirname`, `require.main` and sloppy code.
import { dirname, relative } from "node:path";
import { isPlainJavaScript } from "@tacet/compiler/light";
import type { Target } from "@tacet/targets";
import { isNamed, type Node, requiredBy, walk } from "@tacet/targets/syntax";
import type { Plugin } from "rollup";
import { editModule, isOwnFile } from "../edit-module.js";
import { type PathsFromBundle, replaceNodeGlobals, unguardedNodeGlobals } from "./node-globals.js";
import runtime from "./runtime.js?raw";
import { declaredNames, findSloppyCode } from "./sloppy.js";

const RUNTIME = "\0tacet-commonjs";
const HELPERS = "tacet$file, tacet$isMain, tacet$main, tacet$parent, tacet$require";

const NAMES_NODE_GLOBALS =
  /\b(__dirname|__filename|require\s*\.|module\s*\.\s*(parent|filename)|mainModule)/;

export interface CommonJsOptions {
  readonly target: Target;
  readonly entry: string;
  /** Where the bundle goes. */
  readonly folder: string;
  readonly sourceMap: boolean;
  isTacets(id: string): boolean;
  warn(file: string, code: string, position: number, cause: string, advice: string): void;
}

function pathsFromBundle(id: string, { entry, folder }: CommonJsOptions): PathsFromBundle {
  const quoted = (path: string): string =>
    JSON.stringify(relative(folder, path).replaceAll("\\", "/") || ".");
  return { file: quoted(id), folder: quoted(dirname(id)), entry: quoted(entry) };
}

/**
 * Wraps a file's text in `Function(...)`, which is the only way to run sloppy code from an ES
 * module.
 */
function asSloppyFunction(code: string, program: Node, { file }: PathsFromBundle): string {
  const cases = new Set<string>();
  walk(program, (node) => {
    const specifier = JSON.stringify(requiredBy(node));
    // In a `try`, a module that is not installed is left for the program to find or miss.
    if (specifier) cases.add(`case ${specifier}: try { return require(${specifier}); } finally {}`);
  });
  const load = `function (id) { switch (id) { ${[...cases].join(" ")} } return tacet$require(${file})(id); }`;
  const body = JSON.stringify(code.replace(/^#!/, "//"));
  const made = `Function("exports, require, module, ${HELPERS}", ${body})`;
  return `${made}.call(module.exports, module.exports, ${load}, module, ${HELPERS});`;
}

function forNode(options: CommonJsOptions): Plugin {
  return {
    name: "tacet-commonjs-globals",
    resolveId: (id) => (id === RUNTIME ? { id, moduleSideEffects: false } : null),
    load: (id) => (id === RUNTIME ? runtime : null),
    transform(code, id) {
      const hasGlobals = NAMES_NODE_GLOBALS.test(code) && !/\.(m[jt]s|json)$/.test(id);
      if (id.startsWith("\0") || options.isTacets(id) || !(hasGlobals || isPlainJavaScript(id)))
        return null;
      return editModule(code, options.sourceMap, (program, text) => {
        const paths = pathsFromBundle(id, options);
        if (hasGlobals) replaceNodeGlobals(program, text, paths, declaredNames(program));
        if (!isPlainJavaScript(id) || findSloppyCode(code, program) === undefined) return;
        text.overwrite(0, code.length, asSloppyFunction(text.toString(), program, paths));
      });
    },
  };
}

/** What is left of `require` by now has a computed name, or names a module that may be missing. */
function withRuntime(options: CommonJsOptions): Plugin {
  return {
    name: "tacet-commonjs-runtime",
    transform(code, id) {
      if (id.startsWith("\0") || options.isTacets(id)) return null;
      if (!/\brequire\s*\(|tacet\$(file|isMain|main|parent|require)\b/.test(code)) return null;
      return editModule(code, options.sourceMap, (program, text) => {
        text.append(`\nimport { ${HELPERS} } from ${JSON.stringify(RUNTIME)};`);
        if (declaredNames(program).has("require")) return;
        const loader = `tacet$require(${pathsFromBundle(id, options).file})`;
        walk(program, (node) => {
          if (node.type === "CallExpression" && isNamed(node.callee, "require"))
            text.update(node.callee.start, node.callee.end, loader);
        });
      });
    },
  };
}

/**
 * For the other targets nothing can stand in for `__dirname` or run sloppy code, so this only
 * warns.
 */
function forOthers({ target, warn }: CommonJsOptions): Plugin {
  return {
    name: "tacet-commonjs-warnings",
    transform(code, id) {
      if (!isOwnFile(id) || id.endsWith(".json")) return null;
      const mayBreak = target.isStrict && isPlainJavaScript(id);
      if (!NAMES_NODE_GLOBALS.test(code) && !mayBreak) return null;
      return editModule(code, false, (program) => {
        for (const { name, start } of unguardedNodeGlobals(program)) {
          const advice = "It is part of Node's CommonJS. Build for node, or do without it.";
          warn(id, code, start, `the target ${target.name} has no ${name}.`, advice);
        }
        const position = mayBreak ? findSloppyCode(code, program) : undefined;
        if (position === undefined) return;
        const cause = `a bundle for ${target.name} is strict code, in which this fails or means something else.`;
        warn(id, code, position, cause, 'Make the file work with "use strict" at its top.');
      });
    },
  };
}

export function commonJsPlugins(options: CommonJsOptions): { before: Plugin; after?: Plugin } {
  if (!options.target.runsCommonJs) return { before: forOthers(options) };
  return { before: forNode(options), after: withRuntime(options) };
}
