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
import { withOriginalPositions } from "./source-maps.js";
import { findTsconfig, readTsconfig, type Tsconfig } from "./tsconfig.js";

export interface CompileOptions extends Options {
  readonly project?: string;
  readonly outDir?: string;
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

export class ProjectCompiler {
  readonly tsconfig: string;
  readonly compiler: Compiler;
  private readonly programs = new Programs();

  constructor(private readonly options: CompileOptions) {
    this.tsconfig = findTsconfig(options.project);
    const host = { unbundled: true, emitsFiles: true, tsconfig: this.tsconfig };
    this.compiler = new Compiler(options, host);
  }

  /**
   * As with `tsc`, a type error does not hold back the output unless the tsconfig says so. A fault
   * in a statement does.
   */
  run(): CompileResult {
    const config = this.readConfig();
    const program = this.programs.create(config);
    const sources = program
      .getSourceFiles()
      .filter((each) => !each.isDeclarationFile && !program.isSourceFileFromExternalLibrary(each));
    const diagnostics = [...ts.getPreEmitDiagnostics(program)];
    const compiled = this.compileAll(sources);
    const { table } = this.compiler.finish(compiled.keys());

    const { noEmit, noEmitOnError } = config.options;
    const outputs: Outputs = new Map();
    if (!noEmit && !(noEmitOnError && diagnostics.length)) {
      const changed = new Map([...compiled].filter(([, result]) => result.changed));
      this.emitAsWritten(program, sources, changed, outputs);
      this.emitCompiled(config, sources, changed, outputs);
      write(outputs);
      if (table) writeTable(this.compiler.root, this.options.intern as string, table);
    }
    const read = program.getSourceFiles().map(({ fileName }) => fileName);
    return {
      typeErrors: format(diagnostics).trimEnd(),
      notes: [...compiled.values()].flatMap(({ notes }) => notes),
      inputs: [...config.paths, ...read.filter((path) => !isLibPath(path))],
      outputCount: outputs.size,
    };
  }

  private readConfig(): Tsconfig {
    const { outDir, sourcemap } = this.options;
    const config = readTsconfig(this.tsconfig, {
      ...(outDir && { outDir: resolve(outDir) }),
      ...(sourcemap && { sourceMap: true, inlineSourceMap: false }),
    });
    // Only generated code imports the sink, so the tsconfig may not include it.
    const { sinkFile } = this.compiler;
    const isOwn = sinkFile && !sinkFile.includes("/node_modules/") && !isRuntime(sinkFile);
    if (!isOwn || config.fileNames.includes(sinkFile)) return config;
    const options = isTypeScript(sinkFile) ? config.options : { ...config.options, allowJs: true };
    return { ...config, options, fileNames: [...config.fileNames, sinkFile] };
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
