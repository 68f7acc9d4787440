import { readdirSync, statSync } from "node:fs";
import { isCodeFile } from "./file-kinds.js";

/** A file's times and size, or nothing if it is not there. */
export function stampOf(path: string): string {
  try {
    const stat = statSync(path, { throwIfNoEntry: false });
    return stat ? `${stat.mtimeMs}:${stat.ctimeMs}:${stat.size}` : "";
  } catch {
    return "";
  }
}

/** The names in a folder that an import could mean. */
function listingOf(folder: string): string {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries
      .filter((entry) => !entry.isFile() || isCodeFile(entry.name) || entry.name.endsWith(".json"))
      .map(({ name }) => name)
      .join("/");
  } catch {
    return "";
  }
}

/**
 * Notices scripts and folders that come or go. An editor that saves by renaming changes a folder's
 * stamp, but not its names.
 */
export class Folders {
  private readonly known = new Map<string, { stamp: string; listing: string }>();

  /** False if it was known already. */
  add(folder: string): boolean {
    return (
      !this.known.has(folder) &&
      !!this.known.set(folder, { stamp: stampOf(folder), listing: listingOf(folder) })
    );
  }

  /** Whether any has other names in it than when this was last asked. */
  changed(): boolean {
    let changed = false;
    for (const [folder, before] of this.known) {
      const stamp = stampOf(folder);
      if (stamp === before.stamp) continue;
      const listing = listingOf(folder);
      this.known.set(folder, { stamp, listing });
      changed ||= listing !== before.listing;
    }
    return changed;
  }
}
