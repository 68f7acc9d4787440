// Where the cache is, and how it is kept small. It only saves time, so no failure to read or write
// it is an error.
import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/**
 * `TACET_CACHE` names a folder, or is `off`. The default is in the nearest node_modules, and with
 * none there is no cache.
 */
export function cacheFolder(root: string): string | undefined {
  const { TACET_CACHE: setting } = process.env;
  if (setting) return /^(off|false|0)$/.test(setting) ? undefined : resolve(setting);
  for (let folder = root; ; folder = dirname(folder)) {
    if (existsSync(join(folder, "node_modules"))) return join(folder, "node_modules/.cache/tacet");
    if (dirname(folder) === folder) return undefined;
  }
}

/**
 * Starts the name of all that the cache makes. In a folder that the user named, it removes nothing
 * else.
 */
export const CACHE_PREFIX = "tacet-";

/** The paths of the cache's own files and folders in a folder, newest first. */
export function newestFirst(folder: string): string[] {
  try {
    const timeOf = (path: string): number =>
      statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    return readdirSync(folder)
      .filter((name) => name.startsWith(CACHE_PREFIX))
      .map((name) => ({ path: join(folder, name), time: timeOf(join(folder, name)) }))
      .sort((a, b) => b.time - a.time)
      .map(({ path }) => path);
  } catch {
    return [];
  }
}

export function remove(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // The folder is read-only, or another build is removing the same file.
  }
}

export function keepNewest(folder: string, count: number): void {
  newestFirst(folder).slice(count).forEach(remove);
}
