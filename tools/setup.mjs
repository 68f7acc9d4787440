// Installs the workspace with the pinned pnpm, so that a machine needs only Node and npm.
// The installer's own output is shown only if it fails.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const PNPM = "pnpm@10.34.10";
const INSTALL = ["install", "--frozen-lockfile", "--ignore-scripts", "--reporter=append-only"];

process.stdout.write("Installing dependencies, which takes a minute the first time... ");
const { status, stdout, stderr, error } = spawnSync("npx", ["--yes", PNPM, ...INSTALL], {
  cwd: fileURLToPath(new URL("..", import.meta.url)),
  encoding: "utf8",
  // With no terminal to ask on, pnpm replaces an outdated node_modules only in CI.
  env: { ...process.env, CI: "true" },
  shell: process.platform === "win32",
});
console.log(
  status === 0 ? "done." : `failed.\n${stdout ?? ""}${stderr ?? ""}${error?.message ?? ""}`,
);
process.exit(status ?? 1);
