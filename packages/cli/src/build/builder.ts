import { existsSync, readFileSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { BuildError, type Compiled, Compiler, type Host, type Problem } from "@tacet/compiler";
import { type MappedCode, type Target, targetNamed } from "@tacet/targets";
import { notesOnHelpers } from "../size/helper-costs.js";
import { type Bundle, bundle } from "./bundle.js";
import { findEntry } from "./entry.js";
import { finalMap } from "./final-map.js";
import { type BuildOptions, type BuildResult, keptByUser } from "./options.js";
import { describeUnsupported, placeInText } from "./places.js";
import { asWritten, buildScript, scriptAt, type ScriptEntry } from "./script.js";

export type { BuildOptions, BuildResult };

export type Phase = "compiling" | "lowering" | "minifying";

/** The bundle's part of a result, without the compiler's notes, statements and table. */
interface EmittedCode extends Pick<BuildResult, "code" | "bytes" | "map" | "warnings" | "files"> {
  readonly compiled: ReadonlyMap<string, Compiled>;
}

/**
 * Builds one program in memory, as often as asked. After a change on disk, call
 * `compiler.refresh()` first.
 */
export class Builder {
  readonly compiler: Compiler;
  private readonly target: Target;
  private readonly options: BuildOptions;
  private readonly wantsMap: boolean;
  private script: ScriptEntry | undefined;

  constructor(
    private readonly entry: string,
    options: BuildOptions = {},
  ) {
    this.target = targetNamed(options.target);
    this.wantsMap = !!options.sourcemap;
    // A device build always makes a source map, from which it works out the size of each helper.
    this.options = { ...options, sourcemap: this.wantsMap || this.target.values.isDevice };
    const path = resolve(options.root ?? ".", entry);
    const host: Host = {
      wholeProgram: true,
      javascript: true,
      entry: existsSync(path) ? realpathSync(path).replaceAll("\\", "/") : path,
      keep: [...this.target.keptNames, ...keptByUser(options)],
      isScript: (file: string) => !!this.script && resolve(file) === this.script.path,
    };
    this.compiler = new Compiler({ ...options, target: options.target ?? "node" }, host);
  }

  async build(onPhase?: (phase: Phase) => void): Promise<BuildResult> {
    onPhase?.("compiling");
    const entry = findEntry(this.compiler.root, this.entry);
    this.script = await scriptAt(entry, this.options);
    const { compiled, map, ...output } = this.script
      ? await this.buildScript(this.script)
      : await this.buildModule(entry, onPhase);
    const paths = [...compiled.keys()].sort();
    const { table } = this.compiler.finish(paths);
    const results = paths.flatMap((path) => compiled.get(path) ?? []);
    const notes = results.flatMap((result) => result.notes);
    const statements = results.flatMap((result) => result.statements);
    if (this.target.values.isDevice) {
      notes.push(...notesOnHelpers({ code: output.code, map, statements }, this.compiler.root));
    }
    return { ...output, map: this.wantsMap ? map : undefined, table, notes, statements };
  }

  private async buildModule(entry: string, onPhase?: (phase: Phase) => void): Promise<EmittedCode> {
    const { options } = this;
    const { code, findings, ...rest } = await this.checkedBundle(entry);
    const backend = await this.target.backend();
    onPhase?.("lowering");
    const lowered = backend.lower(code);
    onPhase?.("minifying");
    const { functionNames } = findings;
    const built = await backend.finish(lowered, {
      minify: options.minify !== false,
      functionNames,
    });
    const map = options.sourcemap ? finalMap(this.compiler.root, built) : undefined;
    const warnings = [
      ...rest.warnings,
      ...(built.code || this.target.hasModules ? [] : this.lostExports(entry)),
    ];
    return { ...rest, warnings, code: built.code, bytes: Buffer.from(built.code), map };
  }

  /** Says why a bundle is empty, if the entry was meant as a library. */
  private lostExports(entry: string): Problem[] {
    const text = readFileSync(entry, "utf8");
    const position = text.search(/^(export (?!type|interface|\{\s*\})|(module\.)?exports\b)/m);
    if (position < 0) return [];
    const place = placeInText(this.compiler.root, entry, text, position);
    const cause = `the bundle is empty, since one for ${this.target.name} exports nothing.`;
    return [{ place, cause, advice: "Name the globals to make with --keep." }];
  }

  private async buildScript(script: ScriptEntry): Promise<EmittedCode> {
    const { compiler } = this;
    const { path, text } = script;
    const compiled = new Map<string, Compiled>();
    let library: Bundle | undefined;
    const built = await buildScript(script, compiler.root, this.options, {
      source(sourceMap): MappedCode {
        if (!script.needsCompiler) return asWritten(script, sourceMap);
        const result = compiler.javascript(path, { text, sourceMap });
        compiled.set(path, result.compiled);
        if (!sourceMap) return { code: result.code, maps: [] };
        return result.map
          ? { code: result.code, maps: [JSON.stringify(result.map)] }
          : asWritten(script, true);
      },
      bundle: async (source) => (library = await this.checkedBundle(path, source)).code,
    });
    return {
      ...built,
      warnings: [...built.warnings, ...(library?.warnings ?? [])],
      compiled: new Map([...compiled, ...(library?.compiled ?? [])]),
      files: [...new Set([path, ...(library?.files ?? [])])],
    };
  }

  /**
   * The bundle is checked and not each file, so that code which is never used cannot stop a build.
   */
  private async checkedBundle(entry: string, library?: string): Promise<Bundle> {
    const { compiler, options, target } = this;
    const request = { compiler, options, entry, library };
    const [bundled, { check }] = await Promise.all([
      bundle({ ...request, sourceMap: !!options.sourcemap }),
      target.backend(),
    ]);
    if (!check(bundled.code.code).length) return bundled;
    // Only an error needs the source map, so the bundle is made again with one.
    const { code } = await bundle({ ...request, sourceMap: true });
    throw new BuildError(describeUnsupported(compiler.root, target, code, check(code.code)));
  }
}
