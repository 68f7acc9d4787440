// Gets a fresh clone ready to be measured. It can import nothing that has to be installed.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

const changedAt = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

function sources() {
  const folders = readdirSync(join(ROOT, "packages"))
    .map((name) => join("packages", name, "src"))
    .filter((path) => existsSync(join(ROOT, path)));
  return folders.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
  );
}

function npm(folder, ...args) {
  console.error(`npm ${args.join(" ")}`);
  const { status } = spawnSync("npm", args, {
    cwd: join(ROOT, folder),
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32",
  });
  if (status !== 0) throw new Error(`npm ${args.join(" ")} failed`);
}

export function prepare() {
  if (changedAt("node_modules/.modules.yaml") < changedAt("pnpm-lock.yaml"))
    npm(".", "run", "setup");
  if (changedAt("bench/node_modules/.package-lock.json") < changedAt("bench/package-lock.json"))
    npm("bench", "ci", "--no-audit", "--no-fund");
  const built = changedAt("dist/index.js");
  if (["rollup.config.mjs", "pnpm-lock.yaml", ...sources()].some((path) => changedAt(path) > built))
    npm(".", "run", "build");
}
