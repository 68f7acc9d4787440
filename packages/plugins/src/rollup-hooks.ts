// What the plugins for Rollup and for Vite share. Only types come from Rollup.
import { isAbsolute } from "node:path";
import type { Resolve } from "@tacet/compiler";
import { BuildError, formatProblem, isTacetSpecifier, ownModule } from "@tacet/compiler/light";
import type { Plugin, PluginContext, SourceDescription } from "rollup";
import { isComponentFile } from "./components.js";
import type { Driver } from "./driver.js";
import type { FileRequest, FileResult } from "./request.js";

/**
 * Vite's queries for a file's text or address, and for a part of a component that has been compiled
 * as a whole.
 */
const NOT_ITS_CODE = /[?&](raw|url|worker|sharedworker|vue|svelte|astro|commonjs-[\w-]+)(&|$)/;

const SCRIPT_IN_PAGE = /^(.*\.html)\?html-proxy&(?:.*&)?index=(\d+)\.js$/;

export const withoutQuery = (id: string): string => id.replace(/\?.*$/, "");

/** The name to compile a module under, if it is one for the compiler. */
export function fileOf(driver: Driver, id: string): string | undefined {
  const [, page, index] = SCRIPT_IN_PAGE.exec(id.replace(/^\0/, "")) ?? [];
  if (page && isAbsolute(page)) return `${page}.script${index}.mjs`;
  return isAbsolute(id) && !NOT_ITS_CODE.test(id) && driver.handles(withoutQuery(id))
    ? withoutQuery(id)
    : undefined;
}

export const rollupResolver =
  (context: Pick<PluginContext, "resolve">): Resolve =>
  async (specifier, importer) => {
    const found = await context.resolve(specifier, importer).catch(() => null);
    return found && !found.external && isAbsolute(found.id) && !NOT_ITS_CODE.test(found.id)
      ? withoutQuery(found.id)
      : undefined;
  };

/**
 * The error in the form that gives Rollup and Vite its place. The stack is the compiler's, and of
 * no use to the reader.
 */
export function withRollupLocation(driver: Driver, error: unknown): unknown {
  if (!(error instanceof BuildError)) return error;
  const place = error.problems[0]?.place;
  const loc = place && {
    file: `${driver.root}/${place.file}`,
    line: place.line,
    column: place.column - 1,
  };
  return Object.assign(error, { stack: error.message }, loc && { loc });
}

/**
 * The code that any instance of the plugin last gave for a file. If the plugin is listed twice, the
 * second instance knows that code by this, and does not compile it again.
 */
const produced = new Map<string, string>();

/** The modules of a Rollup or Vite build, and what the compiler gave for each. */
export class Modules {
  /** By id. There is no result for one that failed. */
  readonly given = new Map<string, { file: string; request: FileRequest; result?: FileResult }>();

  constructor(readonly driver: Driver) {}

  async compile(
    context: PluginContext,
    id: string,
    file: string,
    request: FileRequest,
  ): Promise<SourceDescription | null> {
    const { driver, given } = this;
    const { text } = request;
    if (
      text !== undefined &&
      produced.get(file) === text &&
      text !== driver.compiler.textOf(file)
    ) {
      given.set(id, {
        file,
        request,
        result: { code: text, map: undefined, changed: false, notes: [] },
      });
      return null;
    }
    try {
      given.set(id, { file, request });
      const result = await driver.compile(file, { ...request, resolve: rollupResolver(context) });
      given.set(id, { file, request, result });
      for (const note of result.notes) context.warn(formatProblem(note));
      if (!result.changed) return null;
      produced.set(file, result.code);
      return {
        code: result.code,
        map: result.map
          ? ({ ...result.map, sources: [withoutQuery(id)] } as SourceDescription["map"])
          : { mappings: "" },
      };
    } catch (error) {
      throw withRollupLocation(driver, error);
    }
  }

  /**
   * Compiles a module again from the text that it had, and says whether the bundler's copy is out
   * of date.
   */
  async isOutdated(context: Pick<PluginContext, "resolve">, id: string): Promise<boolean> {
    const last = this.given.get(id);
    if (!last?.result) return true;
    const now = await this.driver
      .compile(last.file, { ...last.request, resolve: rollupResolver(context) })
      .catch(() => undefined);
    return now?.code !== last.result.code;
  }

  /** Fails if a module's final code, after all plugins, has statements that were not compiled. */
  check(id: string, code: string): void {
    const whole = withoutQuery(id);
    const given = this.given.get(isComponentFile(whole) ? whole : id)?.result?.code;
    // A component's markup cannot be parsed here. If its compiled script still has `endl` calls,
    // the compiler left them on purpose, and they cannot be told from others.
    if (isComponentFile(whole) && given?.includes("endl")) return;
    try {
      this.driver.refuseUncompiledChains(id, code, given);
    } catch (error) {
      throw withRollupLocation(this.driver, error);
    }
  }
}

/**
 * Generated code imports `tacet/internal`, which has to come from the same copy as `tacet`, or be
 * as external as it is.
 */
export const resolveRuntime: Extract<Plugin["resolveId"], (...args: never[]) => unknown> =
  async function (specifier, importer, options) {
    if (!isTacetSpecifier(specifier)) return null;
    const found = await this.resolve(specifier, importer, { ...options, skipSelf: true }).catch(
      () => null,
    );
    const main =
      specifier === "tacet/internal" && !found?.external
        ? await this.resolve("tacet", importer, { skipSelf: true }).catch(() => null)
        : null;
    if (main?.external) return { id: specifier, external: true, moduleSideEffects: false };
    const own = found ? undefined : ownModule(specifier);
    return own ? { id: own, moduleSideEffects: false } : found;
  };
