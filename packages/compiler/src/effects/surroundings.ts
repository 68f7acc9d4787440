// The code around a statement was not written as part of it, so it is judged more strictly.
//
//   const text = JSON.stringify(value);      may be there to throw, if a caller catches that
//   emit<Debug>().put(text).endl();
import type { FileAnalysis } from "../analyze/file-analysis.js";
import { referencesTo } from "../analyze/references.js";
import {
  contains,
  enclosingFunction,
  hasModifier,
  isAccess,
  isCalled,
  isExported,
  outermost,
  someInScope,
} from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import { Caution, type Effect, type Root, throwing } from "./effect.js";
import { Effects } from "./effects.js";

/** Whether a `try` with a `catch` is around a node, within its own function. */
function isInTry(node: ts.Node): boolean {
  const found = ts.findAncestor(node.parent, (each) => {
    if (ts.isFunctionLike(each)) return "quit";
    return ts.isTryStatement(each) && !!each.catchClause && contains(each.tryBlock, node);
  });
  return !!found;
}

/**
 * The declaration by whose name a function is called, if it has one that its file keeps to itself.
 */
function privateNameOf(
  owner: ts.Node,
): ts.FunctionDeclaration | ts.VariableDeclaration | undefined {
  if (!ts.isFunctionLike(owner)) return undefined;
  const named = ts.isFunctionDeclaration(owner) ? owner : outermost(owner).parent;
  if (!ts.isFunctionDeclaration(named) && !ts.isVariableDeclaration(named)) return undefined;
  return named.name && !isExported(named) ? named : undefined;
}

export class Surroundings {
  private readonly judges = new Map<Caution, Effects>();
  private readonly caught = new Map<ts.Node, boolean>();

  constructor(readonly analysis: FileAnalysis) {}

  /** The first effect of a condition, a loop or a declaration. */
  of(node: ts.Node, root?: Root): Effect | undefined {
    return this.judged(node, Caution.Calls, (effects) => effects.of(node, root));
  }

  /** The same for a loop without its body. */
  ofLoopHead(loop: ts.IterationStatement, root: Root): Effect | undefined {
    const inHead = (effects: Effects): Effect | undefined =>
      loop.forEachChild((part) => (part === loop.statement ? undefined : effects.of(part, root)));
    return this.judged(
      loop,
      Caution.Calls,
      (effects) => inHead(effects) ?? effects.own(loop, root),
    );
  }

  /**
   * The same for a variable. To read a value into one may be a way to find out whether it is there.
   */
  ofVariable(node: ts.VariableDeclaration, root?: Root): Effect | undefined {
    const effect = this.judged(
      node,
      Caution.Reads,
      (effects) => effects.own(node.parent) ?? effects.of(node, root),
    );
    if (effect || !node.initializer || !isInTry(node)) return effect;
    // Right in a `try`, not even types are trusted.
    const probes = (part: ts.Node): boolean => isAccess(part) || ts.isCallExpression(part);
    return someInScope(node.initializer, probes) ? throwing(node.initializer) : undefined;
  }

  /** @param ifCaught The caution that is needed if the program may catch what the node throws. */
  private judged(
    node: ts.Node,
    ifCaught: Caution,
    ask: (effects: Effects) => Effect | undefined,
  ): Effect | undefined {
    const certain = ask(this.judge(Caution.Validators));
    if (certain || !this.mayBeCaught(node)) return certain;
    return ask(this.judge(ifCaught));
  }

  private judge(caution: Caution): Effects {
    const effects = this.judges.get(caution) ?? new Effects(this.analysis, caution);
    this.judges.set(caution, effects);
    return effects;
  }

  private mayBeCaught(node: ts.Node): boolean {
    if (isInTry(node)) return true;
    const owner = enclosingFunction(node);
    if (ts.isSourceFile(owner)) return false;
    if (!this.caught.has(owner)) {
      // A call from within the function itself adds no caller.
      this.caught.set(owner, false);
      this.caught.set(owner, this.mayCallerCatch(owner));
    }
    return this.caught.get(owner) as boolean;
  }

  private mayCallerCatch(owner: ts.Node): boolean {
    const { analysis } = this;
    if (!analysis.hasIdiom("catch") && !analysis.hasOutsideCallers(owner)) return false;
    const named = privateNameOf(owner);
    // What an async function or a generator throws comes out later, and somewhere else.
    const isDeferred =
      hasModifier(owner, ts.SyntaxKind.AsyncKeyword) ||
      (owner as ts.FunctionDeclaration).asteriskToken;
    if (!named || isDeferred) return true;
    analysis.consult(owner.getSourceFile());
    const mayCatch = (use: ts.Node): boolean => !isCalled(use) || this.mayBeCaught(use.parent);
    return referencesTo(analysis.semantics, named).some(mayCatch);
  }
}
