import { existsSync, realpathSync } from "node:fs";
import { dirname } from "node:path";
import { slashes } from "../diagnostics.js";
import { isLibPath, markAsModule, readLib, ts } from "../typescript.js";
import type { Disk } from "./disk.js";
import { Folders, stampOf } from "./stamps.js";
import { isTypeScript } from "./file-kinds.js";

/** A path past its symbolic links, as TypeScript spells it. */
export const realPath = (path: string): string =>
  slashes(existsSync(path) ? realpathSync(path) : path);

interface Loaded {
  /** Undefined for a file that could not be read, which is watched for all the same. */
  readonly source: ts.SourceFile | undefined;
  /** Time and size on disk when it was read. */
  readonly stamp: string;
}

/** The libraries never change, so every compiler in a process shares them. */
const libs = new Map<string, ts.SourceFile>();

function parse(path: string, text: string): ts.SourceFile {
  const options = {
    languageVersion: ts.ScriptTarget.ESNext,
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
  };
  const source = ts.createSourceFile(path, text, options);
  if (!source.isDeclarationFile && isTypeScript(path)) markAsModule(source);
  return source;
}

/** Parsed files, kept between builds and shared by all projects. */
export class Sources {
  private readonly loaded = new Map<string, Loaded>();
  private readonly folders = new Folders();

  constructor(private readonly disk: Disk) {}

  get(path: string): ts.SourceFile | undefined {
    if (isLibPath(path)) {
      const text = libs.has(path) ? undefined : readLib(path);
      if (text !== undefined) libs.set(path, parse(path, text));
      return libs.get(path);
    }
    if (!this.peek(path)) {
      // The stamp comes first, so that a write during the read shows as a change.
      const stamp = stampOf(path);
      const text = this.disk.readFile(path);
      this.disk.noteSurroundings(path);
      this.loaded.set(path, { source: text === undefined ? undefined : parse(path, text), stamp });
      if (!path.includes("/node_modules/"))
        for (const folder of [dirname(path), dirname(dirname(path))]) this.folders.add(folder);
    }
    return this.peek(path);
  }

  /** The file as it was last read, without reading it. */
  peek(path: string): ts.SourceFile | undefined {
    return this.loaded.get(path)?.source;
  }

  /** Uses text from a bundler in place of what is on disk, until the file there changes. */
  set(path: string, text: string): void {
    this.disk.noteSurroundings(path);
    this.loaded.set(path, { source: parse(path, text), stamp: stampOf(path) });
  }

  forget(path: string): void {
    this.loaded.delete(path);
  }

  /**
   * Whether a script has come or gone beside the files, or beside their folders, since this was
   * last asked.
   */
  namesChanged(): boolean {
    return this.folders.changed();
  }

  changedOnDisk(): string[] {
    return [...this.loaded]
      .filter(([path, { stamp }]) => stampOf(path) !== stamp)
      .map(([path]) => path);
  }
}
