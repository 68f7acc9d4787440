// `tacet/esbuild` under Bun, whose plugins look like esbuild's but report in other ways. Given to
// `Bun.plugin`, it compiles files as they are run, and has nothing but `onLoad`.
import { rmSync } from "node:fs";
import { dirname, extname, isAbsolute } from "node:path";
import type { Resolve } from "@tacet/compiler";
import { CODE_FILE, formatProblem, type Options } from "@tacet/compiler/light";
import type { Metafile, OnLoadResult, PluginBuild } from "esbuild";
import { briefly, rethrowBriefly } from "./brief-errors.js";
import { Driver } from "./driver.js";
import { withInlineMap } from "./inline-map.js";
import { refuseUncompiledInputs } from "./metafile.js";
import { refuseInterning } from "./options.js";
import type { FileResult } from "./request.js";

interface BunResult {
  readonly success: boolean;
  readonly outputs: readonly { readonly path: string; text(): Promise<string> }[];
  readonly metafile?: Metafile;
}

export interface BunBuild extends Pick<PluginBuild, "onLoad"> {
  readonly config?: { plugins?: unknown[]; outdir?: string; metafile?: unknown };
  readonly resolve?: PluginBuild["resolve"];
  onStart?(callback: () => void): void;
  onEnd?(callback: (result: BunResult) => Promise<void>): void;
}

/** Bun's build object has a method `module`, and esbuild's has none. */
export const isBun = (build: object): build is BunBuild => "module" in build;

const resolverOf =
  (build: BunBuild): Resolve =>
  async (specifier, importer) => {
    try {
      const how = { importer, resolveDir: dirname(importer), kind: "import-statement" } as const;
      const found = await build.resolve?.(specifier, how);
      return found && !found.external && isAbsolute(found.path) ? found.path : undefined;
    } catch {
      // In older releases the method is there, and throws.
      return undefined;
    }
  };

async function finish(driver: Driver, { outputs, metafile }: BunResult): Promise<void> {
  if (metafile) {
    const texts = await Promise.all(outputs.map((output) => output.text()));
    const { inputs } = metafile;
    await refuseUncompiledInputs(driver, {
      folder: process.cwd(),
      inputs,
      outputTexts: () => texts,
    });
  }
  driver.finish();
}

export function setUpBun(build: BunBuild, options: Options): void {
  const { config } = build;
  if (!config || !build.onEnd) refuseInterning(options, "Bun, outside Bun.build,");
  if (config && (config.plugins?.length ?? 0) > 1) config.metafile ||= true;
  const driver = new Driver(options, { unbundled: !config });
  const resolve = resolverOf(build);

  build.onStart?.(() => driver.start());

  build.onLoad({ filter: CODE_FILE, namespace: "file" }, ({ path }) => {
    if (!driver.handles(path)) return undefined;
    const loader = extname(path).replace(/^\.[cm]?/, "") as "ts";
    const answer = (result: FileResult): OnLoadResult | undefined => {
      for (const note of result.notes) console.warn(formatProblem(note));
      return result.changed ? { loader, contents: withInlineMap(result) } : undefined;
    };
    // As it runs a program, Bun cannot wait for a file that `require` asks for.
    if (!config) return answer(briefly(() => driver.compileNow(path, {})));
    return driver.compile(path, { resolve }).then(answer, rethrowBriefly);
  });

  build.onEnd?.(async (result) => {
    if (!result.success) return;
    await finish(driver, result).catch((error: unknown) => {
      // Bun has already written the output, and a build that failed must leave nothing to ship.
      if (config?.outdir) for (const { path } of result.outputs) rmSync(path, { force: true });
      rethrowBriefly(error);
    });
  });
}
