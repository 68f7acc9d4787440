// Every question that the compiler asks of the file system goes through here, so that a later
// process can ask them all again and learn that nothing has changed. It loads without TypeScript.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { stampOf } from "./stamps.js";
import {
  declarationPathOf,
  isDeclarationPath,
  runsAsWritten,
  javaScriptPathOf,
} from "./file-kinds.js";

export interface FolderEntries {
  readonly files: string[];
  readonly directories: string[];
}

/** A question and its answer. */
export type Observation =
  /**
   * The hash is empty for a file that cannot be read, and the stamp for one whose stamp cannot be
   * trusted.
   */
  | readonly [kind: "text", path: string, hash: string, stamp: string]
  | readonly [kind: "isFile" | "isFolder", path: string, answer: boolean]
  | readonly [kind: "realPath" | "folders", path: string, answer: string]
  | readonly [kind: "scripts", path: string, answer: FolderEntries, extensions: readonly string[]];

/**
 * A file may change again within one tick of its clock and keep its stamp. The coarsest clock,
 * FAT's, ticks every two seconds.
 */
const TICK = 2000;

export const hashOf = (content: string | Uint8Array): string =>
  createHash("sha1").update(content).digest("base64url");

function orElse<T>(fallback: T, attempt: () => T): T {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}

const statOf = (path: string): Stats | undefined =>
  orElse(undefined, () => statSync(path, { throwIfNoEntry: false }));
const isFile = (path: string): boolean => !!statOf(path)?.isFile();
const isFolder = (path: string): boolean => !!statOf(path)?.isDirectory();
const realPathOf = (path: string): string => orElse(path, () => realpathSync.native(path));
const bytesOf = (path: string): Buffer | undefined => orElse(undefined, () => readFileSync(path));

function decode(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  return bytes.toString().replace(/^\uFEFF/, "");
}

/** The subfolders of a folder, and its files that have one of the extensions. */
function entriesOf(folder: string, extensions: readonly string[]): FolderEntries {
  const found: FolderEntries = { files: [], directories: [] };
  for (const entry of orElse([], () => readdirSync(folder, { withFileTypes: true }))) {
    const { name } = entry;
    const target = entry.isSymbolicLink() ? statOf(join(folder, name)) : entry;
    if (target?.isDirectory()) found.directories.push(name);
    else if (target && extensions.some((each) => name.endsWith(each))) found.files.push(name);
  }
  return { files: found.files.sort(), directories: found.directories.sort() };
}

/**
 * Past this depth a link most likely leads in a circle, and the folder is taken to have scripts.
 */
const MAX_DEPTH = 20;

/**
 * A new folder with no script in it, such as the first build's output, changes nothing that a
 * tsconfig includes.
 */
function hasSameScripts(
  folder: string,
  before: FolderEntries,
  extensions: readonly string[],
  depth = 0,
): boolean {
  const { files, directories } = entriesOf(folder, extensions);
  if (depth > MAX_DEPTH || files.join("/") !== before.files.join("/")) return false;
  const empty = { files: [], directories: [] };
  return directories.every(
    (name) =>
      before.directories.includes(name) ||
      hasSameScripts(join(folder, name), empty, extensions, depth + 1),
  );
}

/** Whether the file system still gives the same answer. */
export function stillHolds(observation: Observation): boolean {
  const [, path] = observation;
  switch (observation[0]) {
    case "text": {
      const [, , hash, stamp] = observation;
      if (stamp && stampOf(path) === stamp) return true;
      const bytes = bytesOf(path);
      return (bytes ? hashOf(bytes) : "") === hash;
    }
    case "isFile":
      return isFile(path) === observation[2];
    case "isFolder":
      return isFolder(path) === observation[2];
    case "realPath":
      return realPathOf(path) === observation[2];
    case "folders":
      return entriesOf(path, []).directories.join("/") === observation[2];
    case "scripts":
      return hasSameScripts(path, observation[2], observation[3]);
  }
}

/** The file system, under the names that TypeScript's hosts use. No method needs its `this`. */
export class Disk {
  /**
   * Set once the file system has answered one question in two ways. Results are then unfit for the
   * cache.
   */
  hasChanged = false;
  private readonly answers = new Map<string, string>();
  private readonly surrounded = new Set<string>();
  private unreported: Observation[] = [];

  constructor(private readonly records = false) {}

  readonly readFile = (path: string): string | undefined => {
    // The stamp comes first, so that a write during the read shows as a change.
    const isSettled = this.records && (statOf(path)?.ctimeMs ?? Infinity) < Date.now() - TICK;
    const stamp = isSettled ? stampOf(path) : "";
    const bytes = bytesOf(path);
    if (this.records) this.record(["text", path, bytes ? hashOf(bytes) : "", stamp]);
    return bytes && decode(bytes);
  };

  readonly fileExists = (path: string): boolean => {
    const answer = isFile(path);
    this.record(["isFile", path, answer]);
    return answer;
  };

  readonly directoryExists = (path: string): boolean => {
    const answer = isFolder(path);
    this.record(["isFolder", path, answer]);
    return answer;
  };

  readonly realpath = (path: string): string => {
    const answer = realPathOf(path);
    this.record(["realPath", path, answer]);
    return answer;
  };

  readonly getDirectories = (path: string): string[] => {
    const { directories } = entriesOf(path, []);
    this.record(["folders", path, directories.join("/")]);
    return directories;
  };

  readonly scriptsIn = (folder: string, extensions: readonly string[]): FolderEntries => {
    const answer = entriesOf(folder, extensions);
    this.record(["scripts", folder, answer, extensions], `${folder} ${extensions.join()}`);
    return answer;
  };

  /**
   * Notes what the analysis may ask about a source file by other ways: the package.json files above
   * it, and whether it has its declarations or its JavaScript beside it.
   */
  readonly noteSurroundings = (file: string): void => {
    if (!this.records) return;
    if (isDeclarationPath(file)) this.fileExists(javaScriptPathOf(file));
    else if (runsAsWritten(file)) this.fileExists(declarationPathOf(file));
    for (let folder = dirname(file); !this.surrounded.has(folder); folder = dirname(folder)) {
      this.surrounded.add(folder);
      this.readFile(join(folder, "package.json"));
    }
  };

  /** What was observed since this was last called. */
  takeObservations(): Observation[] {
    const taken = this.unreported;
    this.unreported = [];
    return taken;
  }

  private record(observation: Observation, subject = observation[1]): void {
    if (!this.records) return;
    const question = `${observation[0]} ${subject}`;
    const answer = JSON.stringify(observation[2]);
    const earlier = this.answers.get(question);
    if (earlier === undefined) this.unreported.push(observation);
    else if (earlier !== answer) this.hasChanged = true;
    this.answers.set(question, answer);
  }
}
