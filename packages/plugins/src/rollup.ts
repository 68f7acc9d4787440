import { existsSync } from "node:fs";
import { isTypeScript, type Options } from "@tacet/compiler/light";
import type { Plugin } from "rollup";
import { isComponentFile } from "./components.js";
import { Driver } from "./driver.js";
import { checkPluginOptions } from "./options.js";
import { type FileRequest } from "./request.js";
import { fileOf, Modules, resolveRuntime, withRollupLocation } from "./rollup-hooks.js";

export type { Options };

/**
 * Plugins that read a file from disk or check its types, and so cannot be given compiled
 * TypeScript.
 */
const CHECKERS = /^(typescript|rpt2|Typescript)$/;

/** Plugins that erase the types of whatever text they are given. */
const ERASERS = /esbuild|swc|sucrase|oxc/i;

/**
 * Who turns TypeScript into JavaScript: a later plugin, tacet for the files that it changes, or
 * tacet alone.
 */
function erasing(plugins: readonly Plugin[], meta: object): FileRequest["erase"] {
  if (plugins.some(({ name }) => CHECKERS.test(name))) return "changed";
  return "rolldownVersion" in meta || plugins.some(({ name }) => ERASERS.test(name))
    ? undefined
    : "always";
}

/**
 * The Rollup plugin. It may stand before or after `@rollup/plugin-typescript`, or do without it.
 */
export default function tacet(options: Options = {}): Plugin {
  checkPluginOptions(options);
  const driver = new Driver(options, { javascript: true });
  const modules = new Modules(driver);
  const loaded = new Set<string>();
  let erase: FileRequest["erase"];
  return {
    name: "tacet",
    buildStart({ plugins }) {
      erase = erasing(plugins, this.meta);
      loaded.clear();
      driver.start();
    },
    resolveId: {
      order: "pre",
      async handler(specifier, importer, how) {
        const runtime = await resolveRuntime.call(this, specifier, importer, how);
        if (runtime || !erase || !importer || !isTypeScript(importer)) return runtime;
        // What no other plugin can find is looked up as TypeScript would: with no extension, as
        // `.js`, or by tsconfig paths.
        return (
          (await this.resolve(specifier, importer, { ...how, skipSelf: true })) ??
          driver.compiler.resolve(specifier, importer)
        );
      },
    },
    // @rollup/plugin-typescript compiles from disk when it loads, so by the time of `transform` the
    // levels would be gone.
    load: {
      order: "pre",
      async handler(id) {
        const file = erase === "changed" ? fileOf(driver, id) : undefined;
        if (!file || isComponentFile(file) || !existsSync(file)) return null;
        const result = await modules.compile(this, id, file, { erase });
        if (result || isTypeScript(file)) loaded.add(id);
        return result;
      },
    },
    transform: {
      order: "pre",
      handler(text, id) {
        const file = loaded.has(id) ? undefined : fileOf(driver, id);
        return file
          ? modules.compile(this, id, file, { text, erase: isTypeScript(file) ? erase : undefined })
          : null;
      },
    },
    // Rollup keeps a module whose own text is the same, though a level or a type that it imports
    // may have changed.
    async shouldTransformCachedModule({ id }) {
      return !loaded.has(id) && fileOf(driver, id) && (await modules.isOutdated(this, id))
        ? true
        : null;
    },
    moduleParsed: ({ id, code }) => modules.check(id, code ?? ""),
    buildEnd(failure) {
      for (const file of driver.dependenciesOf()) this.addWatchFile(file);
      try {
        if (!failure) driver.finish();
      } catch (error) {
        throw withRollupLocation(driver, error);
      }
    },
  };
}
