// Makes both tarballs: `npm run pack [-- FOLDER]`.
//   tacet-VERSION.tgz          everything
//   tacet-runtime-VERSION.tgz  what programs load, with no dependencies. Its package is called tacet too
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { minify_sync } from "terser";
import { exportKey, RUNTIME } from "./entries.mjs";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/**
 * The fields of package.json that mean the same for the run-time entries alone. The peers are all
 * optional.
 */
const SHARED_FIELDS = [
  "name",
  "version",
  "keywords",
  "license",
  "type",
  "engines",
  "main",
  "types",
  "typesVersions",
  "peerDependencies",
  "peerDependenciesMeta",
];

/** Packs a folder, and gives the tarball's path. */
function npmPack(folder, destination) {
  const printed = execFileSync("npm", ["pack", "--silent", "--pack-destination", destination], {
    cwd: folder,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
    shell: process.platform === "win32",
  });
  return join(destination, printed.trim().split("\n").at(-1));
}

/** The files of dist that the run-time entries reach, as code or as declarations. */
function runtimeFiles() {
  const files = new Set(
    Object.keys(RUNTIME).flatMap((name) =>
      [".js", ".cjs", ".d.ts", ".d.cts"].map((extension) => join("dist", name + extension)),
    ),
  );
  for (const file of files) {
    const text = fs.readFileSync(join(ROOT, file), "utf8");
    const isDeclaration = /\.d\.c?ts$/.test(file);
    for (const [, path] of text.matchAll(/(?:from |import |require\()['"](\.[\w./-]+js)['"]/g)) {
      const imported = isDeclaration ? path.replace(/\.(c?)js$/, ".d.$1ts") : path;
      files.add(join(dirname(file), imported));
    }
  }
  return [...files];
}

/**
 * A file without its source map, which would treble the package. The CommonJS copy, which only the
 * likes of Jest load, also goes without its comments. The ES modules keep theirs, some of which
 * tell a bundler what it may drop.
 */
function lightText(file) {
  const text = fs.readFileSync(join(ROOT, file), "utf8");
  if (!file.endsWith(".cjs")) return text.replace(/^\/\/# sourceMappingURL=.*\n/m, "");
  const format = { beautify: true, indent_level: 1, comments: false, ecma: 2020, quote_style: 3 };
  return minify_sync(text, { compress: false, mangle: false, format }).code;
}

function runtimeManifest(manifest) {
  const keys = [...Object.keys(RUNTIME).map(exportKey), "./package.json"];
  return {
    ...Object.fromEntries(SHARED_FIELDS.map((field) => [field, manifest[field]])),
    description: `${manifest.description}. The run-time entries alone, without the compiler`,
    sideEffects: false,
    exports: Object.fromEntries(keys.map((key) => [key, manifest.exports[key]])),
  };
}

/** Packs the run-time entries of a dist that is already built, and gives the tarball's path. */
export function packRuntime(destination) {
  const manifest = JSON.parse(fs.readFileSync(join(ROOT, "package.json"), "utf8"));
  const stage = fs.mkdtempSync(join(tmpdir(), "tacet-runtime-"));
  try {
    for (const file of [...runtimeFiles(), "dist/THIRD-PARTY.txt", "LICENSE"]) {
      fs.mkdirSync(dirname(join(stage, file)), { recursive: true });
      fs.writeFileSync(join(stage, file), lightText(file));
    }
    const text = JSON.stringify(runtimeManifest(manifest), null, 2);
    fs.writeFileSync(join(stage, "package.json"), `${text}\n`);
    const tarball = join(destination, `tacet-runtime-${manifest.version}.tgz`);
    fs.copyFileSync(npmPack(stage, stage), tarball);
    return tarball;
  } finally {
    fs.rmSync(stage, { recursive: true, force: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const destination = resolve(process.argv[2] ?? ROOT);
  fs.mkdirSync(destination, { recursive: true });
  // Packing the root builds dist, so it comes first.
  console.log(npmPack(ROOT, destination));
  console.log(packRuntime(destination));
}
