import { dirname, join } from "node:path";
import { BuildError, placeAt, projectPath, slashes } from "../diagnostics.js";
import { matchFiles, parseErrors, ts } from "../typescript.js";
import type { Disk } from "./disk.js";
import { Folders, stampOf } from "./stamps.js";

/** A tsconfig.json with what it extends. */
export interface Config {
  readonly path: string;
  readonly options: ts.CompilerOptions;
  readonly files: ReadonlySet<string>;
  readonly references: readonly string[];
}

const configHost = (disk: Disk): ts.ParseConfigHost => ({
  ...disk,
  useCaseSensitiveFileNames: ts.sys.useCaseSensitiveFileNames,
  readDirectory(folder, extensions, excludes, includes) {
    // JSON has no statements, and a build may well write some beside its sources.
    const scripts = extensions.filter((each) => each !== ".json");
    const entriesOf = (path: string): object => disk.scriptsIn(path || ".", scripts);
    return matchFiles(folder, scripts, excludes, includes, entriesOf, disk.realpath);
  },
});

/** Finds the tsconfig that owns a file. */
export class Configs {
  private readonly nearest = new Map<string, string | undefined>();
  private readonly parsed = new Map<string, Config>();
  private readonly stamps = new Map<string, string>();
  private readonly found = new Set<string>();
  private readonly folders = new Folders();
  private readonly owners = new Map<string, Config | undefined>();

  constructor(
    private readonly root: string,
    private readonly disk: Disk,
    /** The path of a tsconfig that the user has named. */
    private readonly named?: string,
  ) {}

  /**
   * The nearest tsconfig, or the project among its references that includes the file. A
   * dependency's own is not used.
   */
  of(file: string): Config | undefined {
    if (!this.owners.has(file)) this.owners.set(file, this.findOwner(file));
    return this.owners.get(file);
  }

  private findOwner(file: string): Config | undefined {
    if (file.includes("/node_modules/")) return undefined;
    for (const config of this.named ? this.familyOf(this.named) : [])
      if (config.files.has(file)) return config;
    const path = this.find(dirname(file));
    if (!path) return undefined;
    for (const config of this.familyOf(path)) if (config.files.has(file)) return config;
    const family = [...this.familyOf(path)];
    // A new file or a component's script goes with the project that has most files beside it.
    const folder = `${dirname(file)}/`;
    const neighbours = ({ files }: Config): number =>
      [...files].filter((each) => each.startsWith(folder)).length;
    return family.length === 1
      ? this.read(path)
      : family.reduce((best, each) => (neighbours(each) > neighbours(best) ? each : best));
  }

  /** A tsconfig, then those that it references, however indirectly. Each is read when it is reached. */
  private *familyOf(path: string): Iterable<Config> {
    const family = new Set([this.read(path)]);
    for (const config of family) {
      yield config;
      for (const reference of config.references)
        if (this.disk.fileExists(reference)) family.add(this.read(reference));
    }
  }

  /** Every configuration file that was read. */
  paths(): string[] {
    return [...this.found];
  }

  changedOnDisk(): boolean {
    if ([...this.stamps].some(([path, stamp]) => stampOf(path) !== stamp)) return true;
    if (!this.folders.changed()) return false;
    // Files have come or gone, so `include` may match others.
    const again = new Configs(this.root, this.disk);
    return [...this.parsed.values()].some(
      ({ path, files }) => [...again.read(path).files].join() !== [...files].join(),
    );
  }

  private find(folder: string): string | undefined {
    if (!this.nearest.has(folder)) {
      const isNamed = this.named && dirname(this.named) === folder;
      const path = isNamed ? this.named : slashes(join(folder, "tsconfig.json"));
      this.stamps.set(path, stampOf(path));
      if (this.disk.fileExists(path)) this.nearest.set(folder, path);
      else
        this.nearest.set(
          folder,
          dirname(folder) === folder ? undefined : this.find(dirname(folder)),
        );
    }
    return this.nearest.get(folder);
  }

  private read(path: string): Config {
    const known = this.parsed.get(path);
    if (known) return known;
    const readFile = (file: string): string | undefined => {
      this.stamps.set(file, stampOf(file));
      this.found.add(file);
      return this.disk.readFile(file);
    };
    const json = ts.readJsonConfigFile(path, readFile);
    const [broken] = parseErrors(json);
    if (broken) {
      const cause = ts.flattenDiagnosticMessageText(broken.messageText, " ");
      throw new BuildError({
        place: placeAt(this.root, json, broken.start ?? 0),
        cause,
        advice: "Mend the JSON of this file.",
      });
    }
    const parsed = ts.parseJsonSourceFileConfigFileContent(
      json,
      { ...configHost(this.disk), readFile },
      dirname(path),
      undefined,
      path,
    );
    // An unknown option may be of another TypeScript version, and is ignored. A missing `extends`
    // is not: it may hold the `paths`.
    const missing = parsed.errors.find(({ code }) => code === 5083 || code === 6053);
    if (missing) {
      const place = { file: projectPath(this.root, path), line: 1, column: 1 };
      throw new BuildError({
        place,
        cause: ts.flattenDiagnosticMessageText(missing.messageText, " "),
        advice: 'Check its "extends".',
      });
    }
    const references = (parsed.projectReferences ?? []).map(ts.resolveProjectReferencePath);
    const config = { path, options: parsed.options, files: new Set(parsed.fileNames), references };
    this.parsed.set(path, config);
    const top = dirname(path);
    this.folders.add(top);
    for (const file of config.files)
      for (let folder = dirname(file); this.folders.add(folder) && folder.startsWith(`${top}/`);)
        folder = dirname(folder);
    return config;
  }
}
