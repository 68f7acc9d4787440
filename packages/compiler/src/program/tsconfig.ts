import { dirname, join } from "node:path";
import { BuildError, placeAt, projectPath, slashes } from "../diagnostics.js";
import { parseErrors, ts } from "../typescript.js";
import { Folders, stampOf } from "./stamps.js";

/** A tsconfig.json with what it extends. */
export interface Config {
  readonly path: string;
  readonly options: ts.CompilerOptions;
  readonly files: ReadonlySet<string>;
  readonly references: readonly string[];
}

/** Finds the tsconfig that owns a file. */
export class Configs {
  private readonly nearest = new Map<string, string | undefined>();
  private readonly parsed = new Map<string, Config>();
  private readonly stamps = new Map<string, string>();
  private readonly found = new Set<string>();
  private readonly folders = new Folders();

  constructor(private readonly root: string) {}

  /** The nearest tsconfig, or the project among its references that includes the file. A dependency's own is not used. */
  of(file: string): Config | undefined {
    const path = file.includes("/node_modules/") ? undefined : this.find(dirname(file));
    if (!path) return undefined;
    const family = new Set([this.read(path)]);
    for (const config of family) {
      if (config.files.has(file)) return config;
      for (const reference of config.references)
        if (ts.sys.fileExists(reference)) family.add(this.read(reference));
    }
    // A new file, or the script of a component, goes with the project that has most files beside it.
    const folder = `${dirname(file)}/`;
    const neighbours = ({ files }: Config): number =>
      [...files].filter((each) => each.startsWith(folder)).length;
    return family.size === 1
      ? this.read(path)
      : [...family].reduce((best, each) => (neighbours(each) > neighbours(best) ? each : best));
  }

  /** Every configuration file that was read. */
  paths(): string[] {
    return [...this.found];
  }

  changedOnDisk(): boolean {
    if ([...this.stamps].some(([path, stamp]) => stampOf(path) !== stamp)) return true;
    if (!this.folders.changed()) return false;
    // Files have come or gone, so `include` may match others.
    const again = new Configs(this.root);
    return [...this.parsed.values()].some(
      ({ path, files }) => [...again.read(path).files].join() !== [...files].join(),
    );
  }

  private find(folder: string): string | undefined {
    if (!this.nearest.has(folder)) {
      const path = slashes(join(folder, "tsconfig.json"));
      const stamp = stampOf(path);
      this.stamps.set(path, stamp);
      this.nearest.set(
        folder,
        stamp ? path : dirname(folder) === folder ? undefined : this.find(dirname(folder)),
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
      return ts.sys.readFile(file);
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
      { ...ts.sys, readFile },
      dirname(path),
      undefined,
      path,
    );
    // Options of other TypeScript versions are no concern of ours, but a base that is missing may hold the paths.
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
