// What the webpack plugin and its loader share. Only types come from webpack.
import { createHash } from "node:crypto";
import { dirname } from "node:path";
import type { Options, Resolve } from "@tacet/compiler";
import { BuildError } from "@tacet/compiler/light";
import type { LoaderContext } from "webpack";
import type { Driver } from "./driver.js";
import type { FileResult } from "./request.js";

/**
 * What the loader does at its place in a chain of loaders.
 * - `compile` gives the file in its own language.
 * - `erase` gives JavaScript.
 * - `keep` runs before a loader that checks types. It compiles the file, but passes it on as it was
 * written.
 * - `swap` runs after that loader, and replaces its output with the compiled JavaScript.
 */
export type LoaderStep = "compile" | "erase" | "keep" | "swap";

export interface LoaderOptions {
  readonly step: LoaderStep;
  /** For a loader that runs in another thread, where the plugin is out of reach. */
  readonly options: Options;
}

/** What the plugin adds to a loader's context. */
export interface PluginAdditions {
  tacet?: { driver: Driver; resolve: Resolve };
}

/**
 * What a module keeps in webpack's cache, to tell whether the compiler would now give something
 * else for it.
 */
export const fingerprintOf = ({ code, notes }: FileResult): string =>
  createHash("sha1").update(code).update(JSON.stringify(notes)).digest("base64");

type WebpackLookup = (folder: string, specifier: string) => Promise<string | false | undefined>;

export const webpackResolver =
  (lookUp: WebpackLookup): Resolve =>
  async (specifier, importer) =>
    (await lookUp(dirname(importer), specifier).catch(() => undefined))
      ?.toString()
      .replace(/^false$|\?.*$/, "") || undefined;

/** webpack prints an error's stack unless it is told not to. */
export const withoutStack = (error: Error): Error =>
  Object.assign(error, { hideStack: true, stack: "" });

/**
 * Ends a loader's call with a result, or with the text and the map that it was given if there is no
 * change.
 */
export function finishLoader(
  context: LoaderContext<unknown>,
  work: Promise<FileResult | undefined>,
  text: string,
  givenMap: string | undefined,
): void {
  const done = context.async();
  const succeed = (result: FileResult | undefined): void => {
    if (!result?.changed) return done(null, text, givenMap);
    const map = result.map && { ...result.map, file: context.resourcePath };
    done(null, result.code, map as never);
  };
  work.then(succeed, (error: Error) =>
    done(error instanceof BuildError ? withoutStack(error) : error),
  );
}
