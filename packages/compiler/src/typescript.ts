// The one module that touches ts-morph. We use the TypeScript inside it and never the user's, whose
// version may have no compiler API at all. Past this point only raw compiler nodes are used:
// wrapping each in ts-morph is ten times as slow.
import { Project, ts } from "ts-morph";

export { ts };

/** Where ts-morph keeps its copy of `lib.*.d.ts`, which is in memory. */
export const LIB_FOLDER = "/node_modules/typescript/lib";

let libs: ts.ModuleResolutionHost | undefined;

export const isLibPath = (path: string): boolean => path.startsWith(`${LIB_FOLDER}/lib.`);

export function readLib(path: string): string | undefined {
  libs ??= new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();
  return libs.fileExists(path) ? libs.readFile(path) : undefined;
}

/** What the parser could not read. Unlike the program's own method, this needs no program. */
export function parseErrors(source: ts.SourceFile): readonly ts.DiagnosticWithLocation[] {
  return (source as ts.SourceFile & { parseDiagnostics: ts.DiagnosticWithLocation[] })
    .parseDiagnostics;
}

/** The specifiers of all that a file of a program imports or requires. */
export function importsOf(source: ts.SourceFile): readonly ts.StringLiteralLike[] {
  return (source as ts.SourceFile & { imports?: ts.StringLiteralLike[] }).imports ?? [];
}

/** Whether a file, once bound, uses `require` and `exports` and no module syntax. */
export function isCommonJs(source: ts.SourceFile): boolean {
  return !ts.isExternalModule(source) && /\.c?jsx?$/.test(source.fileName);
}

/**
 * Makes a TypeScript file a module even if it imports and exports nothing, as a bundler sees it.
 */
export function markAsModule(source: ts.SourceFile): void {
  (source as ts.SourceFile & { externalModuleIndicator?: unknown }).externalModuleIndicator ??=
    true;
}

/** Whether the checker gave up on a type, as it does for a name that does not resolve. */
export function isUnresolved(type: ts.Type): boolean {
  return (
    (type.flags & ts.TypeFlags.Any) !== 0 &&
    (type as ts.Type & { intrinsicName: string }).intrinsicName !== "any"
  );
}

/**
 * The files that `include` and `exclude` match. Unlike `ts.sys.readDirectory`, it leaves the
 * reading of folders to its caller.
 */
export function matchFiles(
  folder: string,
  extensions: readonly string[],
  excludes: readonly string[] | undefined,
  includes: readonly string[],
  entriesOf: (folder: string) => object,
  realPathOf: (path: string) => string,
): string[] {
  const match = (ts as unknown as { matchFiles(...given: unknown[]): string[] }).matchFiles;
  const [isCaseSensitive, depth] = [ts.sys.useCaseSensitiveFileNames, undefined];
  const where = [isCaseSensitive, process.cwd(), depth];
  return match(folder, extensions, excludes, includes, ...where, entriesOf, realPathOf);
}
