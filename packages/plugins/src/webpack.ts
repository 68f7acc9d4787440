import { normalize } from "node:path";
import { fileURLToPath } from "node:url";
import type { Resolve } from "@tacet/compiler";
import {
  BuildError,
  isCodeFile,
  isTypeScript,
  type Options,
  ownModule,
} from "@tacet/compiler/light";
import type { Compilation, Compiler, NormalModule, WebpackPluginInstance } from "webpack";
import { Driver } from "./driver.js";
import { checkPluginOptions } from "./options.js";
import {
  fingerprintOf,
  type LoaderOptions,
  type LoaderStep,
  type PluginAdditions,
  webpackResolver,
} from "./webpack-modules.js";

export type { Options };

type Loaders = NormalModule["loaders"];

const LOADER = fileURLToPath(new URL("webpack-loader.js", import.meta.url));

/**
 * Unless it only transpiles, ts-loader would check the types of generated code in place of the
 * user's.
 */
function checksTypes({ loader, options }: Loaders[number]): boolean {
  const text =
    typeof options === "string"
      ? options
      : Object.entries(options ?? {})
          .flatMap(([name, value]) => (value ? [name] : []))
          .join();
  return /[\\/]ts-loader[\\/]/.test(loader) && !/transpileOnly|happyPackMode/.test(text);
}

/**
 * Loaders run from last to first, so this makes ours the first to see a file, whatever the rules
 * say.
 */
function addLoaders(loaders: Loaders, file: string, options: Options): void {
  const entry = (step: LoaderStep): Loaders[number] => {
    const given: LoaderOptions = { step, options };
    // Loaders that pitch write the chain out as a request, in which `!` is the separator.
    return {
      loader: LOADER,
      options: JSON.stringify(given).replaceAll("!", "\\u0021"),
      type: "module",
    };
  };
  if (loaders.some(({ loader }) => loader === LOADER)) return;
  const checker = isCodeFile(file) ? loaders.findIndex(checksTypes) : -1;
  const unchecked = !loaders.length && isTypeScript(file) ? "erase" : "compile";
  const step = checker >= 0 ? "keep" : unchecked;
  if (checker >= 0) loaders.splice(checker, 0, entry("swap"));
  loaders.push(entry(step));
}

function resolverIn({ resolverFactory }: Compiler): Resolve {
  return webpackResolver(
    (folder, specifier) =>
      new Promise((done) => {
        resolverFactory
          .get("normal", { dependencyType: "esm" })
          .resolve({}, folder, specifier, {}, (error, path) => done(error ? undefined : path));
      }),
  );
}

const hasOurLoader = (module: NormalModule): boolean =>
  module.loaders.some(({ loader }) => loader === LOADER);

/**
 * Takes in the modules that came from the cache or from another thread, and looks for chains in
 * those of other kinds.
 */
async function finish(compilation: Compilation, driver: Driver, resolve: Resolve): Promise<void> {
  for (const module of compilation.modules) {
    if (
      !(module instanceof compilation.compiler.webpack.NormalModule) ||
      !module.type.startsWith("javascript")
    )
      continue;
    const file = module.resource.replace(/\?.*$/, "");
    if (!hasOurLoader(module))
      driver.refuseUncompiledChains(
        file.startsWith("data:") ? "data:" : file,
        module.originalSource()?.source().toString() ?? "",
      );
    else if (!driver.hasSeen(file)) await driver.compile(file, { resolve, sourceMap: false });
  }
  driver.finish();
}

/** Gives our loader to each module that may log, and lets generated code find `tacet/internal`. */
function addLoaderToModules(compiler: Compiler, driver: Driver, resolve: Resolve): void {
  compiler.hooks.normalModuleFactory.tap("tacet", (factory) => {
    factory.hooks.beforeResolve.tapPromise("tacet", async (data) => {
      if (
        data.request === "tacet/internal" &&
        !(await resolve(data.request, `${data.context}/importer`))
      )
        data.request = ownModule(data.request) ?? data.request;
    });
    factory.hooks.afterResolve.tap("tacet", ({ createData: { loaders, resource, settings } }) => {
      const file = resource?.replace(/\?.*$/, "");
      if (
        loaders &&
        file &&
        /^javascript/.test(settings?.type ?? "javascript") &&
        driver.handles(file)
      )
        addLoaders(loaders, file, driver.options);
    });
  });
}

/**
 * `externals: ["tacet"]` covers `tacet/internal` too, or a library would bundle a second runtime.
 */
function externalizeRuntime(compiler: Compiler): void {
  const { externals } = compiler.options;
  const named = [externals ?? []]
    .flat()
    .map((each) => (each === "tacet" ? each : (each as Record<string, unknown>).tacet))
    .find((each) => typeof each === "string");
  if (named?.endsWith("tacet"))
    compiler.options.externals = [
      ...[externals ?? []].flat(),
      { "tacet/internal": `${named}/internal` },
    ] as typeof externals;
}

/**
 * Hands the driver to our loader, and asks it which of webpack's cached modules are out of date.
 */
function shareDriver(compiler: Compiler, driver: Driver, resolve: Resolve): void {
  const { NormalModule } = compiler.webpack;
  compiler.hooks.compilation.tap("tacet", (compilation) => {
    const hooks = NormalModule.getCompilationHooks(compilation);
    hooks.loader.tap(
      "tacet",
      (context) => void ((context as PluginAdditions).tacet = { driver, resolve }),
    );
    // A module whose own text is the same must be built again if a level, a type or an option that
    // it rests on has changed.
    hooks.needBuild.tapPromise("tacet", async (module) => {
      if (!hasOurLoader(module)) return undefined as never;
      const now = await driver
        .compile(module.resource.replace(/\?.*$/, ""), { resolve, sourceMap: false })
        .catch(() => undefined);
      return (!now || fingerprintOf(now) !== module.buildInfo?.tacet || undefined) as boolean;
    });
  });
}

function apply(compiler: Compiler, given: Options): void {
  const options = { ...given, root: given.root ?? compiler.context };
  const driver = new Driver(options, { javascript: true });
  const { WebpackError } = compiler.webpack;
  const resolve = resolverIn(compiler);
  const report = (compilation: Compilation, error: unknown): void => {
    if (!(error instanceof BuildError)) throw error;
    compilation.errors.push(new WebpackError(error.message));
  };

  addLoaderToModules(compiler, driver, resolve);
  externalizeRuntime(compiler);
  shareDriver(compiler, driver, resolve);

  compiler.hooks.thisCompilation.tap("tacet", (compilation) => {
    driver.start();
    compilation.hooks.finishModules.tapPromise("tacet", async () => {
      const failed = [...compilation.modules].some((module) => module.getNumberOfErrors());
      if (!failed)
        await finish(compilation, driver, resolve).catch((error: unknown) =>
          report(compilation, error),
        );
      compilation.fileDependencies.addAll(driver.dependenciesOf().map(normalize));
    });
  });
}

/**
 * The webpack plugin, as `tacet(options)` or `new tacet(options)`. It adds its own loader, before
 * any other.
 */
const tacet = function (options: Options = {}): WebpackPluginInstance {
  checkPluginOptions(options);
  return { apply: (compiler) => apply(compiler, options) };
} as { (options?: Options): WebpackPluginInstance; new (options?: Options): WebpackPluginInstance };

export default tacet;
