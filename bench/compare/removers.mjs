// The tools that take log statements out. Each is told of `console.debug` alone, so that a program's own output stays.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { bundle, withStrip, withTacet } from "./bundle.mjs";
import { ROOT } from "./scratch.mjs";

const CALLS = ["console.debug"];

async function tacetBuild(dir) {
  const args = [join(ROOT, "dist/cli.js"), "build", "main.ts", "-o", "out.js", "--level", "off"];
  await promisify(execFile)(process.execPath, args, { cwd: dir });
  return readFileSync(join(dir, "out.js"), "utf8");
}

// `unsafe` lets terser trust the standard library, as tacet does.
export const REMOVERS = [
  { name: "tacet build", ours: true, command: true, build: tacetBuild },
  { name: "tacet/rollup", ours: true, build: (dir) => withTacet(dir, { level: "off" }) },
  { name: "plugin-strip", build: (dir) => withStrip(dir, CALLS, { compress: { unsafe: true } }) },
  {
    name: "terser drop_console",
    build: (dir) => bundle(dir, { compress: { unsafe: true, drop_console: ["debug"] } }),
  },
  {
    name: "terser pure_funcs",
    build: (dir) => bundle(dir, { compress: { unsafe: true, pure_funcs: CALLS } }),
  },
  {
    name: "esbuild pure",
    build: (dir) =>
      bundle(dir, { compress: { unsafe: true }, esbuild: { pure: CALLS, minifySyntax: true } }),
  },
];
