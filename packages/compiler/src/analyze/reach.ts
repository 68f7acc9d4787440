// What a program does with an output that has a name. A stack is applied at build time only if no
// other code can tell.
import { isRuntime } from "../program/packages.js";
import { isCommonJs, ts } from "../typescript.js";
import type { FileAnalysis } from "./file-analysis.js";
import { calledName, COPIERS, REPLACERS } from "./file-index.js";
import { isAssigned, occurrencesIn } from "./occurrences.js";
import { type StackHolder, stackOf } from "./stacks.js";
import { calleeOf, isAccess, isExported, isTypeOnly, nameText, outermost } from "./syntax.js";
import { tagOf } from "./tags.js";

/**
 * `contained`: it is only built upon, and its members are only read.
 * `escapes`: code that the compiler cannot follow may get hold of it.
 * `changed`: the program replaces a member of it.
 */
export type Reach = "contained" | "escapes" | "changed";

const worstOf = (all: readonly Reach[]): Reach =>
  (["changed", "escapes"] as const).find((reach) => all.includes(reach)) ?? "contained";

const isBinding = ({ parent }: ts.Node): boolean =>
  ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent) || ts.isImportClause(parent);

/** The names in the program that mean a holder, under whatever name it is imported. */
function referencesInProgram(analysis: FileAnalysis, holder: StackHolder): ts.Node[] {
  const { semantics } = analysis;
  const means = (name: ts.Node): boolean => semantics.symbolOf(name)?.valueDeclaration === holder;
  const isShared = isExportedAtAll(analysis, holder);
  const found: ts.Node[] = [];
  analysis.consult(holder.getSourceFile());
  const occurrencesOf = (word: string): readonly ts.Node[] =>
    isShared ? analysis.occurrencesOf(word) : occurrencesIn(holder.getSourceFile(), word);
  const words = new Set([ts.isExportAssignment(holder) ? "default" : holder.name.getText()]);
  for (const word of words) {
    const clauses = word === "default" ? analysis.occurrencesOf("import") : [];
    const defaults = clauses.filter(ts.isImportClause).flatMap(({ name }) => name ?? []);
    for (const name of [...occurrencesOf(word), ...defaults]) {
      const { parent } = name;
      // What is taken out of a module's object has a symbol of its own.
      const isTakenApart = isShared && ts.isBindingElement(parent);
      if (!isTakenApart && !means(name)) continue;
      analysis.consult(name);
      found.push(name);
      if (isBinding(name)) words.add(nameText((parent as ts.ImportSpecifier).name) ?? word);
      if (ts.isExportAssignment(outermost(name).parent)) words.add("default");
    }
  }
  return found;
}

export const isExportedAtAll = (analysis: FileAnalysis, holder: StackHolder): boolean =>
  ts.isExportAssignment(holder) ||
  isExported(holder) ||
  (!isCommonJs(holder.getSourceFile()) && analysis.isExportedLater(holder));

/**
 * Whether code outside the build, or in another of its TypeScript programs, may import a holder.
 */
function isImportedUnseen(analysis: FileAnalysis, holder: StackHolder): boolean {
  const { semantics, build } = analysis;
  const { entry, wholeProgram } = build.host;
  const main = entry === undefined ? undefined : semantics.program.getSourceFile(entry);
  if (!wholeProgram || !main) return true;
  const isElsewhere = ({ fileName }: ts.SourceFile): boolean =>
    !isRuntime(fileName) && semantics.elsewhere(fileName) !== semantics;
  if (semantics.codeFiles().some(isElsewhere)) return true;
  const { checker } = semantics;
  const module = checker.getSymbolAtLocation(main);
  const meant = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  analysis.consult(main);
  const exported = module ? checker.getExportsOfModule(module).map(meant) : [];
  // A namespace that the entry exports may hold it.
  return exported.some(
    ({ valueDeclaration: each }) => each === holder || (each && ts.isSourceFile(each)),
  );
}

/** What becomes of an output that is an argument of a call. */
function reachOfArgument(analysis: FileAnalysis, value: ts.Node, call: ts.CallExpression): Reach {
  const { semantics } = analysis;
  if (tagOf(semantics.declarationOf(calleeOf(call)))?.kind === "createEmit") return "contained";
  if (stackOf(semantics, call).layers[0]?.base === value) {
    // A mixin copies the output's members. A change to the copy leaves this output as it is, but
    // lets its members escape.
    return reachOfUse(analysis, call) === "contained" ? "contained" : "escapes";
  }
  const name = calledName(call);
  const patches = call.arguments[0] === value && (COPIERS.has(name) || REPLACERS.has(name));
  return patches ? "changed" : "escapes";
}

function reachOfUse(analysis: FileAnalysis, use: ts.Node): Reach {
  const isMemberName = isAccess(use.parent) && use.parent.expression !== use;
  const value = outermost(isMemberName ? use.parent : use);
  const { parent } = value;
  if (isBinding(use) || ts.findAncestor(use, isTypeOnly)) return "contained";
  if (isAccess(parent) && parent.expression === value) {
    return isAssigned(parent) || ts.isDeleteExpression(parent.parent) ? "changed" : "contained";
  }
  if (ts.isCallExpression(parent)) return reachOfArgument(analysis, value, parent);
  const isMadeHere = ts.isCallExpression(use);
  if (ts.isExportAssignment(parent)) return isMadeHere ? reachOf(analysis, parent) : "contained";
  if (!ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name)) return "escapes";
  if (parent.name === use) return "contained";
  // A second name for the same object.
  const reach = reachOf(analysis, parent);
  return isMadeHere ? reach : worstOf([reach, "escapes"]);
}

const known = new WeakMap<FileAnalysis, Map<StackHolder, Reach>>();

export function reachOf(analysis: FileAnalysis, holder: StackHolder): Reach {
  const reaches = known.get(analysis) ?? new Map<StackHolder, Reach>();
  known.set(analysis, reaches);
  if (reaches.has(holder)) return reaches.get(holder) as Reach;
  // This first answer ends the recursion for variables that are defined by each other.
  reaches.set(holder, "escapes");

  const { host, options } = analysis.build;
  const references = referencesInProgram(analysis, holder);
  const isKept = ts.isVariableDeclaration(holder) && !!host.keep?.includes(holder.name.getText());
  // A sink is exported only so that generated code can import it.
  const isSink = ts.isExportAssignment(holder) && options.sink !== undefined && !references.length;
  const isUnseen =
    isExportedAtAll(analysis, holder) && !isSink && isImportedUnseen(analysis, holder);
  // `export =` has no place for the variables of an applied stack.
  if (ts.isExportAssignment(holder) && holder.isExportEquals) return "escapes";
  const uses = references.map((use) => reachOfUse(analysis, use));
  const reach = worstOf(isKept || isUnseen ? [...uses, "escapes"] : uses);
  reaches.set(holder, reach);
  return reach;
}
