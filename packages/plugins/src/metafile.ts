// esbuild and Bun give a file only to the first plugin that wants it. So at the end of a build, the
// metafile's list of inputs is compared with the files that this plugin was given.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Resolve } from "@tacet/compiler";
import { isCodeFile } from "@tacet/compiler/light";
import type { Metafile } from "esbuild";
import type { Driver } from "./driver.js";

export interface Bundled {
  /** What the names of the inputs are relative to. */
  readonly folder: string;
  readonly inputs: Metafile["inputs"];
  /** Scripts that are imported for their text or their address. */
  readonly importedAsAssets?: ReadonlySet<string>;
  readonly resolver?: Resolve;
  outputTexts(): string[];
}

export async function refuseUncompiledInputs(driver: Driver, bundled: Bundled): Promise<void> {
  const { folder, inputs, importedAsAssets, resolver } = bundled;
  const hasChains = (): boolean =>
    bundled.outputTexts().some((code) => driver.compiler.countChains(code));
  for (const [name, { imports }] of Object.entries(inputs)) {
    const file = resolve(folder, name.replace(/^[\w-]{2,}:|[?#].*$/g, ""));
    if (importedAsAssets?.has(file) || driver.hasSeen(file)) continue;
    if (!existsSync(file) || !driver.handles(file)) {
      const importsTacet = imports.some(({ original, path }) => (original ?? path) === "tacet");
      if (!importsTacet || name.includes("node_modules") || !hasChains()) continue;
      const advice = "Move the statements into a TypeScript or JavaScript file.";
      throw driver.notCompiledError(name, "tacet cannot read a module of this kind", advice);
    }
    if (!isCodeFile(file)) {
      const advice = "With esbuild or Bun, move the statements of a component into a module.";
      await driver.refuseUnseen(file, advice, resolver);
    } else if (imports.length || driver.options.console) {
      const advice = "Another plugin loaded it: put tacet first in the list of plugins.";
      await driver.refuseUnseen(file, advice, resolver);
    }
  }
}
