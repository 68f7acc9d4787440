// `tacet compile`. Type errors and declarations come from the source as it was written. Only the
// JavaScript of the files that log is emitted from the compiler's output.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import {
  BuildError,
  type Compiled,
  Compiler,
  generatedImportsBeforeCode,
  isLibPath,
  type Note,
  type Options,
  type Problem,
  ts,
} from "@tacet/compiler";
import { isRuntime, isTypeScript, writeTable } from "@tacet/compiler/light";
import { Programs } from "./programs.js";
import { inBuildOrder, isSolution } from "./references.js";
import { withOriginalPositions } from "./source-maps.js";
import { findTsconfig, readTsconfig, refuseOutFile, type Tsconfig } from "./tsconfig.js";

export interface CompileOptions extends Options {
  readonly project?: string;
  /** Compiles the referenced projects first, as `tsc --build` does. A string names the tsconfig. */
  readonly build?: boolean | string;
  readonly outDir?: string;
  /** It is taken only to be refused, with the way out. */
  readonly outFile?: string;
  readonly sourcemap?: boolean;
}

export interface CompileResult {
  /** What `tsc` would print, or nothing. */
  readonly typeErrors: string;
  readonly notes: readonly Note[];
  /** The files that were read. */
  readonly inputs: readonly string[];
  /** How many files make up the output. */
  readonly outputCount: number;
}

type Outputs = Map<string, string>;

/** One project's part of a run. Its outputs are not written yet. */
interface EmittedProject {
  readonly diagnostics: readonly ts.Diagnostic[];
  readonly compiled: ReadonlyMap<string, Compiled>;
  readonly inputs: readonly string[];
  readonly outputs: Outputs;
}

const withByteOrderMark = (text: string, hasByteOrderMark: boolean): string =>
  hasByteOrderMark ? `\uFEFF${text}` : text;

function format(diagnostics: readonly ts.Diagnostic[]): string {
  return ts.formatDiagnostics(ts.sortAndDeduplicateDiagnostics(diagnostics), {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => process.cwd(),
    getNewLine: () => "\n",
  });
}

/**
 * A file that would not change is left alone, so that whatever watches the output restarts no more
 * than it must.
 */
function write(outputs: Outputs): void {
  for (const [path, text] of outputs) {
    try {
      if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    } catch (error) {
      throw new BuildError({
        cause: `${path} cannot be written: ${(error as Error).message}.`,
        advice: "Name an outDir that you can write to.",
      });
    }
  }
}

/** Only generated code imports the sink, so the tsconfig may not include it. This adds it. */
function withSink(config: Tsconfig, file: string): Tsconfig {
  if (config.fileNames.includes(file)) return config;
  const options = isTypeScript(file) ? config.options : { ...config.options, allowJs: true };
  return { ...config, options, fileNames: [...config.fileNames, file] };
}

function checkFlags({ build, project, outDir, outFile }: CompileOptions): void {
  if (outFile !== undefined) refuseOutFile();
  if (typeof build === "string" && project !== undefined) {
    throw new BuildError({
      cause: "--build and --project each name a tsconfig.",
      advice: "Name one, which may reference the other.",
    });
  }
  if (build && outDir !== undefined) {
    throw new BuildError({
      cause: "--outDir cannot go with --build, since projects find each other by their own outDir.",
      advice: "Set outDir in each tsconfig.",
    });
  }
}

export class ProjectCompiler {
  readonly tsconfig: string;
  readonly compiler: Compiler;
  private readonly programs = new Programs();

  constructor(private readonly options: CompileOptions) {
    checkFlags(options);
    this.tsconfig = findTsconfig(
      typeof options.build === "string" ? options.build : options.project,
    );
    const host = { unbundled: true, emitsFiles: true, tsconfig: this.tsconfig };
    this.compiler = new Compiler(options, host);
  }

  /**
   * As with `tsc`, a type error does not hold back the output unless the tsconfig says so. A fault
   * in a statement does.
   */
  run(): CompileResult {
    const { compiler } = this;
    const configs = this.readConfigs();
    const withSources = configs.filter((config) => configs.length === 1 || !isSolution(config));
    const projects: EmittedProject[] = [];
    let table: string | undefined;
    for (const config of withSources) {
      // The projects before this one have just written declarations that it may import.
      if (projects.length) compiler.refresh();
      const project = this.emitProject(config);
      projects.push(project);
      // A name in the options need only match in one project, and one table serves them all.
      if (config === withSources.at(-1))
        ({ table } = compiler.finish(
          new Set(projects.flatMap(({ compiled }) => [...compiled.keys()])),
        ));
      write(project.outputs);
    }
    const outputCount = projects.reduce((sum, { outputs }) => sum + outputs.size, 0);
    if (table && outputCount) writeTable(compiler.root, this.options.intern as string, table);
    const results = new Map(projects.flatMap(({ compiled }) => [...compiled]));
    return {
      typeErrors: format(projects.flatMap(({ diagnostics }) => diagnostics)).trimEnd(),
      notes: [...results.values()].flatMap(({ notes }) => notes),
      inputs: [
        ...configs.flatMap(({ paths }) => paths),
        ...projects.flatMap(({ inputs }) => inputs),
      ],
      outputCount,
    };
  }

