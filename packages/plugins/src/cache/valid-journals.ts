// Reading the journals of earlier processes.
import { hashOf, type Observation, stillHolds } from "@tacet/compiler/light";
import { newestFirst, remove } from "./folder.js";
import {
  type Alias,
  joinEntries,
  type JournalEntry,
  JournalWriter,
  readJournal,
} from "./journal.js";

/** A journal all of whose observations held when it was read. */
export interface ValidJournal {
  readonly observations: readonly Observation[];
  /** The files that its compiler read. */
  readonly files: ReadonlySet<string>;
  readonly aliases: readonly Alias[];
  readonly answers: ReadonlyMap<string, unknown>;
}

/**
 * A test runner leaves a journal for each of its processes. Past this many, those of one program
 * are made into one.
 */
const MERGE_ABOVE = 6;

const filesOf = ({ observations }: JournalEntry): string[] =>
  observations.flatMap(([kind, path]) => (kind === "text" ? [path] : []));

function distinct<T>(items: readonly T[]): T[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

function merge(folder: string, journals: ReadonlyMap<string, JournalEntry>): void {
  const byProgram = new Map<string, string[]>();
  for (const [path, entry] of journals) {
    const program = hashOf([...new Set(filesOf(entry))].sort().join("\n"));
    byProgram.set(program, [...(byProgram.get(program) ?? []), path]);
  }
  for (const paths of [...byProgram.values()].filter(({ length }) => length > 1)) {
    const all = joinEntries(paths.map((path) => journals.get(path) as JournalEntry));
    new JournalWriter(folder).append({
      observations: distinct(all.observations),
      aliases: distinct(all.aliases),
      answers: [...new Map(all.answers)],
    });
    paths.forEach(remove);
  }
}

/** The journals in a folder that still hold, newest first. The others are removed. */
export function readValidJournals(folder: string): ValidJournal[] {
  const journals = new Map<string, JournalEntry>();
  for (const path of newestFirst(folder)) {
    const entry = readJournal(path);
    if (entry.answers.length && entry.observations.every(stillHolds)) journals.set(path, entry);
    else remove(path);
  }
  if (journals.size > MERGE_ABOVE) merge(folder, journals);
  return [...journals.values()].map((entry) => ({
    ...entry,
    files: new Set(filesOf(entry)),
    answers: new Map(entry.answers),
  }));
}
