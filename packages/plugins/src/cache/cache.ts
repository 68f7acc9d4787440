import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Resolve } from "@tacet/compiler";
import { Disk, hashOf, ownPackage, stillHolds } from "@tacet/compiler/light";
import { CACHE_PREFIX, cacheFolder, keepNewest } from "./folder.js";
import { type Alias, JournalWriter } from "./journal.js";
import { readValidJournals, type ValidJournal } from "./valid-journals.js";

/**
 * Goes up when a journal's form changes. Journals of another form are in other folders, and are
 * never read.
 */
const FORMAT = 1;

const MAX_SET_UPS = 32;
const MAX_JOURNALS = 48;

/**
 * Records tacet's own files as inputs, so that no other release or build of it uses these answers.
 */
function observeOwnCode(disk: Disk): void {
  const dist = `${ownPackage()?.folder}/dist`;
  for (const name of readdirSync(dist, { recursive: true, encoding: "utf8" }))
    if (name.endsWith(".js")) disk.readFile(join(dist, name));
  disk.readFile(createRequire(import.meta.url).resolve("ts-morph/package.json"));
}

/**
 * The compiler's answers, kept on disk from one process to the next. An answer may rest on the
 * whole program, so it is believed only while every file that the compiler read, and every path
 * that it looked for, is as it was.
 */
export class Cache {
  /** The compiler reads every file through this, which records what the answers depend on. */
  readonly disk: Disk;
  private readonly folder: string | undefined;
  private read: ValidJournal[] | undefined;
  private aliasCheck: Promise<void> | undefined;
  private areAliasesChecked = false;
  private writer: JournalWriter | undefined;
  private readonly written = new Set<string>();
  private newAliases: Alias[] = [];
  private hasAskedBundler = false;
  private isClosed = false;

  /**
   * `setUp` is all that the answers depend on apart from files, such as the options. Without a
   * root, nothing is kept.
   */
  constructor(root: string | undefined, setUp: unknown) {
    const base = root && cacheFolder(root);
    const identity = JSON.stringify([FORMAT, ownPackage()?.folder, process.version, root, setUp]);
    this.folder = base && join(base, CACHE_PREFIX + hashOf(identity));
    this.disk = new Disk(!!this.folder);
  }

  get isOpen(): boolean {
    return !!this.folder && !this.isClosed;
  }

  private get stored(): ValidJournal[] {
    return (this.read ??= this.folder ? readValidJournals(this.folder) : []);
  }

  /** The answer to a question, or undefined if there is none. */
  get<Answer>(question: string): Answer | undefined {
    const holder = this.stored.find(
      ({ answers, aliases }) =>
        answers.has(question) && (this.areAliasesChecked || !aliases.length),
    );
    return holder?.answers.get(question) as Answer | undefined;
  }

  set(question: string, answer: unknown): void {
    const { folder, disk, written } = this;
    if (!folder || this.isClosed || disk.hasChanged || written.has(question)) return;
    const isFirst = !this.writer;
    if (isFirst) observeOwnCode(disk);
    this.writer ??= new JournalWriter(folder);
    this.writer.append({
      observations: disk.takeObservations(),
      aliases: this.newAliases,
      answers: [[question, answer]],
    });
    this.newAliases = [];
    written.add(question);
    if (!isFirst) return;
    keepNewest(folder, MAX_JOURNALS);
    keepNewest(dirname(folder), MAX_SET_UPS);
  }

  /**
   * Notes that the build includes `file`. Any file can change how others compile, so journals from
   * builds that never read it are no longer used.
   */
  require(file: string): void {
    this.read = this.stored.filter(({ files }) => files.has(file));
  }

  /** Turns the cache off, for a build that depends on something other than the files on disk. */
  close(): void {
    this.isClosed = true;
    this.read = [];
  }

  /**
   * Looks at the disk again, before a rebuild. Gives false if answers that were good no longer are.
   */
  refresh(): boolean {
    // The bundler may now resolve an import differently, and a journal's entries cannot be changed.
    if (this.hasAskedBundler) this.close();
    this.aliasCheck = undefined;
    this.areAliasesChecked = false;
    if (this.read?.every(({ observations }) => observations.every(stillHolds)) ?? true) return true;
    this.close();
    return false;
  }

  /** Asks the bundler again about each import that it has resolved for the compiler. */
  checkAliases(resolve: Resolve): Promise<void> {
    const holds = async ([specifier, importer, path]: Alias): Promise<boolean> =>
      ((await resolve(specifier, importer)) ?? null) === path;
    const check = async (): Promise<void> => {
      for (const journal of this.stored) {
        const verdicts = await Promise.all(journal.aliases.map(holds));
        if (verdicts.includes(false)) this.read = this.stored.filter((each) => each !== journal);
      }
      this.areAliasesChecked = true;
    };
    return (this.aliasCheck ??= check());
  }

  /** The same resolver, with its answers kept. */
  recording(resolve: Resolve): Resolve {
    return async (specifier, importer) => {
      const path = await resolve(specifier, importer);
      this.hasAskedBundler = true;
      if (this.isOpen) this.newAliases.push([specifier, importer, path ?? null]);
      return path;
    };
  }
}
