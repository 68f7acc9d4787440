import { resolve } from "node:path";
import { serializeTable } from "@tacet/wire";
import { FileAnalysis } from "./analyze/file-analysis.js";
import { type Compiled, compileFile } from "./compile-file.js";
import { BuildError, projectPath, slashes } from "./diagnostics.js";
import { checkNames } from "./names.js";
import { type Host, type Options, TARGETS } from "./options.js";
import { Policy } from "./policy.js";
import { Aliases, type Resolve } from "./program/aliases.js";
import { type Change, ResultCache } from "./program/cache.js";
import { isRuntime, isTacetSpecifier, packageOf } from "./program/packages.js";
import { isDeclarationPath } from "./program/project.js";
import { findSink, loadSink, type Sink } from "./program/sink.js";
import { realPath } from "./program/sources.js";
import { Workspace } from "./program/workspace.js";
import { type JavaScript, transpile } from "./transpile.js";
import { isLibPath, ts } from "./typescript.js";

/** Compiles the files of one build, one at a time and in any order, and keeps what it can for the next. It knows no bundler. */
export class Compiler {
  readonly root: string;
  private readonly policy: Policy;
  private readonly workspace: Workspace;
  private readonly cache: ResultCache<Compiled>;
  private readonly erased = new WeakMap<Compiled, JavaScript>();
  private readonly sinkFile: string | undefined;
  private sink: Sink | undefined;
  private readonly aliases: Aliases;
  private changes = 0;

  constructor(
    readonly options: Options = {},
    private readonly host: Host = {},
  ) {
    this.root = realPath(resolve(options.root ?? "."));
    this.policy = new Policy(options);
    this.workspace = new Workspace(this.root, !host.wholeProgram);
    this.cache = new ResultCache(this.workspace);
    this.aliases = new Aliases(this.workspace, () => this.cache.clear());
    if (options.target && !TARGETS.includes(options.target))
      throw new BuildError({
        cause: `there is no target "${options.target}".`,
        advice: `Use ${TARGETS.join(", ")}.`,
      });
    if (options.checksum && !options.intern)
      throw new BuildError({
        cause: "a checksum protects frames, and this build writes none.",
        advice: "Name a table to intern into.",
      });
    if (options.sink !== undefined) {
      this.sinkFile = findSink(options.sink, this.root, this.resolve.bind(this));
    }
  }

