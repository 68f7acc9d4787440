import { execFileSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Gives `work` a folder that has tacet installed, with the peers one folder up, and removes it afterwards. */
export async function inScratch(work) {
  const top = realpathSync(mkdtempSync(join(tmpdir(), "tacet-compare-")));
  const dir = join(top, "project");
  try {
    symlinkSync(join(ROOT, "bench/node_modules"), join(top, "node_modules"), "junction");
    for (const part of ["dist", "package.json"])
      cpSync(join(ROOT, part), join(dir, "node_modules/tacet", part), { recursive: true });
    write(dir, { "package.json": '{ "type": "module" }' });
    return await work(dir);
  } finally {
    rmSync(top, { recursive: true, force: true });
  }
}

export function write(dir, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), text);
  }
}

// Libraries spread their levels over the console's methods, and so over two streams. This keeps the lines in order.
const ONE_STREAM =
  'for (const name of ["trace", "debug", "info", "warn", "error"]) console[name] = console.log;\n';

/** What a bundle prints. A crash is part of that, since a tool that removes too much may cause one. */
export function printedBy(code) {
  const options = { input: ONE_STREAM + code, encoding: "utf8", stdio: "pipe", timeout: 20_000 };
  try {
    return execFileSync(process.execPath, ["--input-type=module"], options);
  } catch (error) {
    return `${error.stdout}crashed: ${error.stderr.slice(-500)}`;
  }
}

/** The milliseconds that a new Node process takes to run a module's text: the best of `rounds`. */
export function coldMs(text, rounds) {
  return Math.min(
    ...Array.from({ length: rounds }, () => {
      const start = performance.now();
      execFileSync(process.execPath, ["--input-type=module"], {
        input: text,
        cwd: ROOT,
        env: { ...process.env, TACET_CACHE: "off" },
        stdio: "pipe",
      });
      return performance.now() - start;
    }),
  );
}
