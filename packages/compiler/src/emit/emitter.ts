import { dirname } from "node:path";
import type { Compiled } from "../compile-file.js";
import { BuildError } from "../diagnostics.js";
import type { Project } from "../program/project.js";
import type { Workspace } from "../program/workspace.js";
import { markAsModule, ts } from "../typescript.js";
import { emitOptions, type ModuleForm, meansCommonJs } from "./module-form.js";
import { generatedImportsBeforeCode, importsBeforeCode, mocksFirst } from "./load-order.js";
import { hasModuleSyntax } from "./module-syntax.js";
import { needsTypes } from "./needs-types.js";
import { chainMaps, type JavaScript, withoutMapComment } from "./source-maps.js";
import { asVersion5, installedMajor } from "./tsc-defaults.js";
import { runsAsWritten } from "../program/file-kinds.js";

/** A program in which some files have their compiled text. */
interface TypedProgram {
  readonly program: ts.Program;
  readonly compiled: ReadonlyMap<string, Compiled>;
}

function parse(
  written: ts.SourceFile,
  code: string,
  { module = "esm" }: ModuleForm,
): ts.SourceFile {
  const source = ts.createSourceFile(written.fileName, code, {
    languageVersion: ts.ScriptTarget.ESNext,
    impliedNodeFormat: module === "commonjs" ? ts.ModuleKind.CommonJS : undefined,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
  // A file that has lost its last import with its last statement must stay as strict as it was.
  if (module !== "esm" && hasModuleSyntax(written)) markAsModule(source);
  return source;
}

function programOfOne(source: ts.SourceFile, options: ts.CompilerOptions): ts.Program {
  const { fileName } = source;
  return ts.createProgram({
    rootNames: [fileName],
    options: { ...options, isolatedModules: true, noResolve: true, noLib: true, types: [] },
    host: {
      getSourceFile: (name) => (name === fileName ? source : undefined),
      fileExists: (name) => name === fileName,
      readFile: () => undefined,
      writeFile: () => {},
      resolveModuleNameLiterals: (literals) => literals.map(() => ({ resolvedModule: undefined })),
      getDefaultLibFileName: () => "lib.d.ts",
      getCurrentDirectory: () => "/",
      getCanonicalFileName: (name) => name,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => "\n",
    },
  });
}

/** Turns compiled files into JavaScript, in which all but the statements is as `tsc` gives it. */
export class Emitter {
  private readonly results = new WeakMap<Compiled, Map<string, JavaScript>>();
  private readonly completed = new WeakMap<Project, ts.CompilerOptions>();
  /** By the program that they were made from, and by form. */
  private readonly typed = new WeakMap<ts.Program, Map<string, TypedProgram>>();

  constructor(
    private readonly workspace: Workspace,
    private readonly compile: (file: string) => Compiled,
  ) {}

  emit(file: string, form: ModuleForm): JavaScript {
    const compiled = this.compile(file);
    const known = this.results.get(compiled) ?? new Map<string, JavaScript>();
    this.results.set(compiled, known);
    const key = JSON.stringify(form);
    if (!known.has(key)) known.set(key, this.translate(file, compiled, form));
    return known.get(key) as JavaScript;
  }

  private translate(file: string, compiled: Compiled, form: ModuleForm): JavaScript {
    const { module = "esm", sourceMap } = form;
    const project = this.workspace.projectOf(file);
    const analyzed = project.programWith(file);
    const written = analyzed.getSourceFile(file) as ts.SourceFile;
    const fitsAsItIs = module === "esm" || (module === "commonjs" && !hasModuleSyntax(written));
    if (runsAsWritten(file) && fitsAsItIs)
      return {
        code: compiled.code,
        map: sourceMap && compiled.changed ? compiled.map() : undefined,
      };

    const given = project.config?.options ?? {};
    const options = emitOptions(given, this.completedOptions(project), form);
    const program = needsTypes(analyzed, written, given)
      ? this.typedProgram(project, file, options, form)
      : programOfOne(parse(written, compiled.code, form), options);
    // In a CommonJS project, `tsc` leaves an import where it stands, and users rely on that.
    // Elsewhere imports run first.
    const importsInOrder =
      meansCommonJs(given) && !runsAsWritten(file)
        ? generatedImportsBeforeCode(written.text)
        : importsBeforeCode(() => true);
    const before = { esm: [], commonjs: [importsInOrder], jest: [importsInOrder, mocksFirst] };

    let [code, map] = ["", ""];
    const take = (name: string, text: string): void => {
      if (name.endsWith(".map")) map = text;
      else code = text;
    };
    program.emit(program.getSourceFile(file), take, undefined, false, { before: before[module] });
    return map
      ? { code: withoutMapComment(code), map: chainMaps(map, compiled.map()) }
      : { code, map: undefined };
  }

  private completedOptions(project: Project): ts.CompilerOptions {
    const { config } = project;
    if (!config) return {};
    if (!this.completed.has(project)) {
      const major = installedMajor(this.workspace.disk, dirname(config.path)) ?? 6;
      this.completed.set(project, major < 6 ? asVersion5(config.options) : config.options);
    }
    return this.completed.get(project) as ts.CompilerOptions;
  }

  /**
   * Each program costs a new checker, so one serves many files. The first has those that this file
   * imports, which are likely to be asked for next. If that was not enough, the second has all.
   */
  private typedProgram(
    project: Project,
    file: string,
    options: ts.CompilerOptions,
    form: ModuleForm,
  ): ts.Program {
    const analyzed = project.programWith(file);
    const byForm = this.typed.get(analyzed) ?? new Map<string, TypedProgram>();
    this.typed.set(analyzed, byForm);
    const earlier = byForm.get(JSON.stringify(form));
    if (earlier?.compiled.get(file) === this.compile(file)) return earlier.program;

    const wanted = earlier ? undefined : this.workspace.closureOf([file]);
    const compiled = new Map([[file, this.compile(file)]]);
    for (const source of analyzed.getSourceFiles()) {
      const { fileName } = source;
      const isCandidate =
        (!wanted || wanted.has(fileName)) &&
        needsTypes(analyzed, source, project.config?.options ?? {}) &&
        this.workspace.projectOf(fileName) === project;
      const result = isCandidate && this.compileIfSound(fileName);
      if (result) compiled.set(fileName, result);
    }
    const sources = [...compiled].map(([name, { code }]) =>
      parse(analyzed.getSourceFile(name) as ts.SourceFile, code, form),
    );
    sources.forEach(markAsModule);
    const program = project.variant(sources, options);
    byForm.set(JSON.stringify(form), { program, compiled });
    return program;
  }

  /**
   * Gives nothing for a file with an error. That error is reported when the file itself is asked
   * for.
   */
  private compileIfSound(file: string): Compiled | undefined {
    try {
      return this.compile(file);
    } catch (error) {
      if (error instanceof BuildError) return undefined;
      throw error;
    }
  }
}