  /** Whether a file may have statements in it: any script of the user's, and those of dependencies that use tacet. */
  handles(file: string): boolean {
    const path = slashes(file);
    if (!/\.[cm]?[jt]sx?$/.test(path) || isDeclarationPath(path) || isRuntime(path)) return false;
    if (!path.includes("/node_modules/") || packageOf(path)?.dependsOnTacet) return true;
    return /["']tacet(\/\w+)?["']/.test(ts.sys.readFile(path) ?? "");
  }

  /** Asks a bundler about the imports that TypeScript cannot resolve by itself, such as its aliases. Call it before `compile`. */
  prepare(file: string, resolver: Resolve, text?: string): Promise<void> {
    const path = slashes(file);
    this.take(path, text);
    return this.cache.get(path) ? Promise.resolve() : this.aliases.learn(path, resolver);
  }

  /** The text that the compiler has for a file: what it was last given, or what is on disk. */
  textOf(file: string): string | undefined {
    return this.workspace.sources.get(slashes(file))?.text;
  }

  /** The options of the tsconfig that owns a file. */
  tsconfigOf(file: string): ts.CompilerOptions {
    return this.workspace.configs.of(slashes(file))?.options ?? {};
  }

  /** Goes up whenever `refresh` finds a change. */
  get revision(): number {
    return this.changes;
  }

  /** Compiles a file. `text` is used in place of what is on disk, and the file need not be there. Throws a `BuildError`. */
  compile(file: string, text?: string): Compiled {
    const path = slashes(file);
    this.take(path, text);
    const known = this.cache.get(path);
    if (known) return known;
    try {
      if (this.sinkFile) this.sink ??= loadSink(this.sinkFile, this.root, this.workspace);
      const semantics = this.workspace.semanticsOf(path);
      const source = semantics.program.getSourceFile(path);
      if (!source)
        throw new BuildError({
          cause: `${projectPath(this.root, path)} cannot be read.`,
          advice: "Check that it is there.",
        });
      const analysis = new FileAnalysis(semantics, {
        root: this.root,
        policy: this.policy,
        options: this.options,
        host: this.host,
        programs: this.workspace.allSemantics,
      });
      const compiled = compileFile(source, analysis, this.sink);
      this.cache.set(path, compiled, analysis.dependencies);
      return compiled;
    } catch (error) {
      if (!(error instanceof RangeError && /call stack/.test(error.message))) throw error;
      const place = { file: projectPath(this.root, path), line: 1, column: 1 };
      throw new BuildError({
        place,
        cause: "this file, or one that it imports, nests too deeply to be compiled.",
        advice: "Split the longest expression or chain.",
      });
    }
  }

  /** Compiles a file and erases its types, by the options of its tsconfig. */
  javascript(
    file: string,
    { text, sourceMap = true }: { text?: string; sourceMap?: boolean } = {},
  ): JavaScript & { compiled: Compiled } {
    const compiled = this.compile(file, text);
    let erased = this.erased.get(compiled);
    if (!erased || (sourceMap && !erased.map)) {
      erased = transpile(slashes(file), compiled, this.tsconfigOf(file), sourceMap);
      this.erased.set(compiled, erased);
    }
    return { ...erased, compiled };
  }

  /** The file with code in it that a specifier means to TypeScript: by tsconfig paths, with no extension, or `.js` for `.ts`. */
  resolve(specifier: string, importer: string): string | undefined {
    const path = isTacetSpecifier(specifier)
      ? undefined
      : this.workspace.projectOf(slashes(importer)).lookUp(specifier, slashes(importer))
          ?.resolvedFileName;
    return path && !isDeclarationPath(path) ? path : undefined;
  }

  /**
   * The user's files that the result for a file may depend on, types and tsconfig included, for a watcher. Those in
   * `known` are left out and the rest are added to it, so that asking for every file of a build takes linear time.
   */
  dependenciesOf(file: string, known = new Set<string>()): string[] {
    const { workspace } = this;
    const path = slashes(file);
    const shared = known.size
      ? []
      : [...workspace.ambientFiles(), ...(this.sinkFile ? [this.sinkFile] : [])];
    const direct = [
      path,
      ...this.cache.consultedFor(path),
      ...shared,
      ...workspace.configs.paths(),
    ];
    const files = [...workspace.closureOf(direct, known)];
    for (const each of files) known.add(each);
    return files.filter(
      (each) =>
        each !== path && !each.includes("/node_modules/") && !isLibPath(each) && !isRuntime(each),
    );
  }

  /** Takes in every change on disk since the files were read. Gives the compiled files whose result may now differ. */
  refresh(): string[] {
    const { workspace, cache } = this;
    const before = cache.files();
    const changed = workspace.sources.changedOnDisk();
    this.replace(changed, (path) => workspace.sources.forget(path));
    const reconfigured = workspace.configs.changedOnDisk();
    if (reconfigured) workspace.reconfigure();
    const moved = reconfigured || workspace.resolvesOtherwise();
    if (moved) this.startOver();
    if (moved || changed.length) this.changes++;
    return before.filter((path) => !cache.get(path));
  }

  /** Ends a build of these files. It checks that every name and path in the options matched, and gives the intern table. */
  finish(files: Iterable<string>): { table: string | undefined } {
    const paths = [...files];
    this.checkNames(paths);
    return { table: this.tableOf(paths) };
  }

  checkNames(files: readonly string[]): void {
    const paths = files.map(slashes);
    // After a refresh, a project has no program until one of its files is compiled again.
    if (this.policy.named.size || this.policy.exceptions.length)
      for (const path of paths) this.workspace.semanticsOf(path);
    checkNames(this.policy, this.workspace, paths, this.root);
  }

  tableOf(files: readonly string[]): string | undefined {
    if (!this.options.intern) return undefined;
    const units = files.flatMap((path) => this.compile(path).unit ?? []);
    try {
      return serializeTable(units);
    } catch (error) {
      throw new BuildError({ cause: (error as Error).message });
    }
  }

  private startOver(): void {
    this.workspace.resolveAgain();
    this.cache.clear();
    this.aliases.forget();
    this.sink = undefined;
  }

  private take(path: string, text: string | undefined): void {
    const { sources } = this.workspace;
    const given = text?.replace(/^\uFEFF/, "");
    if (given !== undefined && sources.get(path)?.text !== given)
      this.replace([path], () => sources.set(path, given));
  }

  /** Swaps the text of some files, and forgets the results that rested on the old. */
  private replace(paths: readonly string[], swap: (path: string) => void): void {
    if (!paths.length) return;
    const { sources } = this.workspace;
    const changes: Change[] = [];
    let reachesAll = false;
    for (const path of paths) {
      const old = sources.peek(path);
      swap(path);
      const current = sources.get(path);
      if (!old || old.text === current?.text) continue;
      if (current) changes.push({ old, current });
      if (!current || this.sink?.closure.has(path)) reachesAll = true;
    }
    this.aliases.forget();
    if (reachesAll || !this.cache.invalidate(changes)) this.startOver();
  }
}
