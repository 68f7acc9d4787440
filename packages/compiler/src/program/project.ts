import { isBuiltin } from "node:module";
import { dirname } from "node:path";
import { isLibPath, LIB_FOLDER, ts } from "../typescript.js";
import type { Disk } from "./disk.js";
import { isTacetSpecifier, ownModule, packageOf } from "./packages.js";
import type { Sources } from "./sources.js";
import type { Config } from "./tsconfig.js";
import { isDeclarationPath, isJavaScript, runsAsWritten, javaScriptPathOf } from "./file-kinds.js";

/** The JavaScript that a declaration file describes, if it lies beside it. */
export function implementationOf(path: string): string | undefined {
  const beside = javaScriptPathOf(path);
  return isDeclarationPath(path) && ts.sys.fileExists(beside) ? beside : undefined;
}

/**
 * With no `types` in a tsconfig, TypeScript 5 takes all that are installed and 6 none. We take
 * those that declare an engine's globals.
 */
function engineTypes(disk: Disk, folder: string, { typeRoots }: ts.CompilerOptions): string[] {
  const options = { typeRoots, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const pathOf = (name: string): string | undefined =>
    ts.resolveTypeReferenceDirective(name, `${folder}/index.ts`, options, disk)
      .resolvedTypeReferenceDirective?.resolvedFileName;
  return ["node", "espruino"].filter((name) => /[\\/]@types[\\/]/.test(pathOf(name) ?? ""));
}

/**
 * Modules are resolved by the user's options. Types are always checked strictly, so that a lenient
 * project gets the same results.
 */
function checkerOptions(
  disk: Disk,
  folder: string,
  user: ts.CompilerOptions = {},
): ts.CompilerOptions {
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
    types: user.types ?? engineTypes(disk, folder, user),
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

const resolved = (
  found: ts.ResolvedModuleFull | undefined,
): ts.ResolvedModuleWithFailedLookupLocations => ({
  resolvedModule: found?.extension === ".opaque" ? undefined : found,
});

/** What the projects of a build share. */
export interface ProjectHost {
  readonly disk: Disk;
  readonly sources: Sources;
  /** What a bundler has said that a specifier means, by importer. */
  readonly aliases: ReadonlyMap<string, ReadonlyMap<string, string | undefined>>;
  projectOf(file: string): Project;
}

/**
 * The files under one tsconfig, or under none, as one TypeScript program that is rebuilt only when
 * it must be.
 */
export class Project {
  readonly options: ts.CompilerOptions;
  /** The declaration files that its tsconfig includes. */
  readonly ambientFiles: readonly string[];
  private readonly roots = new Set<string>();
  /** By importer and specifier: the file it means, or undefined if none was found. */
  private readonly imports = new Map<string, Map<string, string | undefined>>();
  private resolutions: ts.ModuleResolutionCache;
  private current: ts.Program | undefined;
  private readonly folder: string;

  constructor(
    readonly config: Config | undefined,
    private readonly shared: ProjectHost,
    allFiles: boolean,
    root: string,
  ) {
    this.folder = config ? dirname(config.path) : root;
    this.options = checkerOptions(shared.disk, this.folder, config?.options);
    this.resolutions = this.newResolutions();
    const included = [...(config?.files ?? [])];
    this.ambientFiles = included.filter(isDeclarationPath);
    for (const file of allFiles ? included : this.ambientFiles) this.roots.add(file);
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

  /**
   * The text of a file has changed. Gives the files that have joined or left the program with that.
   */
  update(): ts.SourceFile[] {
    const before = this.current;
    if (!before) return [];
    const after = this.build();
    const onlyIn = (one: ts.Program, other: ts.Program): ts.SourceFile[] =>
      one.getSourceFiles().filter(({ fileName }) => !other.getSourceFile(fileName));
    return [...onlyIn(before, after), ...onlyIn(after, before)];
  }

  /** Forgets what each specifier means. Call it when files have been added or removed. */
  resolveAgain(): void {
    this.current = undefined;
    this.imports.clear();
    this.resolutions = this.newResolutions();
  }

  /**
   * Whether a specifier that meant nothing now means a file. With `everywhere`, those that meant
   * one are looked up too.
   */
  resolvesOtherwise(everywhere: boolean): boolean {
    const caches = new Map<Project, ts.ModuleResolutionCache>();
    const freshCacheOf = (project: Project): ts.ModuleResolutionCache => {
      if (!caches.has(project)) caches.set(project, project.newResolutions());
      return caches.get(project) as ts.ModuleResolutionCache;
    };
    for (const [importer, imports] of this.imports) {
      if (
        importer.includes("/node_modules/") ||
        (this.current && !this.current.getSourceFile(importer))
      )
        continue;
      for (const [specifier, imported] of imports) {
        if (
          (everywhere || !imported) &&
          this.lookUp(specifier, importer, freshCacheOf)?.resolvedFileName !== imported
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
    cacheOf = (project: Project): ts.ModuleResolutionCache => project.resolutions,
  ): ts.ResolvedModuleFull | undefined {
    const { disk, aliases } = this.shared;
    const owner = this.shared.projectOf(importer);
    // A file of another project follows that project's `paths`. If there are none, this project's
    // apply.
    const rules = owner.options.paths || owner.options.baseUrl ? owner : this;
    if (isBuiltin(specifier) && !rules.options.paths?.[specifier]) return undefined;
    const byName = (name: string): ts.ResolvedModuleFull | undefined =>
      ts.resolveModuleName(name, importer, rules.options, disk, cacheOf(rules)).resolvedModule;
    const alias = aliases.get(importer)?.get(specifier);
    const found = (alias ? byName(alias) : undefined) ?? byName(specifier);
    if (!found) {
      const own = isTacetSpecifier(specifier) && ownModule(specifier, ".d.ts");
      return own ? { resolvedFileName: own, extension: ts.Extension.Dts } : undefined;
    }
    const path = found.resolvedFileName;
    disk.noteSurroundings(path);
    // Within a published library, the code says more than its declarations do.
    const code = specifier.startsWith(".") && runsAsWritten(importer) && implementationOf(path);
    if (code) return { resolvedFileName: code, extension: ts.Extension.Js };
    const foreign =
      isJavaScript(path) && path.includes("/node_modules/") && !specifier.startsWith(".");
    // Reading every untyped dependency would take long, and tell us nothing about logging.
    return foreign && !packageOf(path)?.dependsOnTacet
      ? { ...found, extension: ".opaque", isExternalLibraryImport: true }
      : found;
  }

  /**
   * The program as it stands, but with other options and some of its files replaced. Nothing is
   * kept of it.
   */
  variant(replacements: readonly ts.SourceFile[], options: ts.CompilerOptions): ts.Program {
    const replaced = new Map(replacements.map((source) => [source.fileName, source]));
    const hasGlobals = (this.current?.getSourceFiles() ?? []).filter(
      (source) => !source.isDeclarationFile && /\bdeclare\s+global\b/.test(source.text),
    );
    return ts.createProgram({
      rootNames: [
        ...this.ambientFiles,
        ...hasGlobals.map(({ fileName }) => fileName),
        ...replaced.keys(),
      ],
      options: { ...this.options, ...options },
      host: {
        ...this.host(),
        getSourceFile: (path) => replaced.get(path) ?? this.shared.sources.get(path),
        resolveModuleNameLiterals: (literals, importer) =>
          literals.map(({ text }) => resolved(this.lookUp(text, importer))),
      },
    });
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
    const { disk, sources } = this.shared;
    return {
      ...disk,
      writeFile: () => {},
      getSourceFile: (path) => sources.get(path),
      fileExists: (path) => isLibPath(path) || disk.fileExists(path),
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
          return resolved(found);
        });
      },
    };
  }
}
