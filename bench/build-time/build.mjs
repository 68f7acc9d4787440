// One cold esbuild build with the plugin, then rebuilds after one edit each. Its arguments: the level, and the files to edit.
import { writeFileSync } from "node:fs";
import { context } from "esbuild";
import tacet from "tacet/esbuild";
import { pathOf, sourceOf } from "./project.mjs";

const [level, ...edited] = process.argv.slice(2);
const build = await context({
  entryPoints: ["src/main.ts"],
  bundle: true,
  format: "esm",
  outfile: "out.js",
  plugins: [tacet({ level })],
});
await build.rebuild();
// The clock started with the process, so loading the compiler counts.
const coldMs = performance.now();
const maxRssMb = process.resourceUsage().maxRSS / 1024;

const rebuildsMs = [];
for (const n of edited.map(Number)) {
  writeFileSync(pathOf(n), sourceOf(n, ", edited"));
  const start = performance.now();
  await build.rebuild();
  rebuildsMs.push(performance.now() - start);
}
await build.dispose();
for (const n of edited.map(Number)) writeFileSync(pathOf(n), sourceOf(n));
console.log(JSON.stringify({ coldMs, maxRssMb, rebuildsMs }));
