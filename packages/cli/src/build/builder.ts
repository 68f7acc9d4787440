import { existsSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import {
  BuildError,
  chainMaps,
  Compiler,
  type Note,
  type Options,
  projectPath,
  type SourceMap,
  type StatementReport,
} from "@tacet/compiler";
import { type Target, targetNamed, type Unsupported } from "@tacet/targets";
import { bundle } from "./bundle.js";

export interface BuildOptions extends Options {
  sourcemap?: boolean;
}

export interface Built {
  readonly code: string;
  /** Its sources are absolute paths. */
  readonly map: SourceMap | undefined;
  readonly table: string | undefined;
  readonly notes: readonly Note[];
  readonly statements: readonly StatementReport[];
  /** The files that were bundled. */
  readonly files: readonly string[];
}

export type Phase = "compiling" | "lowering" | "minifying";

/** Builds one program in memory, as often as asked. After a change on disk, call `compiler.refresh()` first. */
export class Builder {
  readonly compiler: Compiler;
  private readonly target: Target;

  constructor(
    private readonly entry: string,
    private readonly options: BuildOptions = {},
  ) {
    this.target = targetNamed(options.target);
    this.compiler = new Compiler(
      { ...options, target: options.target ?? "node" },
      { wholeProgram: true, javascript: true },
    );
  }

  async build(onPhase?: (phase: Phase) => void): Promise<Built> {
    const { compiler, target } = this;
    const sourcemap = !!this.options.sourcemap;
    onPhase?.("compiling");
    const bundled = await bundle(compiler, this.findEntry(), target, sourcemap);
    const paths = [...bundled.compiled.keys()].sort();
    const { table } = compiler.finish(paths);
    onPhase?.("lowering");
    const backend = await target.backend();
    if (backend.check(bundled.script.code).length) await this.refuse(backend.check);
    const lowered = backend.lower(bundled.script);
    onPhase?.("minifying");
    const script = await backend.minify(lowered);
    const map = sourcemap ? chainMaps(...script.maps) : undefined;
    const compiled = paths.flatMap((path) => bundled.compiled.get(path) ?? []);
    return {
      code: script.code,
      map: map && { ...map, sources: map.sources.map((source) => resolve(compiler.root, source)) },
      table,
      notes: compiled.flatMap(({ notes }) => notes),
      statements: compiled.flatMap(({ statements }) => statements),
      files: bundled.files,
    };
  }

  private findEntry(): string {
    const path = resolve(this.compiler.root, this.entry);
    if (existsSync(path) && statSync(path).isFile()) return realpathSync(path);
    const cause = existsSync(path) ? "the entry is a folder." : "the entry does not exist.";
    throw new BuildError({
      cause: `${this.entry}: ${cause}`,
      advice: "Name the file that the program starts in, as in tacet build src/main.ts -o out.js.",
    });
  }

  /** The bundle is checked and not each file, so that code which is never used cannot stop a build. */
  private async refuse(check: (code: string) => Unsupported[]): Promise<never> {
    // Only an error needs the map.
    const { script } = await bundle(this.compiler, this.findEntry(), this.target, true);
    const map = new TraceMap(script.maps[0] as string);
    const problems = check(script.code).map(({ position, what, advice }) => {
      const lines = script.code.slice(0, position).split("\n");
      const found = originalPositionFor(map, {
        line: lines.length,
        column: lines.at(-1)?.length ?? 0,
      });
      const place =
        found.source === null
          ? undefined
          : {
              file: projectPath(this.compiler.root, found.source),
              line: found.line,
              column: found.column + 1,
            };
      return { place, cause: `the target ${this.target.name} cannot run ${what}.`, advice };
    });
    throw new BuildError(problems);
  }
}
