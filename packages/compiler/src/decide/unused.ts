// Declarations that only log statements used.
// A bundler would keep those whose harmlessness takes types to see, such as a table made by `map`.
import { targetNamed } from "@tacet/targets";
import { levelOfClass } from "../analyze/levels.js";
import { symbolOfClass } from "../analyze/semantics.js";
import {
  contains,
  descendantsOf,
  enclosingFunction,
  isAmbient,
  isExported,
  isPrivate,
  nameText,
  unwrap,
} from "../analyze/syntax.js";
import { requiredBy } from "../effects/commonjs.js";
import { type Effect, hasBody } from "../effects/effect.js";
import { loadsQuietly } from "../effects/modules.js";
import { isComponent } from "../program/file-kinds.js";
import { isTacetSpecifier } from "../program/packages.js";
import { ts } from "../typescript.js";
import type { DeadCode } from "./dead-code.js";
import type { Inputs } from "./inputs.js";
import { isInNamespace, servedOnlyLoggingInNamespace } from "./namespaces.js";
import { isLoggingType } from "./outputs.js";
import { JSX_NAMES } from "./unused-imports.js";
import type { Uses } from "./uses.js";

type Member = ts.MethodDeclaration | ts.PropertyDeclaration;

export type Candidate =
  | ts.VariableDeclaration
  | ts.FunctionDeclaration
  | ts.ClassDeclaration
  | ts.EnumDeclaration
  | Member;

const isMember = (node: ts.Node): node is Member =>
  ts.isMethodDeclaration(node) || ts.isPropertyDeclaration(node);

export function isCandidate(node: ts.Node): node is Candidate {
  if (ts.isVariableDeclaration(node)) return ts.isVariableStatement(node.parent.parent);
  if (isMember(node)) return isPrivate(node);
  return (
    ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || ts.isEnumDeclaration(node)
  );
}

/** A name that cannot be told, such as a computed one, is the empty string. */
function namesOf(name: ts.Node | undefined): string[] {
  if (!name || !(ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))) {
    return [nameText(name) ?? ""];
  }
  return name.elements.flatMap((each) => (ts.isBindingElement(each) ? namesOf(each.name) : []));
}

/** The code that can see a declaration. */
function scopeOf(node: Exclude<Candidate, Member>): ts.Node {
  const isVariable = ts.isVariableDeclaration(node);
  const { parent } = isVariable ? node.parent.parent : node;
  const isVar = isVariable && !(node.parent.flags & ts.NodeFlags.BlockScoped);
  const leavesBlock = isVar || ts.isFunctionDeclaration(node) || ts.isCaseOrDefaultClause(parent);
  return leavesBlock ? enclosingFunction(node) : parent;
}

const requiresTacet = ({ initializer }: ts.VariableDeclaration): boolean =>
  isTacetSpecifier(requiredBy(initializer)?.text ?? "");

/** In a project whose libraries do not declare it, `console.log` has no symbol. */
const isOnConsole = ({ parent }: ts.Node): boolean =>
  ts.isPropertyAccessExpression(parent) && nameText(parent.expression) === "console";

function hasComputedLookup(owner: ts.Node): boolean {
  const isLookup = (node: ts.Node): node is ts.Node =>
    ts.isElementAccessExpression(node) &&
    !ts.isLiteralExpression(node.argumentExpression) &&
    unwrap(node.expression).kind === ts.SyntaxKind.ThisKeyword;
  return descendantsOf(owner, isLookup).length > 0;
}

interface UnusedAndDoubted {
  readonly unused: readonly Candidate[];
  /** What keeps each variable that would go if it could not throw. */
  readonly doubts: readonly Effect[];
}

export class UnusedDeclarations {
  private readonly doubts = new Map<ts.Node, Effect>();

  private readonly uses: Uses;

  constructor(
    private readonly inputs: Inputs,
    private readonly usesIn: (source: ts.SourceFile) => Uses,
    private readonly deadCode: DeadCode,
  ) {
    this.uses = usesIn(inputs.source);
  }

  /** When a declaration goes, those that only it used can go too. */
  among(candidates: readonly Candidate[]): UnusedAndDoubted {
    if (this.uses.has("eval", this.inputs.source)) return { unused: [], doubts: [] };
    const unused = new Set<Candidate>();
    for (let before = -1; before !== unused.size;) {
      before = unused.size;
      for (const node of candidates.toReversed()) {
        if (unused.has(node) || !this.isUnused(node)) continue;
        unused.add(node);
        this.uses.remove(node);
      }
    }
    return { unused: [...unused], doubts: [...this.doubts.values()] };
  }

