// Installs the workspace with the pinned pnpm, so that a machine needs only Node and npm.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const PNPM = "pnpm@10.34.10";

const { status } = spawnSync(
  "npx",
  ["--yes", PNPM, "install", "--frozen-lockfile", "--ignore-scripts", "--reporter=append-only"],
  {
    cwd: fileURLToPath(new URL("..", import.meta.url)),
    stdio: "inherit",
    shell: process.platform === "win32",
  },
);
process.exit(status ?? 1);
