// `tacet/loader`: for bundlers that run webpack's loaders but not its plugins, as Turbopack and
// Rspack do.
import { normalize } from "node:path";
import { formatProblem, isTypeScript, type Options } from "@tacet/compiler/light";
import type { LoaderContext } from "webpack";
import { Driver } from "./driver.js";
import { checkPluginOptions, refuseInterning } from "./options.js";
import { type FileResult } from "./request.js";
import { finishLoader, webpackResolver, withoutStack } from "./webpack-modules.js";

type Context = LoaderContext<Options>;

interface Build {
  readonly driver: Driver;
  /** The compilation during which the driver last checked the disk. Turbopack has none. */
  compilation: object | undefined;
  namesChecked: boolean;
}

const builds = new Map<string, Build>();

function buildOf(context: Context): Build {
  const given = context.getOptions();
  const options = { ...given, root: given.root ?? context.rootContext };
  const key = JSON.stringify(options);
  // webpack and Rspack set `_compiler.webpack`. Turbopack does not, and its `_compilation` may be
  // the same object for many builds.
  const compilation = context._compiler?.webpack ? context._compilation : undefined;
  let build = builds.get(key);
  if (!build) {
    checkPluginOptions(given);
    refuseInterning(given, "tacet/loader");
    // `unbundled`: the user's rule may skip some files, so no file may rely on code that the
    // compiler adds to another. Without a compilation to mark where a build starts, the cache would
    // have to be checked for each file, which takes longer than compiling it.
    const driver = new Driver(options, { unbundled: true }, { usesCache: !!compilation });
    builds.set(key, (build = { driver, compilation, namesChecked: false }));
  } else if (!compilation || compilation !== build.compilation) {
    build.compilation = compilation;
    build.driver.start();
  }
  return build;
}

async function run(context: Context, text: string): Promise<FileResult | undefined> {
  const { resourcePath: file, sourceMap = true, loaders } = context;
  const build = buildOf(context);
  const { driver } = build;
  if (!driver.handles(file)) return undefined;
  // Turbopack reads TypeScript itself. The others need a loader for it, and if there is no other,
  // this is the one.
  const isAlone = !!build.compilation && loaders.length === 1 && isTypeScript(file);
  const resolve = webpackResolver(context.getResolve({}));
  const warn = (message: string): void => context.emitWarning(withoutStack(new Error(message)));
  try {
    const erase = isAlone ? "always" : undefined;
    const result = await driver.compile(file, { text, resolve, sourceMap, erase });
    result.notes.map(formatProblem).forEach(warn);
    if (!build.namesChecked) {
      build.namesChecked = true;
      driver.warningsAboutNames().forEach(warn);
    }
    return result;
  } finally {
    // This runs after a failure too, since an edit to a dependency may be what mends it.
    for (const each of driver.dependenciesOf([file])) context.addDependency(normalize(each));
  }
}

/** It takes the options of the plugins. Have it run before any loader that erases types. */
export default function loader(this: Context, text: string, map?: string): void {
  finishLoader(this, run(this, text), text, map);
}
