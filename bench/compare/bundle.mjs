// The one tool chain that every contender goes through, so that only its own step differs.
import { join } from "node:path";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { transform } from "esbuild";
import { rollup } from "rollup";
import { minify } from "terser";

/**
 * Builds `main.ts` for a browser. `first` are plugins that read TypeScript, and `plugins` those that read JavaScript.
 * `esbuild`, `treeshake` and `compress` are further options for esbuild, rollup and terser.
 */
export async function bundle(
  dir,
  { first = [], plugins = [], esbuild, treeshake = true, compress } = {},
) {
  const typescript = {
    name: "typescript",
    transform: async (code, id) =>
      id.endsWith(".ts") ? (await transform(code, { loader: "ts", ...esbuild })).code : null,
  };
  const build = await rollup({
    input: join(dir, "main.ts"),
    plugins: [
      ...first,
      typescript,
      ...plugins,
      nodeResolve({ browser: true }),
      commonjs({ strictRequires: "auto" }),
    ],
    treeshake,
    onLog(_level, log) {
      if (log.code === "UNRESOLVED_IMPORT") throw new Error(log.message);
    },
  });
  const { output } = await build.generate({ format: "es", inlineDynamicImports: true });
  await build.close();
  const options = {
    module: true,
    ecma: 2020,
    compress: { passes: 3, ...compress },
    format: { comments: false },
  };
  return (await minify(output[0].code, options)).code;
}

// These two load on demand, so that a timed build pays only for its own tool.

export async function withTacet(root, options) {
  const { default: tacet } = await import("../../dist/rollup.js");
  return bundle(root, { first: [tacet({ root, target: "browser", level: "all", ...options })] });
}

export async function withStrip(dir, functions, options) {
  const { default: strip } = await import("@rollup/plugin-strip");
  return bundle(dir, {
    plugins: [strip({ include: /(?<!node_modules.*)\.ts$/, functions })],
    ...options,
  });
}
