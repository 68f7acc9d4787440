import { isBuiltin } from "node:module";
import { dirname } from "node:path";
import { isLibPath, LIB_FOLDER, ts } from "../typescript.js";
import { isTacetSpecifier, ownModule, packageOf } from "./packages.js";
import type { Sources } from "./sources.js";
import type { Config } from "./tsconfig.js";

export const isDeclarationPath = (path: string): boolean => /\.d\.[cm]?ts$/.test(path);

/** The JavaScript that a declaration file describes, if it lies beside it. */
export function implementationOf(path: string): string | undefined {
  const beside = path.replace(/\.d\.([cm]?)ts$/, ".$1js");
  return beside !== path && ts.sys.fileExists(beside) ? beside : undefined;
}

/** With no `types` in a tsconfig, TypeScript 5 takes all that are installed and 6 none. We take those that declare an engine's globals. */
function engineTypes(folder: string, { typeRoots }: ts.CompilerOptions): string[] {
  const options = { typeRoots, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const pathOf = (name: string): string | undefined =>
    ts.resolveTypeReferenceDirective(name, `${folder}/index.ts`, options, ts.sys)
      .resolvedTypeReferenceDirective?.resolvedFileName;
  return ["node", "espruino"].filter((name) => /[\\/]@types[\\/]/.test(pathOf(name) ?? ""));
}

/** How names are looked up is the user's; how strictly is ours, so that results do not depend on a project's leniency. */
function checkerOptions(folder: string, user: ts.CompilerOptions = {}): ts.CompilerOptions {
  const browser = !user.lib || user.lib.some((name) => /dom|webworker/.test(name));
  return {
    ...Object.fromEntries(
      [
        "paths",
        "pathsBasePath",
        "baseUrl",
        "rootDirs",
        "typeRoots",
        "customConditions",
        "configFilePath",
      ].map((key) => [key, user[key]]),
    ),
    types: user.types ?? engineTypes(folder, user),
    lib: ["lib.esnext.d.ts", ...(browser ? ["lib.dom.d.ts"] : [])],
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.Preserve,
    strict: true,
    allowJs: true,
    maxNodeModuleJsDepth: 100,
    resolveJsonModule: true,
    libReplacement: false,
    noEmit: true,
  };
}

/** The files under one tsconfig, or under none, as one TypeScript program that is rebuilt only when it must be. */
export class Project {
  readonly options: ts.CompilerOptions;
  private readonly roots = new Set<string>();
  /** By importer and specifier: the file it means, or undefined if none was found. */
  private readonly imports = new Map<string, Map<string, string | undefined>>();
  private resolutions: ts.ModuleResolutionCache;
  private current: ts.Program | undefined;
  private readonly folder: string;

  constructor(
    readonly config: Config | undefined,
    private readonly sources: Sources,
    /** What a bundler has said that a specifier means, by importer. */
    private readonly aliases: ReadonlyMap<string, ReadonlyMap<string, string | undefined>>,
    allFiles: boolean,
    root: string,
  ) {
    this.folder = config ? dirname(config.path) : root;
    this.options = checkerOptions(this.folder, config?.options);
    this.resolutions = this.newResolutions();
    for (const file of config?.files ?? [])
      if (allFiles || isDeclarationPath(file)) this.roots.add(file);
  }

  /** A program that has the file in it. */
  programWith(file: string): ts.Program {
    if (!this.current?.getSourceFile(file)) {
      this.roots.add(file);
      return this.build();
    }
    return this.current;
  }

  get program(): ts.Program | undefined {
    return this.current;
  }

  importsOf(file: string): ReadonlyMap<string, string | undefined> {
    return this.imports.get(file) ?? new Map();
  }

  *edges(): Generator<[importer: string, imported: string | undefined, specifier: string]> {
    for (const [importer, imports] of this.imports)
      for (const [specifier, imported] of imports) yield [importer, imported, specifier];
  }

  /** The text of a file has changed. Gives the files that have joined or left the program with that. */
  update(): ts.SourceFile[] {
    const before = this.current;
    if (!before) return [];
    const after = this.build();
    const onlyIn = (one: ts.Program, other: ts.Program): ts.SourceFile[] =>
      one.getSourceFiles().filter(({ fileName }) => !other.getSourceFile(fileName));
    return [...onlyIn(before, after), ...onlyIn(after, before)];
  }

  /** Files have come or gone, so specifiers may mean something else. */
  resolveAgain(): void {
    this.current = undefined;
    this.imports.clear();
    this.resolutions = this.newResolutions();
  }

  /** Whether a specifier that meant nothing now means a file. With `everywhere`, those that meant one are looked up too. */
  resolvesOtherwise(everywhere: boolean): boolean {
    const cache = this.newResolutions();
    for (const [importer, imports] of this.imports) {
      if (
        importer.includes("/node_modules/") ||
        (this.current && !this.current.getSourceFile(importer))
      )
        continue;
      for (const [specifier, imported] of imports) {
        if (
          (everywhere || !imported) &&
          this.lookUp(specifier, importer, cache)?.resolvedFileName !== imported
        )
          return true;
      }
    }
    return false;
  }

  /** The file that TypeScript takes a specifier to mean. */
  lookUp(
    specifier: string,
    importer: string,
    cache = this.resolutions,
  ): ts.ResolvedModuleFull | undefined {
    if (isBuiltin(specifier) && !this.options.paths?.[specifier]) return undefined;
    const byName = (name: string): ts.ResolvedModuleFull | undefined =>
      ts.resolveModuleName(name, importer, this.options, ts.sys, cache).resolvedModule;
    const alias = this.aliases.get(importer)?.get(specifier);
    const found = (alias ? byName(alias) : undefined) ?? byName(specifier);
    if (!found) {
      const own = isTacetSpecifier(specifier) && ownModule(specifier, ".d.ts");
      return own ? { resolvedFileName: own, extension: ts.Extension.Dts } : undefined;
    }
    const path = found.resolvedFileName;
    // Within a published library, the code says more than its declarations do.
    const code = specifier.startsWith(".") && /\.[cm]?js$/.test(importer) && implementationOf(path);
    if (code) return { resolvedFileName: code, extension: ts.Extension.Js };
    const foreign =
      /\.[cm]?jsx?$/.test(path) && path.includes("/node_modules/") && !specifier.startsWith(".");
    // Reading every untyped dependency would take long, and tell us nothing about logging.
    return foreign && !packageOf(path)?.dependsOnTacet
      ? { ...found, extension: ".opaque", isExternalLibraryImport: true }
      : found;
  }

  private build(): ts.Program {
    return (this.current = ts.createProgram({
      rootNames: [...this.roots],
      options: this.options,
      host: this.host(),
      oldProgram: this.current,
    }));
  }

  private newResolutions(): ts.ModuleResolutionCache {
    return ts.createModuleResolutionCache(
      ts.sys.getCurrentDirectory(),
      (name) => name,
      this.options,
    );
  }

  private host(): ts.CompilerHost {
    return {
      ...ts.sys,
      getSourceFile: (path) => this.sources.get(path),
      fileExists: (path) => isLibPath(path) || ts.sys.fileExists(path),
      getDefaultLibLocation: () => LIB_FOLDER,
      getDefaultLibFileName: () => `${LIB_FOLDER}/lib.esnext.d.ts`,
      getCurrentDirectory: () => this.folder,
      getCanonicalFileName: (path) => path,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => "\n",
      resolveModuleNameLiterals: (literals, importer, _redirect, _options, _source, reused) => {
        const before = this.imports.get(importer);
        const imports = new Map((reused ?? []).map(({ text }) => [text, before?.get(text)]));
        this.imports.set(importer, imports);
        return literals.map(({ text }) => {
          const found = this.lookUp(text, importer);
          imports.set(text, found?.resolvedFileName);
          return { resolvedModule: found?.extension === ".opaque" ? undefined : found };
        });
      },
    };
  }
}
