// What tacet adds to a build and to a start, each beside the tool that users would otherwise run. Every time is that of a whole
// process, and the commands that are compared take turns.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inProject, median, ROOT } from "./build-time/install.mjs";

const TSC = [join(ROOT, "node_modules/typescript/bin/tsc"), "--noEmit"];

function time(cwd, args) {
  const env = { ...process.env, TACET_CACHE: "", TACET_LEVEL: "" };
  const start = performance.now();
  execFileSync(process.execPath, args, { cwd, env, stdio: ["ignore", "ignore", "pipe"] });
  return performance.now() - start;
}

/** The median time of each command, by its name. `before` runs ahead of every one, untimed. */
function inTurn(cwd, commands, rounds, before = () => {}) {
  const times = Object.fromEntries(Object.keys(commands).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, args] of Object.entries(commands)) {
      before();
      times[name].push(time(cwd, args));
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

/** Each command has run once before, and so has its cache. */
function warm(cwd, commands, rounds) {
  inTurn(cwd, commands, 1);
  return inTurn(cwd, commands, rounds);
}

function cold(cwd, commands, rounds) {
  const emptyCache = () =>
    rmSync(join(cwd, "node_modules/.cache"), { recursive: true, force: true });
  return inTurn(cwd, commands, rounds, emptyCache);
}

function makeCommonJs(dir) {
  const tsconfig = JSON.parse(readFileSync(join(dir, "tsconfig.json"), "utf8"));
  tsconfig.compilerOptions.module = "commonjs";
  writeFileSync(join(dir, "tsconfig.json"), JSON.stringify(tsconfig));
  writeFileSync(join(dir, "package.json"), JSON.stringify({ type: "commonjs" }));
}

export function buildTime({ files, smallFiles, coldRounds, warmRounds }) {
  const builds = { on: ["once.mjs", "all"], off: ["once.mjs", "off"] };
  const starts = {
    tsx: ["--import", import.meta.resolve("tsx"), "src/main.ts"],
    tacet: ["--import", "tacet/register", "src/main.ts"],
  };
  const large = inProject(files, (dir) => ({
    cold: cold(dir, { tsc: TSC, ...builds }, coldRounds),
    warm: warm(dir, { esbuild: ["once.mjs"], ...builds }, warmRounds),
    start: warm(dir, starts, coldRounds),
  }));
  const small = inProject(smallFiles, (dir) => {
    const start = warm(dir, starts, warmRounds);
    makeCommonJs(dir);
    return { start, commonJsStart: warm(dir, starts, warmRounds) };
  });
  const bare = inProject(files, (dir) => cold(dir, { tsc: TSC, on: builds.on }, coldRounds), true);
  return { large, small, bare };
}
