// One esbuild build. Its argument is the level for the plugin; with none, there is no plugin.
import { build } from "esbuild";

const [level] = process.argv.slice(2);
await build({
  entryPoints: ["src/main.ts"],
  bundle: true,
  format: "esm",
  outfile: "dist/out.js",
  logLevel: "error",
  plugins: level ? [(await import("tacet/esbuild")).default({ level })] : [],
});
