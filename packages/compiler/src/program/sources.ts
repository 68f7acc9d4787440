import { statSync } from "node:fs";
import { isLibPath, markAsModule, readLib, ts } from "../typescript.js";

interface Loaded {
  readonly source: ts.SourceFile;
  /** Time and size on disk when it was read. */
  readonly stamp: string;
}

/** The libraries never change, so every compiler in a process shares them. */
const libs = new Map<string, ts.SourceFile>();

export function stampOf(path: string): string {
  try {
    const stat = statSync(path, { throwIfNoEntry: false });
    return stat ? `${stat.mtimeMs}:${stat.ctimeMs}:${stat.size}` : "";
  } catch {
    return "";
  }
}

function parse(path: string, text: string): ts.SourceFile {
  const options = { languageVersion: ts.ScriptTarget.ESNext, jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo };
  const source = ts.createSourceFile(path, text, options);
  if (!source.isDeclarationFile && /\.[cm]?tsx?$/.test(path)) markAsModule(source);
  return source;
}

/** Parsed files, kept between builds and shared by all projects. */
export class Sources {
  private readonly loaded = new Map<string, Loaded>();

  get(path: string): ts.SourceFile | undefined {
    if (isLibPath(path)) {
      const text = libs.has(path) ? undefined : readLib(path);
      if (text !== undefined) libs.set(path, parse(path, text));
      return libs.get(path);
    }
    if (!this.loaded.has(path)) {
      // The stamp comes first, so that a write during the read shows as a change.
      const stamp = stampOf(path);
      const text = ts.sys.readFile(path);
      if (text !== undefined) this.loaded.set(path, { source: parse(path, text), stamp });
    }
    return this.peek(path);
  }

  /** The file as it was last read, without reading it. */
  peek(path: string): ts.SourceFile | undefined {
    return this.loaded.get(path)?.source;
  }

  /** Uses text from a bundler in place of what is on disk, until the file there changes. */
  set(path: string, text: string): void {
    this.loaded.set(path, { source: parse(path, text), stamp: stampOf(path) });
  }

  forget(path: string): void {
    this.loaded.delete(path);
  }

  changedOnDisk(): string[] {
    return [...this.loaded].filter(([path, { stamp }]) => stampOf(path) !== stamp).map(([path]) => path);
  }
}
