import { isBuiltin } from "node:module";
import { slashes } from "../diagnostics.js";
import type { ts } from "../typescript.js";
import type { Workspace } from "./workspace.js";
import { isCodeFile } from "./file-kinds.js";

/** A bundler's own resolution: the absolute path that a specifier means, if it is a file. */
export type Resolve = (specifier: string, importer: string) => Promise<string | undefined>;

/** Learns from a bundler what the imports mean that TypeScript could not resolve. */
export class Aliases {
  /** Programs all of whose unresolved imports have been asked about. */
  private complete = new WeakSet<ts.Program>();
  private queue: Promise<void> = Promise.resolve();

  constructor(
    private readonly workspace: Workspace,
    private readonly onChange: () => void,
  ) {}

  learn(file: string, resolver: Resolve): Promise<void> {
    const run = (): Promise<void> => this.askUntilComplete(file, resolver);
    return (this.queue = this.queue.then(run, run));
  }

  /** Forgets the specifiers that led to no file, since the file may exist by now. */
  forget(): void {
    this.complete = new WeakSet();
    for (const known of this.workspace.aliases.values())
      for (const [specifier, path] of known) if (!path) known.delete(specifier);
  }

  /** It repeats, since a file that an alias leads to may use aliases too. */
  private async askUntilComplete(file: string, resolver: Resolve): Promise<void> {
    const { workspace } = this;
    const project = workspace.projectOf(file);
    const program = project.programWith(file);
    if (this.complete.has(program)) return;
    let learned = false;
    for (const [importer, imported, specifier] of [...project.edges()]) {
      const known = workspace.aliases.get(importer) ?? new Map<string, string | undefined>();
      if (
        imported ||
        known.has(specifier) ||
        isBuiltin(specifier) ||
        importer.includes("/node_modules/")
      )
        continue;
      const path = await resolver(specifier, importer);
      const script = path && isCodeFile(path) ? slashes(path) : undefined;
      workspace.aliases.set(importer, known.set(specifier, script));
      learned ||= !!script;
    }
    if (!learned) return void this.complete.add(program);
    workspace.resolveAgain();
    this.onChange();
    return this.askUntilComplete(file, resolver);
  }
}
