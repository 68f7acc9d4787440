import { readFileSync, rmSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, resolve } from "node:path";
import typescript from "@rollup/plugin-typescript";
import { dts } from "rollup-plugin-dts";
import { bindTypeScript } from "./tools/bind-typescript.mjs";
import { chunkName, manualChunks, onlyEntries } from "./tools/chunks.mjs";
import { embed } from "./tools/embed.mjs";
import { RUNTIME, STARTED, TOOLS } from "./tools/entries.mjs";
import { MEMBER_ENTRIES } from "./tools/members.mjs";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const installed = Object.keys({
  ...manifest.dependencies,
  ...manifest.optionalDependencies,
  ...manifest.peerDependencies,
});
/** Only their types are imported. */
const hosts = ["vite", "esbuild", "webpack", "eslint"];
const external = (id) =>
  isBuiltin(id) ||
  [...installed, ...hosts].some((name) => id === name || id.startsWith(`${name}/`));

const TYPES = ".types";
const inputs = (entries, folder, extension) =>
  Object.fromEntries(
    Object.entries(entries).map(([name, path]) => [name, `${folder}/${path}${extension}`]),
  );

/** Resolves `@tacet/x` by path, since an install from git has no pnpm to link the members. */
const members = (folder, extension) => ({
  name: "members",
  resolveId(id) {
    if (!Object.hasOwn(MEMBER_ENTRIES, id)) return null;
    // An entry only passes on exports, so a chunk that takes one of them need not load the modules of the others.
    return { id: resolve(folder, MEMBER_ENTRIES[id] + extension), moduleSideEffects: false };
  },
});

/** `import text from "./file.js?raw"` gives the file's text, as it does in Vite. */
const rawText = {
  name: "raw-text",
  resolveId: (id, importer) => (id.endsWith("?raw") ? resolve(dirname(importer), id) : null),
  load(id) {
    if (!id.endsWith("?raw")) return null;
    return `export default ${JSON.stringify(readFileSync(id.replace("?raw", ""), "utf8"))};`;
  },
};

const remove = (hook, folder) => ({
  name: "remove",
  [hook]: () => rmSync(folder, { recursive: true, force: true }),
});

const output = (extension) => ({
  dir: "dist",
  entryFileNames: `[name]${extension}`,
  chunkFileNames: (chunk) => `chunks/${chunkName(chunk)}${extension}`,
  manualChunks,
  onlyExplicitManualChunks: true,
  minifyInternalExports: false,
  hoistTransitiveImports: false,
  sourcemap: true,
});

/** Rollup's own stand-in for `import.meta.url` takes the address of the page wherever there is a `document`, as under jsdom. */
const urlOfFile = {
  name: "url-of-file",
  resolveImportMeta: (property) =>
    property === "url" ? 'require("node:url").pathToFileURL(__filename).href' : null,
};

/**
 * The run-time entries are declared once, as CommonJS, which both kinds of module can import. With two sets of declarations, a
 * `Logger` from a CommonJS library would not fit where an ES module expects one.
 */
const declarationsForImport = {
  name: "declarations-for-import",
  generateBundle(_options, bundle) {
    for (const name of Object.keys(RUNTIME)) {
      // `export *` leaves out the default, which is always one of the named exports too.
      const [, main] = /(\w+) as default\b/.exec(bundle[`${name}.d.cts`].code) ?? [];
      const lines = ["*", ...(main ? [`{ ${main} as default }`] : [])];
      const source = lines.map((what) => `export ${what} from "./${name}.cjs";\n`).join("");
      this.emitFile({ type: "asset", fileName: `${name}.d.ts`, source });
    }
  },
};

export default [
  {
    input: inputs({ ...RUNTIME, ...TOOLS, ...STARTED }, "packages", ".ts"),
    external: (id) => id !== "ts-morph" && external(id),
    output: [
      output(".js"),
      {
        ...output(".cjs"),
        format: "cjs",
        exports: "named",
        esModule: true,
        externalLiveBindings: false,
        plugins: [urlOfFile, onlyEntries(Object.keys(RUNTIME))],
      },
    ],
    plugins: [
      remove("buildStart", "dist"),
      members("packages", ".ts"),
      rawText,
      bindTypeScript(),
      embed({ "@rgrove/parse-xml": "src/index.ts", "fastest-levenshtein": "esm/mod.js" }),
      // `npm run typecheck` checks the types; a build that did so too would take twice as long.
      typescript({
        noEmit: false,
        noCheck: true,
        rootDir: "packages",
        outDir: "dist",
        sourceMap: true,
        inlineSources: true,
        declaration: true,
        declarationDir: `dist/${TYPES}`,
      }),
    ],
  },
  {
    input: inputs({ ...RUNTIME, ...TOOLS }, `dist/${TYPES}`, ".d.ts"),
    external,
    output: {
      dir: "dist",
      entryFileNames: ({ name }) => (name in RUNTIME ? "[name].d.cts" : "[name].d.ts"),
      chunkFileNames: ({ name }) => `chunks/${name.replace(/\.d$/, "")}.d.cts`,
      minifyInternalExports: false,
      plugins: [declarationsForImport],
    },
    plugins: [members(`dist/${TYPES}`, ".d.ts"), dts(), remove("closeBundle", `dist/${TYPES}`)],
  },
];
