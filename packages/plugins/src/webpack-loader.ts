import { formatProblem } from "@tacet/compiler/light";
import type { LoaderContext } from "webpack";
import { Driver } from "./driver.js";
import type { FileResult } from "./request.js";
import {
  fingerprintOf,
  finishLoader,
  type LoaderOptions,
  type PluginAdditions,
  webpackResolver,
  withoutStack,
} from "./webpack-modules.js";

type Context = LoaderContext<LoaderOptions> & PluginAdditions;

const elsewhere = new Map<string, Driver>();

/** Behind thread-loader there is no plugin to say when a build starts. */
function ownDriver(context: Context): NonNullable<PluginAdditions["tacet"]> {
  const { options } = context.getOptions();
  const driver =
    elsewhere.get(JSON.stringify(options)) ??
    new Driver(options, { javascript: true }, { usesCache: false });
  elsewhere.set(JSON.stringify(options), driver);
  driver.start();
  return { driver, resolve: webpackResolver(context.getResolve({ dependencyType: "esm" })) };
}

async function run(context: Context, text: string): Promise<FileResult | undefined> {
  const { step } = context.getOptions();
  const { driver, resolve } = context.tacet ?? ownDriver(context);
  const { resourcePath: file, sourceMap = false } = context;
  if (step === "swap") return driver.compile(file, { resolve, erase: "changed", sourceMap });
  const result = await driver.compile(file, {
    text,
    resolve,
    sourceMap,
    erase: step === "erase" ? "always" : undefined,
  });
  for (const note of result.notes)
    context.emitWarning(withoutStack(new Error(formatProblem(note))));
  const record = context.tacet && context._module?.buildInfo;
  if (record)
    record.tacet = fingerprintOf(await driver.compile(file, { resolve, sourceMap: false }));
  return step === "keep" ? undefined : result;
}

export default function loader(this: Context, text: string, map: string | undefined): void {
  finishLoader(this, run(this, text), text, map);
}
