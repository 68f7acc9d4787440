import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import type { Resolve } from "@tacet/compiler";
import {
  BuildError,
  type Host,
  isRuntime,
  mayLog,
  type Options,
  slashes,
  tableOf,
  writeTable,
} from "@tacet/compiler/light";
import { CachedCompiler } from "./cached-compiler.js";
import { isComponentFile, ownerFileOf } from "./components.js";
import { notCompiled } from "./not-compiled.js";
import { readText } from "./read-text.js";
import { type FileRequest, type FileResult } from "./request.js";

const IMPORTS_TACET = /["']tacet(\/\w+)?["']/;

/**
 * What every plugin does, whatever its bundler: compile each file, refuse a file whose statements
 * the bundler did not let it compile, and write the table.
 */
export class Driver {
  readonly root: string;
  readonly compiler: CachedCompiler;
  /** The files of this build. */
  private readonly seen = new Set<string>();
  private readonly lastResults = new Map<string, FileResult>();

  constructor(
    readonly options: Options,
    host: Host = {},
    { usesCache = true } = {},
  ) {
    const root = resolve(options.root ?? ".");
    this.root = slashes(existsSync(root) ? realpathSync(root) : root);
    this.compiler = new CachedCompiler({ ...options, root: this.root }, host, usesCache);
  }

  handles(file: string): boolean {
    if (!isComponentFile(file)) return mayLog(file);
    return !slashes(file).includes("/node_modules/") || IMPORTS_TACET.test(readText(file) ?? "");
  }

  /** Begins a build, the first or a later one. */
  start(): void {
    this.forgetSeen();
    this.compiler.refresh();
  }

  forgetSeen(): void {
    this.seen.clear();
  }

  hasSeen(file: string): boolean {
    return this.seen.has(slashes(file));
  }

  async compile(file: string, request: FileRequest = {}): Promise<FileResult> {
    const path = slashes(file);
    this.seen.add(path);
    return this.remember(path, await this.compiler.compile(path, request));
  }

  /** `compile` for a script whose imports TypeScript can resolve by itself. */
  compileNow(file: string, request: FileRequest): FileResult {
    const path = slashes(file);
    this.seen.add(path);
    return this.remember(path, this.compiler.compileNow(path, request));
  }

  /** Fails if a bundled file was never given to the plugin, and has statements in it. */
  async refuseUnseen(file: string, advice: string, resolver?: Resolve): Promise<void> {
    if (this.hasSeen(file) || !existsSync(file) || !this.handles(file)) return;
    if ((await this.compile(file, { resolve: resolver, sourceMap: false })).changed)
      throw this.notCompiledError(file, "the plugin was not given this file", advice);
  }

  /**
   * Fails if a module's final code has a chain that is not in `given`, the code that the compiler
   * gave for it.
   */
  refuseUncompiledChains(id: string, code: string, given = ""): void {
    const path = slashes(id);
    if (code === given || !code.includes("endl") || isRuntime(path)) return;
    if (path.includes("/node_modules/") && !IMPORTS_TACET.test(code)) return;
    if (this.compiler.countChains(code) <= this.compiler.countChains(given)) return;
    if (given)
      throw this.notCompiledError(
        id,
        "another plugin put its own reading of this file in place of tacet's",
        "Leave this file out of that plugin, or put it after tacet.",
      );
    throw this.notCompiledError(
      id,
      "tacet cannot read a module of this kind",
      "Move the statement into a TypeScript or JavaScript file.",
    );
  }

  notCompiledError(id: string, why: string, advice: string): BuildError {
    return notCompiled(this.root, id, why, advice);
  }

  /**
   * The user's files whose change may alter the result for these, types and tsconfig included, for
   * a watcher. Those in `known` are left out and the rest are added to it, so that asking for every
   * file of a build takes linear time.
   */
  dependenciesOf(files: Iterable<string> = this.seen, known = new Set<string>()): string[] {
    const paths = [...files].map(slashes);
    const consulted = paths.flatMap((path) => this.lastResults.get(path)?.consulted ?? []);
    const found = new Set([...paths, ...consulted].filter((path) => !known.has(path)));
    for (const path of found) {
      known.add(path);
      for (const imported of this.importsOf(path)) if (!known.has(imported)) found.add(imported);
    }
    const own = new Set(paths);
    return [...found].filter((path) => !own.has(path));
  }

  /** Ends a build: checks the names and paths in the options, and writes the table. */
  finish(): void {
    this.compiler.checkNames(this.compiledFiles());
    this.writeTable();
  }

  /**
   * Checks the names in the options for a tool that never says when a build ends. A name may be in
   * a file that has not been compiled yet, so these are warnings and not errors.
   */
  warningsAboutNames(): string[] {
    try {
      this.compiler.checkNames(this.compiledFiles());
      return [];
    } catch (error) {
      if (error instanceof BuildError) return [error.message];
      throw error;
    }
  }

  writeTable(): void {
    const { intern } = this.options;
    if (!intern) return;
    const units = this.compiledFiles().flatMap((path) => this.lastResults.get(path)?.unit ?? []);
    writeTable(this.root, intern, tableOf(units));
  }

  private compiledFiles(): string[] {
    const isThere = (path: string): boolean =>
      existsSync(ownerFileOf(path)) || this.compiler.textOf(path) !== undefined;
    return [...this.seen].filter(isThere).sort();
  }

  /**
   * A watcher asks after a failed build too, and options that the compiler refuses must not be
   * reported twice.
   */
  private importsOf(path: string): string[] {
    try {
      return this.compiler.importsOf(path);
    } catch (error) {
      if (error instanceof BuildError) return [];
      throw error;
    }
  }

  private remember(path: string, result: FileResult): FileResult {
    this.lastResults.set(path, result);
    return result;
  }
}
