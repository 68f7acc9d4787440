import type { FSWatcher } from "node:fs";

/**
 * Saving a file can take several writes and renames. It is read once they have paused for this many
 * milliseconds.
 */
const QUIET_TIME = 40;

/**
 * How often the file is polled, for the changes that `fs.watch` misses: those on a network share,
 * and a swapped link or folder.
 */
const POLL = 500;

/**
 * Calls `changed` soon after the file at `path` may have changed. It does not keep the process
 * alive. Returns a function that stops it.
 */
export function watchPath(path: string, changed: () => void): () => void {
  const fs = process.getBuiltinModule("node:fs");
  const { basename, dirname } = process.getBuiltinModule("node:path");
  const signature = (): string => {
    try {
      const { ino, size, mtimeMs, ctimeMs } = fs.statSync(path);
      return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
    } catch {
      return "";
    }
  };

  let seen: string | undefined;
  let settling: NodeJS.Timeout | undefined;
  const notice = (): void => {
    seen = signature();
    clearTimeout(settling);
    settling = setTimeout(() => (signature() === seen ? changed() : notice()), QUIET_TIME).unref();
  };
  // `seen` starts out unknown, so the first look also finds an edit made between reading the file
  // and watching it.
  const poll = setInterval(() => signature() !== seen && notice(), POLL).unref();

  // An editor replaces a file by renaming another over it, which a watch on the file itself would
  // not outlive.
  const watchers: FSWatcher[] = [];
  try {
    for (const each of new Set([path, fs.realpathSync(path)])) {
      const watcher = fs.watch(
        dirname(each),
        { persistent: false },
        (_event, name) => name === basename(each) && notice(),
      );
      watchers.push(watcher.on("error", () => watcher.close()));
    }
  } catch {
    // The system may be out of watches, or have none for this file system. Polling still works.
  }

  return () => {
    clearTimeout(settling);
    clearInterval(poll);
    for (const watcher of watchers) watcher.close();
  };
}
