// What the webpack plugin and its loader share. Only types come from webpack.
import { createHash } from "node:crypto";
import { dirname } from "node:path";
import type { Options, Resolve } from "@tacet/compiler";
import type { Driver, Result } from "./driver.js";

/**
 * What the loader does at its place in a chain. `compile` gives the file in its own language, and `erase` gives
 * JavaScript. Around a loader that checks types, `keep` compiles but passes the file on as it was written, and `swap`
 * then gives JavaScript in place of that loader's.
 */
export type Step = "compile" | "erase" | "keep" | "swap";

export interface LoaderOptions {
  readonly step: Step;
  /** For a loader that runs in another thread, where the plugin is out of reach. */
  readonly options: Options;
}

/** What the plugin adds to a loader's context. */
export interface Shared {
  tacet?: { driver: Driver; resolve: Resolve };
}

/** What a module keeps in webpack's cache, to tell whether the compiler would now give something else for it. */
export const fingerprintOf = ({ code, notes }: Result): string =>
  createHash("sha1").update(code).update(JSON.stringify(notes)).digest("base64");

type Lookup = (folder: string, specifier: string) => Promise<string | false | undefined>;

export const resolverOf =
  (lookUp: Lookup): Resolve =>
  async (specifier, importer) =>
    (await lookUp(dirname(importer), specifier).catch(() => undefined))
      ?.toString()
      .replace(/^false$|\?.*$/, "") || undefined;