  private isUnused(node: Candidate): boolean {
    try {
      return this.servedOnlyLogging(node) && this.canGo(node);
    } catch {
      // A fault of the compiler's own must not stop the build here, and to keep code is always
      // safe.
      return false;
    }
  }

  private servedOnlyLogging(node: Candidate): boolean {
    const { uses, inputs } = this;
    if (isInNamespace(node)) return servedOnlyLoggingInNamespace(inputs, node, this.usesIn);
    if (isMember(node)) {
      const key = `.${nameText(node.name)}`;
      return uses.hasLost(key, inputs.source) && !this.isMemberUsed(node, key);
    }
    const names = namesOf(node.name);
    const scope = scopeOf(node);
    if (!names.some((name) => uses.hasLost(name, scope))) return false;
    if (names.some((name) => !name || uses.has(name, scope, node))) return false;
    if (scope === inputs.source && this.mayBeUsedUnseen(node, names)) return false;
    return !isExported(node) && !isAmbient(node);
  }

  /** Whether code that is not in the file may use a top-level declaration. */
  private mayBeUsedUnseen(node: Candidate, names: readonly string[]): boolean {
    const { source, host, options } = this.inputs;
    const kept = [...JSX_NAMES, ...targetNamed(options.target).keptNames, ...(host.keep ?? [])];
    if (isComponent(source.fileName) || names.some((name) => kept.includes(name))) return true;
    return !!host.isScript?.(source.fileName) && !this.belongsToTacet(node);
  }

  /** An emit, an output, a mixin, a logger or a level is of no use to the rest of a board. */
  private belongsToTacet(node: Candidate): boolean {
    const { analysis } = this.inputs;
    const { checker } = analysis.semantics;
    if (ts.isClassDeclaration(node)) {
      return !!levelOfClass(analysis.semantics, symbolOfClass(checker, node));
    }
    if (ts.isVariableDeclaration(node) && requiresTacet(node)) return true;
    const type = checker.getTypeAtLocation(node);
    const results = type.getCallSignatures().map((signature) => signature.getReturnType());
    return [type, ...results].some(isLoggingType);
  }

  /**
   * A name such as `log` is on many objects, so the checker is asked. Where it cannot say, it is a
   * use.
   */
  private isMemberUsed(member: Member, key: string): boolean {
    const { semantics } = this.inputs.analysis;
    const mayMeanMember = ({ parent: access }: ts.Node): boolean => {
      const symbol = ts.isPropertyAccessExpression(access) ? semantics.symbolOf(access) : undefined;
      const declarations = symbol?.declarations ?? [];
      return !declarations.length || declarations.some(({ parent }) => parent === member.parent);
    };
    // `private` means nothing at run time, where `this[name]` may find the member.
    if (!ts.isPrivateIdentifier(member.name) && hasComputedLookup(member.parent)) return true;
    const uses = this.uses.of(key).filter((use) => !contains(member, use) && !isOnConsole(use));
    return uses.some(mayMeanMember);
  }

  private canGo(node: Candidate): boolean {
    const { surroundings, analysis } = this.inputs;
    if (ts.isVariableDeclaration(node)) {
      const required = requiredBy(node.initializer);
      if (required) return loadsQuietly(surroundings, required);
      const effect = surroundings.ofVariable(node);
      if (effect?.mayThrow) this.doubts.set(node, effect);
      return !effect;
    }
    if (surroundings.of(node)) return false;
    if (isMember(node)) return this.canMemberGo(node);
    // A namespace of the same name adds to it.
    const symbol = node.name && analysis.semantics.checker.getSymbolAtLocation(node.name);
    return !symbol?.declarations?.some(ts.isModuleDeclaration);
  }

  /**
   * Only `#private` is private at run time, so of the others only what plainly serves logging may
   * go.
   */
  private canMemberGo(node: Member): boolean {
    const { surroundings, analysis } = this.inputs;
    const isHidden = ts.isPrivateIdentifier(node.name);
    if (ts.isMethodDeclaration(node))
      return isHidden || (hasBody(node) && this.deadCode.onlyLogs(node));
    if (node.initializer && surroundings.of(node.initializer)) return false;
    return isHidden || isLoggingType(analysis.semantics.checker.getTypeAtLocation(node));
  }
}
