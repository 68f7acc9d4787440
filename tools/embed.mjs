// A rollup plugin that builds small libraries into dist from their ES sources, with their licences.
// They are published as CommonJS, and importing that from an ES module would take as long as all
// the rest of `tacet/node`.
import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";

/** `entries` gives each package's source entry. */
export function embed(entries) {
  const folders = new Map(
    Object.keys(entries).map((name) => [name, realpathSync(join("node_modules", name))]),
  );
  const isSource = (id) =>
    id?.endsWith(".ts") && [...folders.values()].some((folder) => id.startsWith(folder));
  return {
    name: "embed",
    resolveId(id, importer) {
      if (folders.has(id)) return join(folders.get(id), entries[id]);
      return isSource(importer) ? resolve(dirname(importer), id.replace(/\.js$/, ".ts")) : null;
    },
    load(id) {
      const compilerOptions = {
        target: "es2022",
        module: "esnext",
        useDefineForClassFields: false,
        removeComments: true,
      };
      return isSource(id)
        ? ts.transpileModule(readFileSync(id, "utf8"), { compilerOptions }).outputText
        : null;
    },
    generateBundle() {
      const licence = (folder) =>
        readFileSync(
          join(
            folder,
            readdirSync(folder).find((file) => /^licen[cs]e/i.test(file)),
          ),
          "utf8",
        ).trim();
      const source = [...folders]
        .map(([name, folder]) => `${name}\n\n${licence(folder)}\n`)
        .join("\n\n");
      this.emitFile({ type: "asset", fileName: "THIRD-PARTY.txt", source });
    },
  };
}
