import { rmSync } from "node:fs";
import { dirname, extname, isAbsolute, resolve } from "node:path";
import type { Resolve } from "@tacet/compiler";
import {
  BuildError,
  CODE_FILE,
  type Options,
  ownModule,
  type Problem,
} from "@tacet/compiler/light";
import type {
  Loader,
  Metafile,
  OnResolveResult,
  PartialMessage,
  Plugin,
  PluginBuild,
} from "esbuild";
import { isBun, setUpBun } from "./bun.js";
import { Driver } from "./driver.js";
import { withInlineMap } from "./inline-map.js";
import { refuseUncompiledInputs } from "./metafile.js";
import { checkPluginOptions } from "./options.js";
import { readText } from "./read-text.js";

export type { Options };

/** Marks the plugin's own questions to esbuild, so that it does not answer them. */
const ASKED = Symbol("tacet");

function messageOf(root: string, { place, cause, advice }: Problem): PartialMessage {
  const lineText =
    place && (readText(resolve(root, place.file))?.split(/\r?\n/)[place.line - 1] ?? "");
  // esbuild counts a column in bytes.
  const location = place && {
    file: place.file,
    line: place.line,
    column: Buffer.byteLength(lineText?.slice(0, place.column - 1) ?? ""),
    lineText,
  };
  return { text: cause, location, notes: advice ? [{ text: advice }] : [] };
}

function failureOf({ root }: Driver, error: unknown): { errors: PartialMessage[] } {
  if (!(error instanceof BuildError)) throw error;
  return { errors: error.problems.map((problem) => messageOf(root, problem)) };
}

function loaderOf({ initialOptions }: PluginBuild, file: string): Loader {
  const extension = extname(file);
  return initialOptions.loader?.[extension] ?? (extension.replace(/^\.[cm]?/, "") as Loader);
}

const resolverIn =
  (build: PluginBuild): Resolve =>
  async (specifier, importer) => {
    const how = { importer, resolveDir: dirname(importer), kind: "import-statement" } as const;
    const { path, external } = await build.resolve(specifier, how);
    return !external && isAbsolute(path) ? path : undefined;
  };

/**
 * Resolves the `tacet/internal` that generated code imports. It is external if `tacet` is, and it
 * is the plugin's own copy if the importing file cannot reach one.
 */
function provideRuntime(build: PluginBuild): void {
  const ask = (specifier: string, resolveDir: string): ReturnType<PluginBuild["resolve"]> =>
    build.resolve(specifier, { resolveDir, kind: "import-statement", pluginData: ASKED });

  async function findRuntime(resolveDir: string): Promise<OnResolveResult | undefined> {
    if ((await ask("tacet", resolveDir)).external)
      return { path: "tacet/internal", external: true, sideEffects: false };
    const { errors } = await ask("tacet/internal", resolveDir);
    const path = errors.length ? ownModule("tacet/internal") : undefined;
    return path ? { path, sideEffects: false } : undefined;
  }

  const byFolder = new Map<string, Promise<OnResolveResult | undefined>>();
  build.onResolve({ filter: /^tacet\/internal$/ }, ({ resolveDir, pluginData }) => {
    if (pluginData === ASKED) return undefined;
    if (!byFolder.has(resolveDir)) byFolder.set(resolveDir, findRuntime(resolveDir));
    return byFolder.get(resolveDir);
  });
}

function setUp(build: PluginBuild, options: Options): void {
  const { initialOptions } = build;
  const folder = initialOptions.absWorkingDir ?? process.cwd();
  const driver = new Driver(
    { ...options, root: options.root ?? folder },
    { unbundled: !initialOptions.bundle },
  );
  const { root } = driver;
  const sourceMap = !!initialOptions.sourcemap;
  // Standard input and other plugins can bring in code that `onLoad` is never shown.
  const hasOtherSources = (initialOptions.plugins?.length ?? 0) > 1 || !!initialOptions.stdin;
  if (hasOtherSources) initialOptions.metafile = true;
  const watched = new Set<string>();
  /** Scripts that are imported for their text or their address. */
  const importedAsAssets = new Set<string>();

  const resolver = resolverIn(build);

  build.onStart(() => {
    watched.clear();
    driver.start();
  });

  provideRuntime(build);

  build.onLoad({ filter: CODE_FILE, namespace: "file" }, async ({ path, with: attributes }) => {
    const loader = loaderOf(build, path);
    if (attributes.type || !/^[jt]sx?$/.test(loader)) return void importedAsAssets.add(path);
    if (!driver.handles(path)) return undefined;
    try {
      const result = await driver.compile(path, { resolve: resolver, sourceMap });
      const common = {
        warnings: result.notes.map((note) => messageOf(root, note)),
        watchFiles: driver.dependenciesOf([path], watched),
      };
      return result.changed ? { ...common, loader, contents: withInlineMap(result) } : common;
    } catch (error) {
      return {
        ...failureOf(driver, error),
        watchFiles: [path, ...driver.dependenciesOf([path], watched)],
      };
    }
  });

  build.onEnd(async (result) => {
    if (result.errors.length) return undefined;
    try {
      if (hasOtherSources) {
        const { inputs, outputs } = result.metafile as Metafile;
        const outputTexts = (): string[] =>
          result.outputFiles?.map(({ text }) => text) ??
          Object.keys(outputs).map((name) => readText(resolve(folder, name)) ?? "");
        await refuseUncompiledInputs(driver, {
          folder,
          inputs,
          importedAsAssets,
          resolver,
          outputTexts,
        });
      }
      return void driver.finish();
    } catch (error) {
      // esbuild has already written the output, and a build that failed must leave nothing to ship.
      if (initialOptions.write !== false)
        for (const name of Object.keys(result.metafile?.outputs ?? {}))
          rmSync(resolve(folder, name), { force: true });
      return failureOf(driver, error);
    }
  });
}

/**
 * The plugin for esbuild and for Bun. Put it before any other plugin that loads TypeScript or
 * JavaScript.
 */
export default function tacet(options: Options = {}): Plugin {
  checkPluginOptions(options);
  return {
    name: "tacet",
    setup: (build) => (isBun(build) ? setUpBun(build, options) : setUp(build, options)),
  };
}
