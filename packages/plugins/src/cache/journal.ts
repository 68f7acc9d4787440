// A journal is the file in which one process keeps its answers. Only that process writes to it, so
// builds need no lock.
//
// Each line is a checksum and an entry as JSON. An answer rests only on the observations in its own
// line and those before it, and each checksum covers the one before. So whatever happens to the
// file, the lines up to the first bad one are sound.
import { randomUUID } from "node:crypto";
import { constants, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hashOf, type Observation } from "@tacet/compiler/light";
import { CACHE_PREFIX } from "./folder.js";

/** What a bundler said that an import means. */
export type Alias = readonly [specifier: string, importer: string, path: string | null];

export interface JournalEntry {
  readonly observations: Observation[];
  readonly aliases: Alias[];
  readonly answers: [question: string, answer: unknown][];
}

const NEWLINE = 10;
const CHECKSUM_LENGTH = hashOf("").length;

/** All that a journal holds, as one entry. */
export function readJournal(path: string): JournalEntry {
  const entries: JournalEntry[] = [];
  try {
    const bytes = readFileSync(path);
    let [start, checksum] = [0, ""];
    for (let end; (end = bytes.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
      const json = bytes.subarray(start + CHECKSUM_LENGTH, end);
      checksum = hashOf(checksum + hashOf(json));
      if (bytes.toString("latin1", start, start + CHECKSUM_LENGTH) !== checksum) break;
      entries.push(JSON.parse(json.toString()) as JournalEntry);
    }
  } catch {
    // Another build has removed it.
  }
  return joinEntries(entries);
}

export const joinEntries = (entries: readonly JournalEntry[]): JournalEntry => ({
  observations: entries.flatMap(({ observations }) => observations),
  aliases: entries.flatMap(({ aliases }) => aliases),
  answers: entries.flatMap(({ answers }) => answers),
});

export class JournalWriter {
  readonly path: string;
  private checksum = "";
  private hasFailed = false;

  constructor(private readonly folder: string) {
    this.path = join(folder, CACHE_PREFIX + randomUUID());
  }

  append(entry: JournalEntry): void {
    if (this.hasFailed) return;
    const isFirst = !this.checksum;
    const json = Buffer.from(JSON.stringify(entry));
    this.checksum = hashOf(this.checksum + hashOf(json));
    const line = Buffer.concat([Buffer.from(this.checksum), json, Buffer.of(NEWLINE)]);
    // Only the first line may create the file. If another build has removed it since, later lines
    // would lack the observations that they depend on.
    const flag = isFirst ? "wx" : constants.O_WRONLY | constants.O_APPEND;
    try {
      if (isFirst) mkdirSync(this.folder, { recursive: true });
      writeFileSync(this.path, line, { flag: flag as string });
    } catch {
      this.hasFailed = true;
    }
  }
}
