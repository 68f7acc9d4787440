// The part of the plugins that needs TypeScript. The driver loads it by path, and only when the
// cache has no answer.
import { BuildError, Compiler, type Host, type Options, projectPath } from "@tacet/compiler";
import { type Disk, needsTranspiling } from "@tacet/compiler/light";
import { isComponentFile, ownerFileOf, scriptOf, withoutScriptName } from "./components.js";
import { type ModuleKind, ModuleKinds } from "./module-kinds.js";
import { notCompiled } from "./not-compiled.js";
import { readText } from "./read-text.js";
import { type FileRequest, type FileResult } from "./request.js";
import { countChains, lostTypeArguments } from "./chains.js";

/** A file as the compiler takes it. That of a component is its scripts, under another name. */
interface Script {
  readonly name: string;
  readonly text: string | undefined;
  restore?(compiled: string): string;
}

function inOwnersName(error: unknown): unknown {
  return error instanceof BuildError
    ? new BuildError(error.problems.map(withoutScriptName))
    : error;
}

/** The compiler, for scripts and components alike. */
export class FileCompiler {
  readonly compiler: Compiler;
  readonly countChains = countChains;
  private readonly kinds: ModuleKinds;
  /** By component, the name of its script. */
  private readonly names = new Map<string, string>();
  /** Making a source map takes time, and a bundler may ask for the same result in every rebuild. */
  private readonly maps = new WeakMap<object, FileResult["map"]>();

  constructor(
    options: Options,
    host: Host,
    private readonly disk: Disk,
  ) {
    this.compiler = new Compiler(options, host, disk);
    this.kinds = new ModuleKinds(this.compiler, disk);
  }

  async compile(path: string, request: FileRequest): Promise<FileResult> {
    try {
      const script = this.scriptIn(path, request.text);
      if (script && !script.restore) await this.refuseErased(path, request);
      if (script && request.resolve)
        await this.compiler.prepare(script.name, request.resolve, script.text);
    } catch (error) {
      throw inOwnersName(error);
    }
    return this.compileNow(path, request);
  }

  /** `compile` for a file whose imports TypeScript can resolve by itself. */
  compileNow(path: string, request: FileRequest): FileResult {
    try {
      const script = this.scriptIn(path, request.text);
      if (script && !script.restore) return this.resultFor(script, request);
      const text = request.text ?? readText(path) ?? "";
      const result = script && this.resultFor(script, { sourceMap: request.sourceMap });
      if (!result?.changed)
        return { notes: [], ...result, code: text, map: undefined, changed: false };
      return {
        ...result,
        code: script?.restore?.(result.code) as string,
        map: result.map && { ...result.map, sources: [path], sourcesContent: [text] },
      };
    } catch (error) {
      throw inOwnersName(error);
    }
  }

  /** Makes a file part of the program, as compiling it would. */
  include(path: string, text: string | undefined): void {
    const script = this.scriptIn(path, text);
    if (script) this.compiler.include(script.name, script.text);
  }

  importsOf(path: string): string[] {
    return this.compiler.importsOf(this.nameOf(path)).map(ownerFileOf);
  }

  checkNames(paths: readonly string[]): void {
    const names = paths.map((path) => this.nameOf(path));
    const isScript = (name: string): boolean =>
      !isComponentFile(name) && this.compiler.textOf(name) !== undefined;
    this.compiler.checkNames(names.filter(isScript));
  }

  moduleKindOf(path: string): ModuleKind {
    return this.kinds.of(path);
  }

  private nameOf(path: string): string {
    return this.names.get(path) ?? path;
  }

  private scriptIn(path: string, text: string | undefined): Script | undefined {
    const owner = ownerFileOf(path);
    // Reading the component through `disk` records it as an input of the cache.
    const written = isComponentFile(path) || owner !== path ? this.disk.readFile(owner) : undefined;
    if (!isComponentFile(path)) return { name: path, text };
    const script = scriptOf(path, projectPath(this.compiler.root, path), text ?? written ?? "");
    if (script) this.names.set(path, script.name);
    return script;
  }

  private resultFor({ name, text }: Script, request: FileRequest): FileResult {
    const { erase, module = "esm", lower = true, sourceMap = true } = request;
    const { compiler, maps } = this;
    const compiled = compiler.compile(name, text);
    const about = {
      notes: compiled.notes.map(withoutScriptName),
      unit: compiled.unit,
      consulted: compiler.consultedFor(name).map(ownerFileOf),
    };
    const mayDiffer = module !== "esm" || needsTranspiling(name);
    if (mayDiffer && (erase === "always" || (erase === "changed" && compiled.changed))) {
      const { code, map } = compiler.javascript(name, { module, lower, sourceMap });
      return { ...about, code, map, changed: true };
    }
    const { code, changed } = compiled;
    if (sourceMap && changed && !maps.has(compiled)) maps.set(compiled, compiled.map());
    return { ...about, code, map: sourceMap ? maps.get(compiled) : undefined, changed };
  }

  private async refuseErased(path: string, { text, resolve }: FileRequest): Promise<void> {
    if (text === undefined || text === this.compiler.textOf(path)) return;
    const written = readText(path);
    if (written === undefined || written === text || !lostTypeArguments(path, written, text))
      return;
    if (resolve) await this.compiler.prepare(path, resolve, written);
    if (!this.compiler.compile(path, written).changed) return;
    throw notCompiled(
      this.compiler.root,
      path,
      "another tool erased the types of this file, and the levels with them, before tacet saw it",
      "Put tacet before that tool.",
    );
  }
}
