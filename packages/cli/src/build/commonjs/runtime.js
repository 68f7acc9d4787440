// What CommonJS takes for granted, for a bundle that is an ES module. Each path leads from the
// bundle to a file that it was built from.
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const tacet$file = (path) => resolve(dirname(fileURLToPath(import.meta.url)), path);

export const tacet$require = (path) => createRequire(tacet$file(path));

/** Whether Node was started with the bundle, by any path or link that leads to it. */
export function tacet$isMain() {
  try {
    const started = tacet$require(".").resolve(resolve(process.argv[1]));
    return realpathSync(started) === realpathSync(fileURLToPath(import.meta.url));
  } catch {
    return false;
  }
}

/** `require.main`, in which the entry stands for the bundle. */
export function tacet$main(entry) {
  if (!tacet$isMain()) return tacet$require(entry).main;
  return { id: ".", filename: tacet$file(entry), path: dirname(tacet$file(entry)) };
}

/** `module.parent`, by which older code asks whether it was started or required. */
export const tacet$parent = (isMain) => (isMain ? null : {});
