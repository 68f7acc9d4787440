// An ESLint rule: no file of a package may import itself through others. Imports of types count
// too, since they tie two files together for a reader just as much. Published rules leave those
// out.
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

/**
 * The source file that a relative specifier means. Other packages are held to one direction
 * elsewhere.
 */
function fileOf(specifier, importer) {
  if (!specifier.startsWith(".")) return undefined;
  const path = resolve(dirname(importer), specifier.replace(/\.js$/, ".ts"));
  return existsSync(path) ? path : undefined;
}

/** A way from one file to another along imports, with both ends. */
function wayBetween(from, to, importsOf, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = wayBetween(next, to, importsOf, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

const known = new Map();

function importsOf(file) {
  const text = readFileSync(file, "utf8");
  if (known.get(file)?.text !== text) {
    const { importedFiles } = ts.preProcessFile(text);
    const files = importedFiles.flatMap(({ fileName }) => fileOf(fileName, file) ?? []);
    known.set(file, { text, files });
  }
  return known.get(file).files;
}

export const noImportCircles = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const { filename } = context;
    const check = ({ source }) => {
      const imported = typeof source?.value === "string" && fileOf(source.value, filename);
      const way = imported && wayBetween(imported, filename, importsOf);
      if (!way) return;
      const names = way.map((file) => relative(dirname(filename), file));
      context.report({ node: source, message: `This import is in a circle: ${names.join(", ")}.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
