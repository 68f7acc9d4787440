import { BuildError, formatProblem } from "@tacet/compiler";
import type { LoaderContext } from "webpack";
import { Driver, type Result } from "./driver.js";
import { fingerprintOf, type LoaderOptions, resolverOf, type Shared } from "./webpack-modules.js";

type Context = LoaderContext<LoaderOptions> & Shared;

const elsewhere = new Map<string, Driver>();

/** Behind thread-loader there is no plugin to say when a build starts. */
function ownDriver(context: Context): NonNullable<Shared["tacet"]> {
  const { options } = context.getOptions();
  const driver =
    elsewhere.get(JSON.stringify(options)) ?? new Driver(options, { javascript: true });
  elsewhere.set(JSON.stringify(options), driver);
  driver.start();
  return { driver, resolve: resolverOf(context.getResolve({ dependencyType: "esm" })) };
}

/** webpack prints an error's stack unless it is told not to. */
const quiet = (error: Error): Error => Object.assign(error, { hideStack: true, stack: "" });

async function run(context: Context, text: string): Promise<Result | undefined> {
  const { step } = context.getOptions();
  const { driver, resolve } = context.tacet ?? ownDriver(context);
  const { resourcePath: file, sourceMap = false } = context;
  if (step === "swap")
    return driver.resultFor(file.replaceAll("\\", "/"), { erase: "changed", sourceMap });
  const result = await driver.compile(file, {
    text,
    resolve,
    sourceMap,
    erase: step === "erase" ? "always" : undefined,
  });
  for (const note of result.notes) context.emitWarning(quiet(new Error(formatProblem(note))));
  const record = context.tacet && context._module?.buildInfo;
  if (record) record.tacet = fingerprintOf(await driver.compile(file, { sourceMap: false }));
  return step === "keep" ? undefined : result;
}

export default function loader(this: Context, text: string, map: string | undefined): void {
  const done = this.async();
  run(this, text).then(
    (result) =>
      result?.changed
        ? done(
            null,
            result.code,
            result.map && ({ ...result.map, file: this.resourcePath } as never),
          )
        : done(null, text, map),
    (error: Error) => done(error instanceof BuildError ? quiet(error) : error),
  );
}
