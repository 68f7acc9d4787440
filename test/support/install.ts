// Builds and packs the project, and installs the tarball outside it, once for a whole test run.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { HOME, ROOT } from "./paths.js";

const quiet = (command, args, cwd) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

export default function install() {
  const manifest = readFileSync(join(ROOT, "package.json"), "utf8");
  const installed = join(HOME, "node_modules/tacet");
  const sameManifest =
    existsSync(join(installed, "package.json")) &&
    readFileSync(join(installed, "package.json"), "utf8") === manifest;
  if (!sameManifest) rmSync(HOME, { recursive: true, force: true });
  mkdirSync(HOME, { recursive: true });
  for (const name of readdirSync(HOME))
    if (name.startsWith("case-")) rmSync(join(HOME, name), { recursive: true, force: true });
  if (sameManifest && process.env.TACET_TEST_REUSE) return;

  const tarball = join(
    HOME,
    quiet("npm", ["pack", "--silent", "--pack-destination", HOME], ROOT).trim().split("\n").at(-1),
  );
  if (sameManifest) {
    // The dependencies are in place, so only our own files need replacing.
    rmSync(join(installed, "dist"), { recursive: true });
    quiet("tar", ["xzf", tarball, "--strip-components=1"], installed);
    quiet("chmod", ["+x", "dist/cli.js"], installed);
  } else {
    writeFileSync(
      join(HOME, "package.json"),
      JSON.stringify({ name: "home", private: true, type: "module" }),
    );
    quiet(
      "npm",
      ["install", "--silent", "--no-audit", "--no-fund", "--prefer-offline", tarball],
      HOME,
    );
  }
}
