import type { ts } from "../typescript.js";
import type { Dependencies } from "./dependencies.js";
import { Edit, declaresGlobals } from "./edit.js";
import { staleAfter } from "./staleness.js";
import type { Workspace } from "./workspace.js";

/** A file as it was, and as it is now. */
export interface FileChange {
  readonly old: ts.SourceFile;
  readonly current: ts.SourceFile;
}

/** The result for each file, kept in memory from one build to the next. */
export class ResultCache<Result> {
  private readonly entries = new Map<string, { result: Result; dependencies: Dependencies }>();

  constructor(private readonly workspace: Workspace) {}

  get(file: string): Result | undefined {
    return this.entries.get(file)?.result;
  }

  set(file: string, result: Result, dependencies: Dependencies): void {
    this.entries.set(file, { result, dependencies });
  }

  files(): string[] {
    return [...this.entries.keys()];
  }

  /** The other files whose code was read for a file's result. */
  consultedFor(file: string): string[] {
    return [...(this.entries.get(file)?.dependencies.consulted.keys() ?? [])];
  }

  clear(): void {
    this.entries.clear();
  }

  /**
   * Forgets the results that the changes can reach.
   * @returns False if they can reach every file, in which case the caller must start over.
   */
  invalidate(changes: readonly FileChange[]): boolean {
    // A new import brings more files into the program, which matters to results that searched all
    // of it.
    const moved = this.workspace.update();
    const versions = changes.flatMap(({ old, current }) => [old, current]);
    if ([...versions, ...moved].some(declaresGlobals)) return false;
    const edits = changes.map(({ old, current }) => new Edit(old, current));
    const isStale = staleAfter(this.workspace, edits, moved);
    for (const [file, { dependencies }] of this.entries) {
      if (isStale(file, dependencies)) this.entries.delete(file);
    }
    return true;
  }
}
