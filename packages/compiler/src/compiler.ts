import { resolve } from "node:path";
import { FileAnalysis } from "./analyze/file-analysis.js";
import { type Compiled, compileFile } from "./compile-file.js";
import { BuildError, projectPath, slashes } from "./diagnostics.js";
import { Emitter } from "./emit/emitter.js";
import type { ModuleForm } from "./emit/module-form.js";
import type { JavaScript } from "./emit/source-maps.js";
import { checkNames } from "./names.js";
import { type Host, type Options, TARGETS } from "./options.js";
import { LevelPolicy } from "./policy.js";
import { Aliases, type Resolve } from "./program/aliases.js";
import { type FileChange, ResultCache } from "./program/cache.js";
import { Disk } from "./program/disk.js";
import { isDeclarationPath } from "./program/file-kinds.js";
import { isRuntime, isTacetSpecifier, mayLog } from "./program/packages.js";
import { findSink, loadSink, type Sink } from "./program/sink.js";
import { realPath } from "./program/sources.js";
import { withMatchingRuntime } from "./program/versions.js";
import { Workspace } from "./program/workspace.js";
import { tableOf } from "./table.js";
import { isLibPath, type ts } from "./typescript.js";

const isUsersFile = (path: string): boolean =>
  !path.includes("/node_modules/") && !isLibPath(path) && !isRuntime(path);

/** Whatever goes wrong, the user is told in which file. */
function asBuildError(error: unknown, file: string): BuildError {
  if (error instanceof BuildError) return error;
  const place = { file, line: 1, column: 1 };
  if (error instanceof RangeError && /call stack/.test(error.message)) {
    const cause = "this file, or one that it imports, nests too deeply to be compiled.";
    return new BuildError({ place, cause, advice: "Split the longest expression or chain." });
  }
  const cause = "tacet failed on this file, which is a bug of its own.";
  return new BuildError({ place, cause, advice: `Please report it: ${(error as Error).stack}` });
}

/**
 * Compiles the files of a build, one at a time and in any order. It keeps its results for the next
 * build, and knows no bundler.
 */
export class Compiler {
  readonly root: string;
  private readonly policy: LevelPolicy;
  private readonly workspace: Workspace;
  private readonly cache: ResultCache<Compiled>;
  private readonly emitter: Emitter;
  readonly sinkFile: string | undefined;
  private sink: Sink | undefined;
  private readonly aliases: Aliases;
  private changes = 0;

  constructor(
    readonly options: Options = {},
    private readonly host: Host = {},
    disk = new Disk(),
  ) {
    this.root = realPath(resolve(options.root ?? "."));
    this.policy = new LevelPolicy(options);
    this.workspace = new Workspace(this.root, host, disk);
    this.emitter = new Emitter(this.workspace, (file) => this.compile(file));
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
      this.sinkFile = findSink(options.sink, this.root, disk, this.resolve.bind(this));
    }
  }

  /**
   * Whether a file may have statements in it: any script of the user's, and those of dependencies
   * that use tacet.
   */
  handles(file: string): boolean {
    return mayLog(file);
  }

  /**
   * Asks a bundler about the imports that TypeScript cannot resolve by itself, such as its aliases.
   * Call it before `compile`.
   */
  prepare(file: string, resolver: Resolve, text?: string): Promise<void> {
    const path = slashes(file);
    this.take(path, text);
    return this.cache.get(path) ? Promise.resolve() : this.aliases.learn(path, resolver);
  }

  /** The text that the compiler has for a file: what it was last given, or what is on disk. */
  textOf(file: string): string | undefined {
    return this.workspace.sources.get(slashes(file))?.text;
  }

  /** A file, parsed. It makes no program, and so is quick. */
  sourceOf(file: string): ts.SourceFile | undefined {
    return this.workspace.sources.get(slashes(file));
  }

  /** Makes a file part of the program, as compiling it would. */
  include(file: string, text?: string): void {
    const path = slashes(file);
    this.take(path, text);
    this.workspace.projectOf(path).programWith(path);
  }

  /** The options of the tsconfig that owns a file. */
  tsconfigOf(file: string): ts.CompilerOptions {
    return this.workspace.configs.of(slashes(file))?.options ?? {};
  }

  /** Goes up whenever `refresh` finds a change. */
  get revision(): number {
    return this.changes;
  }

  /**
   * Compiles a file. `text` is used in place of what is on disk, and the file need not be there.
   * Throws a `BuildError`.
   */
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
      const generated = compileFile(source, analysis, this.sink);
      const compiled = withMatchingRuntime(generated, source, this.workspace, this.root, this.host);
      this.cache.set(path, compiled, analysis.dependencies);
      return compiled;
    } catch (error) {
      throw asBuildError(error, projectPath(this.root, path));
    }
  }

  /** Compiles a file and erases its types, by the options of its tsconfig. */
  javascript(
    file: string,
    { text, module = "esm", lower = false, sourceMap = true }: ModuleForm & { text?: string } = {},
  ): JavaScript & { compiled: Compiled } {
    const compiled = this.compile(file, text);
    return { ...this.emitter.emit(slashes(file), { module, lower, sourceMap }), compiled };
  }

  /**
   * The file with code in it that a specifier means to TypeScript: by tsconfig paths, with no
   * extension, or `.js` for `.ts`.
   */
  resolve(specifier: string, importer: string): string | undefined {
    const path = isTacetSpecifier(specifier)
      ? undefined
      : this.workspace.projectOf(slashes(importer)).lookUp(specifier, slashes(importer))
          ?.resolvedFileName;
    return path && !isDeclarationPath(path) ? path : undefined;
  }

  /**
   * What a watcher must watch for a file: its imports, the sink, the tsconfig and global
   * declarations.
   */
  importsOf(file: string): string[] {
    const { workspace, sinkFile } = this;
    const everywhere = [...workspace.ambientFiles(), ...workspace.configs.paths(), sinkFile ?? []];
    return [...workspace.importsOf(slashes(file)), ...everywhere.flat()].filter(isUsersFile);
  }

  /** The user's files whose code was read to compile a file, whether it imports them or not. */
  consultedFor(file: string): string[] {
    return this.cache.consultedFor(slashes(file)).filter(isUsersFile);
  }

  /** Reads again what has changed on disk. Gives the compiled files whose result may now differ. */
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

  /**
   * Ends a build of these files. It checks that every name and path in the options matched, and
   * gives the intern table.
   */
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
    return tableOf(files.flatMap((path) => this.compile(path).unit ?? []));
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

  /**
   * Changes the text of some files through `swap`, and forgets the results that depended on the old
   * text.
   */
  private replace(paths: readonly string[], swap: (path: string) => void): void {
    if (!paths.length) return;
    const { sources } = this.workspace;
    const changes: FileChange[] = [];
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
