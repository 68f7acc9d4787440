import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Options, ownModule } from "@tacet/compiler/light";
import type { Plugin as RollupPlugin, PluginContext } from "rollup";
import type { Plugin, ViteDevServer } from "vite";
import { ownerFileOf } from "./components.js";
import { Driver } from "./driver.js";
import { librariesThatLog } from "./libraries-that-log.js";
import { checkPluginOptions } from "./options.js";
import { fileOf, Modules, resolveRuntime, withRollupLocation } from "./rollup-hooks.js";

export type { Options };

/**
 * Vite's types for these hooks are Rollup's or Rolldown's, by its version. They agree in all that
 * is used here.
 */
const asVite = (plugin: RollupPlugin, own: Partial<Plugin> = {}): Plugin =>
  ({ ...plugin, ...own }) as unknown as Plugin;

/**
 * Served as it is, the runtime is one copy for the page, its libraries and generated code. The
 * second name is no package. Vite hashes this list into the addresses of pre-bundled libraries,
 * which a browser caches for good, so that name makes the addresses change with the options.
 */
function notPreBundled(options: Options): string[] {
  const setUp = JSON.stringify([options, process.env.TACET_LEVEL]);
  return ["tacet", `tacet-${createHash("sha1").update(setUp).digest("hex")}`];
}

/** After an edit to one file, reloads the others whose compiled code it has changed. */
async function reloadOutdated(
  context: PluginContext,
  modules: Modules,
  server: ViteDevServer,
  changed: string,
): Promise<void> {
  for (const [id, { file, request }] of [...modules.given]) {
    const node = server.moduleGraph.getModuleById(id);
    if (!node || node.file === changed || !existsSync(ownerFileOf(file))) continue;
    // Compiling the old text of a file that changed at the same moment would undo that change.
    const edited = (modules.driver.compiler.textOf(file) ?? request.text) !== request.text;
    if (!edited && !(await modules.isOutdated(context, id))) continue;
    server.moduleGraph.invalidateModule(node);
    await server.reloadModule(node);
  }
}

/** The Vite plugin, for `vite build`, the dev server and vitest. */
export default function tacet(options: Options = {}): Plugin[] {
  checkPluginOptions(options);
  let modules: Modules;
  let server: ViteDevServer | undefined;
  let isTest = false;
  let namesChecked = false;
  const watched = new Set<string>();

  /**
   * A dev server's build never ends, so the table is written and names are checked after each file.
   */
  function afterServing(context: PluginContext, file: string): void {
    const { driver } = modules;
    // Vitest reruns a test when any file in its module graph changes, so dependencies go into the
    // graph. For a page they are only watched, since hot reload would follow those edges too.
    if (isTest) for (const each of driver.dependenciesOf([file])) context.addWatchFile(each);
    else server?.watcher.add(driver.dependenciesOf([file], watched));
    driver.writeTable();
    if (namesChecked) return;
    namesChecked = true;
    for (const warning of driver.warningsAboutNames()) context.warn(warning);
  }

  const compiling = (): RollupPlugin => ({
    name: "tacet",
    resolveId: resolveRuntime,
    transform: {
      order: "pre",
      async handler(text, id) {
        const file = fileOf(modules.driver, id);
        if (!file) return null;
        const result = await modules.compile(this, id, file, { text });
        if (server) afterServing(this, file);
        return result;
      },
    },
  });

  const checking = (): Plugin =>
    asVite(
      { name: "tacet:check", transform: (code, id) => modules.check(id, code) },
      { enforce: "post" },
    );

  const building: RollupPlugin = {
    ...compiling(),
    buildStart: () => void modules.driver.compiler.refresh(),
    async shouldTransformCachedModule({ id }) {
      return fileOf(modules.driver, id) && (await modules.isOutdated(this, id)) ? true : null;
    },
    async watchChange(changed) {
      if (!server) return;
      modules.driver.compiler.refresh();
      watched.clear();
      await reloadOutdated(this, modules, server, changed);
    },
    buildEnd(failure) {
      const { driver } = modules;
      if (server) return;
      for (const file of driver.dependenciesOf()) this.addWatchFile(file);
      try {
        if (!failure) driver.finish();
      } catch (error) {
        throw withRollupLocation(driver, error);
      }
      if (this.meta.watchMode) driver.forgetSeen();
    },
  };

  const main = asVite(building, {
    enforce: "pre",
    config: (config) => ({
      optimizeDeps: { exclude: notPreBundled(options) },
      ssr:
        config.ssr?.noExternal === true
          ? {}
          : { noExternal: librariesThatLog(resolve(config.root ?? ".")) },
      // A worker is bundled with plugins of its own.
      worker: { plugins: () => [asVite(compiling(), { enforce: "pre" }), checking()] },
    }),
    configResolved(config) {
      isTest = config.plugins.some(({ name }) => name.startsWith("vitest"));
      modules = new Modules(
        new Driver(
          { ...options, root: options.root ?? config.root },
          { unbundled: config.command === "serve" },
        ),
      );
      const own = ownModule("tacet");
      if (own && config.command === "serve") config.server.fs.allow.push(join(own, ".."));
    },
    configureServer(started) {
      server = started;
    },
  });
  return [main, checking()];
}
