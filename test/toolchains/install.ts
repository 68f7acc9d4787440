// One folder with the tool chains and the packed tacet, as npm installs them. It is kept from one run to the next.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { HOME } from "../support/paths.js";
import { write } from "../support/project.js";
import { run } from "../support/run.js";

export const FOLDER = `${HOME}-toolchains`;

const dependencies = {
  "@nestjs/common": "11",
  "@nestjs/core": "11",
  "@nestjs/platform-express": "11",
  "@nestjs/testing": "11",
  "@rspack/core": "1",
  "@types/jest": "30",
  "@types/node": "20",
  "@types/react": "19",
  bun: "1",
  deno: "2",
  jest: "30",
  next: "16",
  react: "19",
  "react-dom": "19",
  "reflect-metadata": "0.2",
  rxjs: "7",
  "ts-jest": "29",
  typescript: "5",
  vitest: "4",
};

/** No tool is to report to its makers. */
export const ENV = {
  PATH: join(FOLDER, "node_modules/.bin") + delimiter + process.env.PATH,
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  NO_COLOR: "1",
  NODE_ENV: undefined,
};

export default function install() {
  mkdirSync(FOLDER, { recursive: true });
  const stale = readdirSync(FOLDER).filter((name) => name.startsWith("case-"));
  // npm would keep a tacet of the same version.
  for (const name of [...stale, "node_modules/tacet", "node_modules/.cache", "package-lock.json"])
    rmSync(join(FOLDER, name), { recursive: true, force: true });
  const tarball = readdirSync(HOME).find((name) => name.endsWith(".tgz"));
  const manifest = { private: true, dependencies: { ...dependencies, tacet: join(HOME, tarball) } };
  write(FOLDER, { "package.json": JSON.stringify(manifest) });
  const flags = ["--silent", "--no-audit", "--no-fund", "--prefer-offline"];
  execFileSync("npm", ["install", ...flags], { cwd: FOLDER, stdio: "inherit" });
}

/** A new project there. `sh` runs a command in it, and gives all that it printed, or throws that if it fails. */
export function toolchainProject(files) {
  const cwd = write(mkdtempSync(join(FOLDER, "case-")), files);
  const sh = async (command, ...args) => {
    const { code, out, err } = await run(command, args, { cwd, env: ENV, timeout: 500_000 });
    if (code !== 0) throw new Error(`${command} ended with ${code}:\n${out}${err}`);
    return out + err;
  };
  return { cwd, sh };
}
