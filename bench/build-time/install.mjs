import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generate } from "./project.mjs";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Does some work in a generated project that has tacet in its node_modules, as a user has it. */
export function inProject(files, work, bare = false) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), "tacet-build-time-")));
  try {
    const tacet = join(dir, "node_modules/tacet");
    mkdirSync(tacet, { recursive: true });
    for (const name of ["dist", "package.json"])
      cpSync(join(ROOT, name), join(tacet, name), { recursive: true });
    symlinkSync(join(ROOT, "node_modules"), join(tacet, "node_modules"), "dir");
    symlinkSync(join(ROOT, "node_modules/esbuild"), join(dir, "node_modules/esbuild"), "dir");
    for (const name of ["build.mjs", "once.mjs", "project.mjs"])
      cpSync(join(ROOT, "bench/build-time", name), join(dir, name));
    generate(dir, files, bare);
    return work(dir);
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}
