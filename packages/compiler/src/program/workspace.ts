import { Semantics } from "../analyze/semantics.js";
import type { Host } from "../options.js";
import type { ts } from "../typescript.js";
import type { Disk } from "./disk.js";
import { Project } from "./project.js";
import { Sources } from "./sources.js";
import { type Config, Configs } from "./tsconfig.js";

/** All that is known of the files on disk: their text, their projects, and who imports whom. */
export class Workspace {
  readonly sources: Sources;
  readonly aliases = new Map<string, Map<string, string | undefined>>();
  configs: Configs;
  private readonly projects = new Map<Config | undefined, Project>();
  private readonly semantics = new WeakMap<ts.Program, Semantics>();

  constructor(
    private readonly root: string,
    private readonly host: Host,
    readonly disk: Disk,
  ) {
    this.sources = new Sources(disk);
    this.configs = new Configs(root, disk, host.tsconfig);
  }

  projectOf(file: string): Project {
    const config = this.configs.of(file);
    // Under a plugin, any file that the tsconfig includes may turn out to be in the build.
    const allFiles = !this.host.wholeProgram;
    let project = this.projects.get(config);
    if (!project)
      this.projects.set(config, (project = new Project(config, this, allFiles, this.root)));
    return project;
  }

  readonly semanticsOf = (file: string): Semantics =>
    this.meaningOf(this.projectOf(file).programWith(file));

  readonly allSemantics = (): Semantics[] => this.programs().map((each) => this.meaningOf(each));

  private meaningOf(program: ts.Program): Semantics {
    const semantics = this.semantics.get(program) ?? new Semantics(program, this.semanticsOf);
    this.semantics.set(program, semantics);
    return semantics;
  }

  /** The programs as they stand now. */
  programs(): ts.Program[] {
    return [...this.projects.values()].flatMap((project) => project.program ?? []);
  }

  /** The files that a file imports, in any project that has it. */
  importsOf(file: string): string[] {
    const imported = [...this.projects.values()].flatMap((each) => [
      ...each.importsOf(file).values(),
    ]);
    return imported.filter((each) => each !== undefined);
  }

  /** The files, and all that they import, however indirectly. */
  closureOf(files: Iterable<string>): Set<string> {
    const closure = new Set(files);
    for (const file of closure) for (const imported of this.importsOf(file)) closure.add(imported);
    return closure;
  }

  /** By file, those that import it. */
  importers(): Map<string, string[]> {
    const importers = new Map<string, string[]>();
    for (const project of this.projects.values()) {
      for (const [importer, imported] of project.edges())
        if (imported && !importers.get(imported)?.push(importer))
          importers.set(imported, [importer]);
    }
    return importers;
  }

  /** The declaration files that a tsconfig includes, which need no import to take effect. */
  ambientFiles(): string[] {
    return [...this.projects.values()].flatMap((project) => project.ambientFiles);
  }

  /**
   * Whether a specifier means another file than it did: one that was missing, or one that now comes
   * first.
   */
  resolvesOtherwise(): boolean {
    const everywhere = this.sources.namesChanged();
    return [...this.projects.values()].some((project) => project.resolvesOtherwise(everywhere));
  }

  /**
   * Brings the programs up to date with the text of their files. Gives the files that have joined
   * or left one.
   */
  update(): ts.SourceFile[] {
    return [...this.projects.values()].flatMap((project) => project.update());
  }

  resolveAgain(): void {
    for (const project of this.projects.values()) project.resolveAgain();
  }

  /** Starts again from the tsconfig files. */
  reconfigure(): void {
    this.projects.clear();
    this.configs = new Configs(this.root, this.disk, this.host.tsconfig);
  }
}