  private emitProject(config: Tsconfig): EmittedProject {
    const program = this.programs.create(config);
    const sources = program
      .getSourceFiles()
      .filter((each) => !each.isDeclarationFile && !program.isSourceFileFromExternalLibrary(each));
    const diagnostics = ts.getPreEmitDiagnostics(program);
    const compiled = this.compileAll(sources);

    const { noEmit, noEmitOnError } = config.options;
    const outputs: Outputs = new Map();
    if (!noEmit && !(noEmitOnError && diagnostics.length)) {
      const changed = new Map([...compiled].filter(([, result]) => result.changed));
      this.emitAsWritten(program, sources, changed, outputs);
      this.emitCompiled(config, sources, changed, outputs);
    }
    const read = program.getSourceFiles().map(({ fileName }) => fileName);
    return { diagnostics, compiled, outputs, inputs: read.filter((path) => !isLibPath(path)) };
  }

  /** The projects to compile, in order. */
  private readConfigs(): Tsconfig[] {
    const { build, outDir, sourcemap } = this.options;
    const overrides = {
      ...(outDir && { outDir: resolve(outDir) }),
      ...(sourcemap && { sourceMap: true, inlineSourceMap: false }),
    };
    const configs = build
      ? inBuildOrder(this.tsconfig, overrides)
      : [readTsconfig(this.tsconfig, overrides)];
    const { sinkFile } = this.compiler;
    if (!sinkFile || sinkFile.includes("/node_modules/") || isRuntime(sinkFile)) return configs;
    if (configs.filter((config) => !isSolution(config)).length > 1) {
      throw new BuildError({
        cause:
          "with --build, the sink must be an installed package, since each project has its own outDir.",
        advice:
          "Leave out --sink and share an emit from createEmit, or compile each project with -p and its own sink.",
      });
    }
    return configs.map((config) =>
      build && isSolution(config) ? config : withSink(config, sinkFile),
    );
  }

  /** Reports the faults of every file at once. */
  private compileAll(sources: readonly ts.SourceFile[]): Map<string, Compiled> {
    const compiled = new Map<string, Compiled>();
    const problems = new Map<string, Problem>();
    for (const { fileName, text } of sources.filter((each) =>
      this.compiler.handles(each.fileName),
    )) {
      try {
        compiled.set(fileName, this.compiler.compile(fileName, text));
      } catch (error) {
        if (!(error instanceof BuildError)) throw error;
        for (const problem of error.problems) problems.set(JSON.stringify(problem), problem);
      }
    }
    if (problems.size) throw new BuildError([...problems.values()]);
    return compiled;
  }

  private emitAsWritten(
    program: ts.Program,
    sources: readonly ts.SourceFile[],
    changed: ReadonlyMap<string, Compiled>,
    outputs: Outputs,
  ): void {
    const { declaration, composite } = program.getCompilerOptions();
    const take: ts.WriteFileCallback = (path, text, hasMark) =>
      void outputs.set(path, withByteOrderMark(text, hasMark));
    for (const source of sources) {
      const onlyDeclarations = changed.has(source.fileName);
      if (!onlyDeclarations || declaration || composite)
        program.emit(source, take, undefined, onlyDeclarations);
    }
  }

  private emitCompiled(
    config: Tsconfig,
    sources: readonly ts.SourceFile[],
    changed: ReadonlyMap<string, Compiled>,
    outputs: Outputs,
  ): void {
    if (!changed.size || config.options.emitDeclarationOnly) return;
    const options = {
      ...config.options,
      noCheck: true,
      noEmitOnError: false,
      composite: false,
      declaration: false,
      declarationMap: false,
    };
    const fileNames = [...config.fileNames, ...sources.map(({ fileName }) => fileName)];
    const texts = new Map([...changed].map(([path, { code }]) => [path, code]));
    const program = this.programs.create({ ...config, options, fileNames }, texts);
    for (const { fileName, text: written } of sources) {
      const compiled = changed.get(fileName);
      if (!compiled) continue;
      const take: ts.WriteFileCallback = (path, text, hasMark) =>
        void outputs.set(
          path,
          withByteOrderMark(withOriginalPositions(path, text, compiled), hasMark),
        );
      const before = [generatedImportsBeforeCode(written)];
      program.emit(program.getSourceFile(fileName), take, undefined, false, { before });
    }
  }
}
