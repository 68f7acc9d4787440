import { createRequire } from "node:module";
import { hashOf, type Host, type Options, ownPackage, slashes } from "@tacet/compiler/light";
import { Cache } from "./cache/cache.js";
import { isComponentFile, ownerFileOf } from "./components.js";
import type { FileCompiler } from "./file-compiler.js";
import type { ModuleKind } from "./module-kinds.js";
import { readText, withoutByteOrderMark } from "./read-text.js";
import { type FileRequest, type FileResult } from "./request.js";

/** Loads the compiler with `require`, since Jest and Node's CommonJS loader are synchronous. */
function loadFileCompiler(): typeof FileCompiler {
  const path = `${ownPackage()?.folder}/dist/file-compiler.js`;
  return (createRequire(import.meta.url)(path) as { FileCompiler: typeof FileCompiler })
    .FileCompiler;
}

/**
 * The compiler behind the cache on disk. TypeScript is loaded at the first question that the cache
 * cannot answer.
 */
export class CachedCompiler {
  private readonly cache: Cache;
  private loaded: FileCompiler | undefined;
  /** The files whose results came from the cache, with the text of those that are not on disk. */
  private readonly served = new Map<string, string | undefined>();

  /** `options.root` must be a real path. */
  constructor(
    private readonly options: Options,
    private readonly host: Host,
    usesCache: boolean,
  ) {
    const setUp = [options, host, process.env.TACET_LEVEL];
    this.cache = new Cache(usesCache ? options.root : undefined, setUp);
  }

  async compile(path: string, given: FileRequest): Promise<FileResult> {
    const { resolve } = given;
    if (resolve) await this.cache.checkAliases(resolve);
    const { question, request, stored } = this.lookUp(path, given);
    if (stored) return stored;
    const recorded = { ...request, resolve: resolve && this.cache.recording(resolve) };
    const result = await this.load().compile(path, recorded);
    this.cache.set(question, result);
    return result;
  }

  /** `compile` for a file whose imports TypeScript can resolve by itself. */
  compileNow(path: string, given: FileRequest): FileResult {
    const { question, request, stored } = this.lookUp(path, given);
    return stored ?? this.ask(question, (files) => files.compileNow(path, request));
  }

  /** The file with code in it that a specifier means to TypeScript. */
  resolve(specifier: string, importer: string): string | undefined {
    const question = `resolve ${specifier} from ${importer}`;
    return (
      this.ask(question, ({ compiler }) => compiler.resolve(specifier, importer) ?? "") || undefined
    );
  }

  importsOf(path: string): string[] {
    return this.ask(`imports of ${path}`, (files) => files.importsOf(path));
  }

  moduleKindOf(path: string): ModuleKind {
    return this.ask(`kind of ${path}`, (files) => files.moduleKindOf(path));
  }

  /** How many expressions in some code have the shape of a whole chain. */
  countChains(code: string): number {
    if (!code.includes("endl")) return 0;
    return this.ask(`chains in ${hashOf(code)}`, (files) => files.countChains(code));
  }

  /** Throws if a name or a path in the options matches nothing in a build of these files. */
  checkNames(paths: readonly string[]): void {
    this.ask(`names in ${hashOf(paths.join("\n"))}`, (files) => {
      files.checkNames(paths);
      return true;
    });
  }

  /** The text that the compiler has for a file: what it was last given, or what is on disk. */
  textOf(file: string): string | undefined {
    return this.loaded ? this.loaded.compiler.textOf(file) : readText(file);
  }

  /** Takes in every change on disk. */
  refresh(): void {
    if (!this.cache.refresh()) this.served.clear();
    this.loaded?.compiler.refresh();
  }

  private lookUp(
    path: string,
    given: FileRequest,
  ): { question: string; request: FileRequest; stored: FileResult | undefined } {
    const { erase, module, lower, sourceMap } = given;
    const text = given.text === undefined ? undefined : withoutByteOrderMark(given.text);
    const request = { ...given, text };
    if (!this.cache.isOpen) return { question: "", request, stored: undefined };

    const written = readText(path);
    const isImportable = !isComponentFile(path) && ownerFileOf(path) === path;
    // Another plugin has changed this file's text. The results for files that import it then depend
    // on text that is not on disk, which the cache cannot check.
    if (isImportable && text !== undefined && text !== written) this.cache.close();
    this.cache.require(slashes(ownerFileOf(path)));
    const content = hashOf(text ?? written ?? "");
    const question = JSON.stringify([path, content, erase, module, lower, sourceMap]);
    const stored = this.cache.get<FileResult>(question);
    if (stored) this.served.set(path, isImportable ? undefined : text);
    return { question, request, stored };
  }

  private ask<Answer>(question: string, work: (files: FileCompiler) => Answer): Answer {
    const stored = this.cache.get<Answer>(question);
    if (stored !== undefined) return stored;
    const answer = work(this.load());
    this.cache.set(question, answer);
    return answer;
  }

  /** The compiler, after adding to its program the files whose results came from the cache. */
  private load(): FileCompiler {
    const files = (this.loaded ??= new (loadFileCompiler())(
      this.options,
      this.host,
      this.cache.disk,
    ));
    for (const [path, text] of this.served) files.include(path, text);
    this.served.clear();
    return files;
  }
}
