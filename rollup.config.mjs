import { readFileSync, rmSync } from "node:fs";
import { isBuiltin } from "node:module";
import { resolve } from "node:path";
import typescript from "@rollup/plugin-typescript";
import { dts } from "rollup-plugin-dts";
import { bindTypeScript } from "./tools/bind-typescript.mjs";
import { embed } from "./tools/embed.mjs";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const installed = Object.keys({
  ...manifest.dependencies,
  ...manifest.optionalDependencies,
  ...manifest.peerDependencies,
});
const bundlers = ["vite", "esbuild", "webpack"];
const external = (id) =>
  isBuiltin(id) ||
  [...installed, ...bundlers].some((name) => id === name || id.startsWith(`${name}/`));

/** What package.json exports. These get declarations. */
const exported = {
  index: "core/src/index",
  internal: "core/src/internal",
  espruino: "espruino/src/index",
  node: "server/src/index",
  decode: "wire/src/decode",
  rollup: "plugins/src/rollup",
  vite: "plugins/src/vite",
  esbuild: "plugins/src/esbuild",
  webpack: "plugins/src/webpack",
  register: "plugins/src/register",
};

/** What is started by path. */
const started = {
  cli: "cli/src/main",
  "webpack-loader": "plugins/src/webpack-loader",
  "register-hooks": "plugins/src/register-hooks",
};

const TYPES = ".types";
const inputs = (entries, folder, extension) =>
  Object.fromEntries(
    Object.entries(entries).map(([name, path]) => [name, `${folder}/${path}${extension}`]),
  );

/** Resolves `@tacet/x` by path, since an install from git has no pnpm to link the members. */
const members = (folder, extension) => ({
  name: "members",
  resolveId(id) {
    const match = /^@tacet\/(\w+)(?:\/(.+))?$/.exec(id);
    return match && resolve(folder, match[1], "src", (match[2] ?? "index") + extension);
  },
});

const remove = (hook, folder) => ({
  name: "remove",
  [hook]: () => rmSync(folder, { recursive: true, force: true }),
});

/** The core is one chunk of its own, so that a device's bundle can never reach a module that imports Node. */
const manualChunks = (id) =>
  /packages[\\/]core[\\/]src[\\/](?!index\.ts|internal\.ts)/.test(id) ? "core" : undefined;

export default [
  {
    input: inputs({ ...exported, ...started }, "packages", ".ts"),
    external: (id) => id !== "ts-morph" && external(id),
    output: {
      dir: "dist",
      chunkFileNames: "chunks/[name].js",
      manualChunks,
      minifyInternalExports: false,
      hoistTransitiveImports: false,
    },
    plugins: [
      remove("buildStart", "dist"),
      members("packages", ".ts"),
      bindTypeScript(),
      embed({ "@rgrove/parse-xml": "src/index.ts", "fastest-levenshtein": "esm/mod.js" }),
      // `npm run typecheck` checks the types; a build that did so too would take twice as long.
      typescript({
        noEmit: false,
        noCheck: true,
        rootDir: "packages",
        outDir: "dist",
        declaration: true,
        declarationDir: `dist/${TYPES}`,
      }),
    ],
  },
  {
    input: inputs(exported, `dist/${TYPES}`, ".d.ts"),
    external,
    output: { dir: "dist", chunkFileNames: "chunks/[name].ts", minifyInternalExports: false },
    plugins: [members(`dist/${TYPES}`, ".d.ts"), dts(), remove("closeBundle", `dist/${TYPES}`)],
  },
];
