// Matching a regular expression can leave two things behind: its `lastIndex`, and `RegExp.$1`.
//
//   /^a/.test(text)            no effect
//   WORDS.test(text)           moves `lastIndex`, with `const WORDS = /\w+/g`
//   text.replace(WORDS, "")    sets it to 0, which shows only if the program also scans with it
import { referencesTo } from "../analyze/references.js";
import type { Semantics } from "../analyze/semantics.js";
import { accessedName, isAccess, isExported, outermost } from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import type { BuiltIn } from "./built-ins.js";
import { type Effect, implicit, type Invocation, type Judge, type Root } from "./effect.js";
import { ofChanging } from "./writes.js";

const SCANNING = ["exec", "test", "lastIndex"];

/** Only a global or a sticky expression uses its `lastIndex`. */
function keepsNoPosition(semantics: Semantics, pattern: ts.Expression): boolean {
  const value = semantics.valueOf(pattern);
  if (!ts.isRegularExpressionLiteral(value)) return false;
  return !/[gy]/.test(value.text.slice(value.text.lastIndexOf("/")));
}

/** Whether the position of a pattern may be something other than 0. */
function mayBeInMidScan({ analysis }: Judge, pattern: ts.Expression): boolean {
  const declaration = analysis.semantics.declarationOf(pattern);
  if (!declaration || !ts.isVariableDeclaration(declaration) || isExported(declaration))
    return true;
  analysis.consult(declaration.getSourceFile());
  const scans = (use: ts.Node): boolean => {
    const { parent } = outermost(use);
    if (isAccess(parent)) return SCANNING.includes(accessedName(parent) ?? "lastIndex");
    const callee = ts.isCallExpression(parent) ? parent.expression : undefined;
    const method = callee && isAccess(callee) ? accessedName(callee) : undefined;
    return !/^(replace|match|split|search)/.test(method ?? "");
  };
  return referencesTo(analysis.semantics, declaration).some(scans);
}

export function ofMatching(
  judge: Judge,
  { matches }: BuiltIn,
  { node, given, receiver }: Invocation,
  root: Root,
): Effect | undefined {
  if (!matches) return undefined;
  const { semantics } = judge.analysis;
  const pattern = matches === "receiver" ? receiver : given?.[0];
  if (!pattern || pattern === "fresh") return ofChanging(judge, pattern, node, root);
  const isText = semantics.typeOf(pattern).flags & ts.TypeFlags.StringLike;
  if (isText) return undefined;
  if (judge.analysis.hasIdiom("last-match")) {
    return implicit({ node, why: "sets RegExp.$1 and its kin, which the program reads" });
  }
  if (keepsNoPosition(semantics, pattern)) return undefined;
  const isLiteral = ts.isRegularExpressionLiteral(pattern);
  if (matches === "argument" && (isLiteral || !mayBeInMidScan(judge, pattern))) return undefined;
  const effect = ofChanging(judge, pattern, node, root);
  // Bundlers take the methods of a string for harmless.
  return matches === "argument" ? implicit(effect) : effect;
}
