import { existsSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import {
  BuildError,
  chainMaps,
  Compiler,
  hideBytes,
  mendForDuktape,
  mendForEspruino,
  type Note,
  type Options,
  type Place,
} from "@tacet/compiler";
import {
  projectPath,
  refuseUnsupported,
  type Script,
  type SourceMap,
  type StatementReport,
  type Target,
  toEs5,
} from "@tacet/compiler";
import { bundle } from "./bundle.js";
import { minify } from "./minify.js";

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
    this.target = options.target ?? "node";
    this.compiler = new Compiler(
      { ...options, target: this.target },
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
    let { script } = bundled;
    if (target === "es5" || target === "espruino") {
      onPhase?.("lowering");
      await this.checkSyntax(script, target);
      script = toEs5(target === "espruino" ? hideBytes(script) : script);
    }
    onPhase?.("minifying");
    script = await minify(target === "espruino" ? hideBytes(script) : script, target);
    if (target === "es5") script = mendForDuktape(script);
    if (target === "espruino") script = mendForEspruino(script);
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
  private async checkSyntax({ code }: Script, target: "es5" | "espruino"): Promise<void> {
    try {
      refuseUnsupported(code, target, () => undefined);
    } catch {
      // Only an error needs the map.
      const { script } = await bundle(this.compiler, this.findEntry(), target, true);
      const map = new TraceMap(script.maps[0] as string);
      refuseUnsupported(script.code, target, (line, column): Place | undefined => {
        const found = originalPositionFor(map, { line: line + 1, column });
        return found.source === null
          ? undefined
          : {
              file: projectPath(this.compiler.root, found.source),
              line: found.line,
              column: found.column + 1,
            };
      });
    }
  }
}
