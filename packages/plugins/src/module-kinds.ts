// Whether `tacet/register` runs a TypeScript file as an ES module or as CommonJS.
import { createRequire, isBuiltin } from "node:module";
import { dirname } from "node:path";
import { type Compiler, meansCommonJs, type ModuleSyntax, moduleSyntaxOf } from "@tacet/compiler";
import { type Disk, isTypeScript, mayLog } from "@tacet/compiler/light";

export type ModuleKind =
  | { readonly format: "module" }
  /** `exports` are the names that it exports, if it does so in the syntax of ES modules. */
  | { readonly format: "commonjs"; readonly exports?: readonly string[] };

/** What one file's own text says about whether it can be CommonJS. */
interface Needs extends ModuleSyntax {
  /** The TypeScript files that it imports. */
  readonly sources: readonly string[];
  /**
   * It imports an ES module that may log. Node passes none of that module's own imports to a hook
   * if `require` loads it.
   */
  readonly importsEsModule: boolean;
}

export class ModuleKinds {
  private readonly needs = new Map<string, Needs>();

  constructor(
    private readonly compiler: Compiler,
    private readonly disk: Disk,
  ) {}

  of(file: string): ModuleKind {
    if (!this.isCommonJs(file)) return { format: "module" };
    const exports = this.needsOf(file).exportsByName ? this.exportsOf(file) : undefined;
    return { format: "commonjs", exports };
  }

  /**
   * CommonJS loads its imports with `require`, so a file can be CommonJS only if all that it
   * imports, however indirectly, can be loaded that way.
   */
  private isCommonJs(file: string): boolean {
    if (file.endsWith(".mts")) return false;
    const own = this.needsOf(file);
    if (own.onlyAsEsModule) return false;
    if (file.endsWith(".cts") || (own.usesCommonJs && !own.importsOrExports)) return true;
    if (this.packageType(dirname(file)) === "module") return false;

    const closure = new Set([file]);
    for (const each of closure)
      for (const source of this.needsOf(each).sources) closure.add(source);
    const all = [...closure]
      .filter((each) => !each.endsWith(".cts"))
      .map((each) => this.needsOf(each));
    if (all.some(({ onlyAsEsModule }) => onlyAsEsModule)) return false;
    if (all.some(({ usesCommonJs, importsOrExports }) => usesCommonJs && importsOrExports))
      return true;
    const isMeant = meansCommonJs(this.compiler.tsconfigOf(file));
    return isMeant && !all.some(({ importsEsModule }) => importsEsModule);
  }

  private exportsOf(file: string): string[] {
    const names = new Set(this.needsOf(file).exports);
    const files = new Set([file]);
    for (const each of files) {
      const { exports, passesOn } = this.needsOf(each);
      for (const name of exports) if (name !== "default") names.add(name);
      for (const specifier of passesOn) {
        const source = this.compiler.resolve(specifier, each);
        if (source) files.add(source);
      }
    }
    return [...names];
  }

  private needsOf(file: string): Needs {
    const known = this.needs.get(file);
    if (known) return known;
    const syntax = moduleSyntaxOf(this.compiler.sourceOf(file));
    const sources: string[] = [];
    let { onlyAsEsModule } = syntax;
    let importsEsModule = false;
    for (const specifier of syntax.imports.filter((each) => !isBuiltin(each))) {
      const source = this.compiler.resolve(specifier, file);
      if (source && isTypeScript(source)) {
        sources.push(source);
        continue;
      }
      try {
        const path = createRequire(file).resolve(specifier);
        importsEsModule ||= this.isEsModule(path) && mayLog(path);
      } catch (error) {
        onlyAsEsModule ||=
          (error as NodeJS.ErrnoException).code === "ERR_PACKAGE_PATH_NOT_EXPORTED";
      }
    }
    const needs = { ...syntax, onlyAsEsModule, sources, importsEsModule };
    this.needs.set(file, needs);
    return needs;
  }

  private isEsModule(path: string): boolean {
    return (
      path.endsWith(".mjs") ||
      (path.endsWith(".js") && this.packageType(dirname(path)) === "module")
    );
  }

  private packageType(folder: string): string | undefined {
    const manifest = this.disk.readFile(`${folder}/package.json`);
    if (manifest === undefined)
      return dirname(folder) === folder ? undefined : this.packageType(dirname(folder));
    try {
      return (JSON.parse(manifest) as { type?: string }).type;
    } catch {
      // Node reports it, with its place, when it comes to read it.
      return undefined;
    }
  }
}
