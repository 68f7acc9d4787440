// Each real bundler behind one function, with the plugin taken from the installed package.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import typescript from "@rollup/plugin-typescript";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import { minify } from "terser";
import { build as viteBuild } from "vite";
import webpack from "webpack";
import { HOME, ROOT } from "../support/paths.js";
import { node } from "../support/run.js";

const installed = async (name) =>
  (await import(join(HOME, "node_modules/tacet/dist", `${name}.js`))).default;

export const plugins = {
  rollup: await installed("rollup"),
  vite: await installed("vite"),
  esbuild: await installed("esbuild"),
  webpack: await installed("webpack"),
};

export const TS_LOADER = join(ROOT, "node_modules/ts-loader/index.js");

const aliasing = (alias) => ({ name: "alias", resolveId: (id) => alias[id] ?? null });

async function withRollup(root, list, { entry = "main.ts", alias = {}, external = [] }) {
  const warnings = [];
  const build = await rollup({
    input: join(root, entry),
    external,
    plugins: [aliasing(alias), ...list, nodeResolve()],
    onwarn: ({ message }) => warnings.push(message),
  });
  const [{ code, map }] = (
    await build.generate({ format: "es", sourcemap: true, file: join(root, "out/out.mjs") })
  ).output;
  await build.close();
  return {
    code: code.replace(/\/\/# sourceMappingURL.*\n$/, ""),
    map: map.toString(),
    warnings,
    minified: async () => (await minify(code, { module: true })).code,
  };
}

const checker = (root) =>
  typescript({
    tsconfig: join(root, "tsconfig.json"),
    filterRoot: root,
    outDir: join(root, "out"),
    sourceMap: true,
  });

export const esbuildOptions = (
  root,
  options,
  { entry = "main.ts", alias = {}, before = [], external = [] } = {},
) => ({
  absWorkingDir: root,
  entryPoints: [entry],
  bundle: true,
  format: "esm",
  outfile: "out/out.mjs",
  write: false,
  logLevel: "silent",
  minify: true,
  sourcemap: "external",
  alias,
  external,
  plugins: [...before, plugins.esbuild(options)],
});

export const viteOptions = (
  root,
  options,
  { entry = "main.ts", alias = {}, before = [], external = [] } = {},
  warnings = [],
) => ({
  root,
  configFile: false,
  logLevel: "silent",
  resolve: { alias },
  oxc: { jsx: { development: false } },
  plugins: [...before, plugins.vite(options)],
  build: {
    write: false,
    outDir: "out",
    assetsDir: "",
    sourcemap: "hidden",
    modulePreload: false,
    rollupOptions: {
      input: join(root, entry),
      external,
      onwarn: ({ message }) => warnings.push(message),
    },
  },
});

export const webpackOptions = (
  root,
  options,
  { entry = "main.ts", alias = {}, rules = [], external = [] } = {},
) => ({
  context: root,
  entry: `./${entry}`,
  mode: "production",
  target: "es2022",
  devtool: "hidden-source-map",
  optimization: { minimize: false },
  experiments: { outputModule: true, typescript: false },
  externals: external,
  module: { rules },
  plugins: [plugins.webpack(options)],
  output: {
    path: join(root, "out"),
    filename: "out.mjs",
    module: true,
    chunkFormat: "module",
    devtoolModuleFilenameTemplate: "[absolute-resource-path]",
  },
  resolve: {
    alias,
    extensions: [".ts", ".tsx", ".js"],
    extensionAlias: {
      ".js": [".ts", ".tsx", ".js"],
      ".mjs": [".mts", ".mjs"],
      ".cjs": [".cts", ".cjs"],
    },
  },
});

export async function runWebpack(compiler) {
  const stats = await new Promise((done, fail) =>
    compiler.run((error, result) => (error ? fail(error) : done(result))),
  );
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
  if (errors.length) throw new Error(errors.map(({ message }) => message).join("\n"));
  const [code, map] = ["out.mjs", "out.mjs.map"].map((name) =>
    readFileSync(join(compiler.outputPath, name), "utf8"),
  );
  return {
    code,
    map,
    warnings: warnings.map(({ message }) => message),
    minified: async () => (await minify(code, { module: true })).code,
  };
}

const tsLoader = (options) => [
  {
    test: /\.[cm]?tsx?$/,
    enforce: "pre",
    loader: TS_LOADER,
    options: { ...options, compilerOptions: { sourceMap: true } },
  },
];

export const BUNDLERS = {
  rollup: (root, options, how = {}) =>
    withRollup(root, [...(how.before ?? []), plugins.rollup({ root, ...options })], how),
  vite: async (root, options, how = {}) => {
    const warnings = [];
    const [{ code, map }] = (await viteBuild(viteOptions(root, options, how, warnings))).output;
    return { code, map: JSON.stringify(map), warnings, minified: async () => code };
  },
  esbuild: async (root, options, how = {}) => {
    const {
      outputFiles: [map, code],
      warnings,
    } = await esbuild.build(esbuildOptions(root, options, how));
    const texts = warnings.map(
      ({ location, text }) => `${location.file}:${location.line}:${location.column + 1}: ${text}`,
    );
    // esbuild picks short names by how often each letter is in the sources, so two programs are compared with those made anew.
    const minified = async () =>
      `${code.text.length} bytes: ${(await minify(code.text, { module: true, compress: false })).code}`;
    return { code: code.text, map: map.text, warnings: texts, minified };
  },
  webpack: (root, options, how = {}) => runWebpack(webpack(webpackOptions(root, options, how))),
};

/** The same, beside the tool that most users have for TypeScript. */
export const WITH_TYPESCRIPT = {
  "rollup, before its TypeScript plugin": (root, options, how = {}) =>
    withRollup(root, [plugins.rollup({ root, ...options }), checker(root)], how),
  "rollup, after its TypeScript plugin": (root, options, how = {}) =>
    withRollup(root, [checker(root), plugins.rollup({ root, ...options })], how),
  "webpack, with ts-loader": (root, options, how = {}) =>
    BUNDLERS.webpack(root, options, { ...how, rules: tsLoader({}) }),
  "webpack, with ts-loader only transpiling": (root, options, how = {}) =>
    BUNDLERS.webpack(root, options, { ...how, rules: tsLoader({ transpileOnly: true }) }),
};

/** Runs a bundle under Node, with its source map. */
export function execute(root, { code, map = undefined }) {
  mkdirSync(join(root, "out"), { recursive: true });
  writeFileSync(
    join(root, "out/run.mjs"),
    map
      ? `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}`
      : code,
  );
  return node(["--enable-source-maps", "out/run.mjs"], { cwd: root });
}
