import { dirname } from "node:path";
import { isLibPath, LIB_FOLDER, readLib, ts } from "@tacet/compiler";
import { stampOf } from "@tacet/compiler/light";
import type { Tsconfig } from "./tsconfig.js";

/** Makes programs by the user's own options, and parses a file again only when it has changed. */
export class Programs {
  private readonly parsed = new Map<string, { key: string; source: ts.SourceFile | undefined }>();

  /** `texts` stand in for some of the files. */
  create(config: Tsconfig, texts: ReadonlyMap<string, string> = new Map()): ts.Program {
    const { fileNames, options, projectReferences, paths } = config;
    const settings = paths.map(stampOf).join();
    const base = ts.createCompilerHost(options);
    const host: ts.CompilerHost = {
      ...base,
      getCurrentDirectory: () => dirname(paths[0] as string),
      getDefaultLibLocation: () => LIB_FOLDER,
      getDefaultLibFileName: () => `${LIB_FOLDER}/${ts.getDefaultLibFileName(options)}`,
      fileExists: (path) => isLibPath(path) || base.fileExists(path),
      getSourceFile: (path, how) => {
        const text = texts.get(path);
        return text === undefined
          ? this.read(path, how, settings)
          : ts.createSourceFile(path, text, how);
      },
    };
    return ts.createProgram({
      rootNames: fileNames,
      options,
      projectReferences,
      host,
      configFileParsingDiagnostics: ts.getConfigFileParsingDiagnostics(config),
    });
  }

  private read(
    path: string,
    how: ts.ScriptTarget | ts.CreateSourceFileOptions,
    settings: string,
  ): ts.SourceFile | undefined {
    const key = `${stampOf(path)} ${settings} ${JSON.stringify(how, ["impliedNodeFormat"])}`;
    if (this.parsed.get(path)?.key !== key) {
      const text = isLibPath(path) ? readLib(path) : ts.sys.readFile(path);
      const source = text === undefined ? undefined : ts.createSourceFile(path, text, how);
      this.parsed.set(path, { key, source });
    }
    return this.parsed.get(path)?.source;
  }
}
