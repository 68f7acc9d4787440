// The module that `--sink` names, whose default export is the output of the default `emit`.
import { resolve } from "node:path";
import { type Stack, stackOf, UNKNOWN_STACK } from "../analyze/stacks.js";
import { BuildError, projectPath, slashes } from "../diagnostics.js";
import { ts } from "../typescript.js";
import type { Disk } from "./disk.js";
import { isRuntime, ownModule } from "./packages.js";
import { realPath } from "./sources.js";
import type { Workspace } from "./workspace.js";

export interface Sink {
  readonly file: string;
  readonly stack: Stack;
  /**
   * The sink and all that it imports. These files load before it, so generated code in them must
   * not import it.
   */
  readonly closure: ReadonlySet<string>;
}

const BROWSER_STACK: Stack = { layers: [], layerNames: ["BrowserOutput"], complete: true };

/** The path of the sink, which may be named as a file or as an import would name it. */
export function findSink(
  name: string,
  root: string,
  disk: Disk,
  resolveImport: (specifier: string, importer: string) => string | undefined,
): string {
  const own = name === "tacet/browser" && ownModule(name);
  if (own) return own;
  const direct = resolve(root, name);
  if (disk.fileExists(direct)) return slashes(disk.realpath(direct));
  const importer = `${root}/index.ts`;
  const found = resolveImport(slashes(direct), importer) ?? resolveImport(name, importer);
  if (found) return realPath(found);
  throw new BuildError({
    cause: `the sink ${name} cannot be found.`,
    advice: "Give the path of a module whose default export is an output.",
  });
}

function defaultExportOf(program: ts.Program, file: string): ts.Symbol | undefined {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile);
  const exported = module && checker.tryGetMemberInModuleExports("default", module);
  const isAlias = exported && exported.flags & ts.SymbolFlags.Alias;
  return isAlias ? checker.getAliasedSymbol(exported) : exported;
}

export function loadSink(file: string, root: string, workspace: Workspace): Sink {
  if (isRuntime(file)) return { file, stack: BROWSER_STACK, closure: new Set() };
  const semantics = workspace.semanticsOf(file);
  const refuse = (cause: string): BuildError =>
    new BuildError({
      place: { file: projectPath(root, file), line: 1, column: 1 },
      cause,
      advice:
        "Export an output, as in export default OutputStream((line) => Serial1.println(line)).",
    });
  const symbol = defaultExportOf(semantics.program, file);
  if (!symbol) throw refuse("the sink has no default export.");
  const type = semantics.checker.getTypeOfSymbol(symbol);
  if (!(type.flags & ts.TypeFlags.Any || type.getProperty("write"))) {
    throw refuse("the default export of the sink is not an output.");
  }
  const value = semantics.initializerOf(symbol.valueDeclaration);
  return {
    file,
    stack: value ? stackOf(semantics, value) : UNKNOWN_STACK,
    closure: workspace.closureOf([file]),
  };
}
