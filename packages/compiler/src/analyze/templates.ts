// A function of the user's as text that can be copied to where a stack is declared, with holes for
// what differs there.
import { ts } from "../typescript.js";
import { type Constant, constantOf } from "./constants.js";
import type { OutputMember } from "./mixins.js";
import { isAssigned } from "./occurrences.js";
import type { Semantics } from "./semantics.js";
import {
  contains,
  hasModifier,
  isAmbient,
  isTypeOnly,
  isUpdate,
  nameText,
  readsVariable,
} from "./syntax.js";
import { tagOfSymbol } from "./tags.js";
import { isTypeScript } from "../program/file-kinds.js";

const { SyntaxKind } = ts;

export type Hole =
  /** A parameter of the function itself. */
  | { readonly kind: "parameter"; readonly index: number }
  /** `base.write`, or whichever member the function replaces. */
  | { readonly kind: "base" }
  /** A parameter of the mixin, after its base. */
  | { readonly kind: "argument"; readonly index: number }
  | { readonly kind: "constant"; readonly value: Constant };

export interface Template {
  readonly body: ts.ConciseBody;
  readonly holes: ReadonlyMap<ts.Node, Hole>;
  /** Whether it assigns to its own parameters. */
  readonly changesParameters: boolean;
}

/** The mixin that a function is a member of. */
export interface Membership {
  readonly mixin: ts.FunctionLikeDeclaration;
  readonly member: OutputMember;
}

/** These mean something else, or nothing, in another function or file. */
const BOUND_TO_PLACE = new Set([
  SyntaxKind.ThisKeyword,
  SyntaxKind.SuperKeyword,
  SyntaxKind.MetaProperty,
  SyntaxKind.ImportKeyword,
  SyntaxKind.PrivateIdentifier,
  SyntaxKind.JsxElement,
  SyntaxKind.JsxSelfClosingElement,
  SyntaxKind.JsxFragment,
]);

/** These are spelled like globals, and are not. */
const OF_THE_FILE = /^(arguments|eval|require|module|exports|__dirname|__filename)$/;

const hasSimpleParameters = ({ parameters }: ts.FunctionLikeDeclaration): boolean =>
  parameters.every(
    (each) =>
      ts.isIdentifier(each.name) &&
      !each.initializer &&
      !each.dotDotDotToken &&
      each.name.text !== "this",
  );

const isChanged = (node: ts.Node): boolean => isAssigned(node) || isUpdate(node.parent);

class Copy {
  readonly holes = new Map<ts.Node, Hole>();
  changesParameters = false;

  constructor(
    private readonly semantics: Semantics,
    private readonly fn: ts.FunctionLikeDeclaration,
    private readonly site: ts.Node,
    private readonly membership: Membership | undefined,
  ) {}

  /** Finds the holes in a node, and tells whether something in it cannot be copied. */
  readonly fails = (node: ts.Node): boolean => {
    if (isTypeOnly(node)) return false;
    if (BOUND_TO_PLACE.has(node.kind)) return true;
    if (ts.isIdentifier(node)) return readsVariable(node) && this.failsAtName(node);
    if (ts.isPropertyAccessExpression(node)) {
      if (this.isBase(node.expression)) {
        this.holes.set(node, { kind: "base" });
        return node.name.text !== this.membership?.member;
      }
      // A `const enum` of another file would be gone by the time the copy is read.
      if (this.takeConstant(node)) return false;
      // The compiler changes a direct use of `format`, and would not change the copy.
      if (tagOfSymbol(this.semantics.symbolOf(node))?.kind === "format") return true;
    }
    return !!node.forEachChild(this.fails);
  };

  private isBase(node: ts.Expression): boolean {
    const base = this.membership?.mixin.parameters[0];
    return (
      !!base && ts.isIdentifier(node) && this.semantics.symbolOf(node)?.valueDeclaration === base
    );
  }

  private takeConstant(node: ts.Expression): boolean {
    const value = constantOf(this.semantics, node);
    if (value !== undefined) this.holes.set(node, { kind: "constant", value });
    return value !== undefined;
  }

  private failsAtName(name: ts.Identifier): boolean {
    const { fn, membership } = this;
    const declaration = this.semantics.symbolOf(name)?.valueDeclaration;
    const parameter = fn.parameters.indexOf(declaration as ts.ParameterDeclaration);
    if (parameter >= 0) {
      this.holes.set(name, { kind: "parameter", index: parameter });
      this.changesParameters ||= isChanged(name);
      return false;
    }
    const argument =
      membership?.mixin.parameters.indexOf(declaration as ts.ParameterDeclaration) ?? -1;
    if (argument >= 0) {
      this.holes.set(name, { kind: "argument", index: argument });
      return argument === 0 || this.semantics.isReassigned(declaration as ts.ParameterDeclaration);
    }
    if (declaration === fn || name.text === "arguments" || name.text === "eval") return true;
    if (declaration && contains(fn, declaration)) return false;
    return !this.meansTheSame(name) && !this.takeConstant(name);
  }

  private meansTheSame(name: ts.Identifier): boolean {
    const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.Alias;
    const [here, there] = [name, this.site].map((place) =>
      this.semantics.checker.resolveName(name.text, place, meaning, false),
    );
    if (name.getSourceFile() === this.site.getSourceFile()) return here === there;
    const isGlobal = (symbol: ts.Symbol | undefined): boolean =>
      (symbol?.declarations ?? []).every(isAmbient);
    return isGlobal(here) && isGlobal(there) && !OF_THE_FILE.test(name.text);
  }
}

/** A directive such as "ram" belongs to the function that it starts. */
function hasDirective(body: ts.ConciseBody): boolean {
  const [first] = ts.isBlock(body) ? body.statements : [];
  return !!first && ts.isExpressionStatement(first) && nameText(first.expression) !== undefined;
}

const isTyped = (node: ts.Node): boolean => isTypeScript(node.getSourceFile().fileName);

/** The template of a function, if a copy at `site` would mean what the function means. */
export function templateOf(
  semantics: Semantics,
  node: ts.Node,
  site: ts.Node,
  membership?: Membership,
): Template | undefined {
  const isFunction =
    ts.isArrowFunction(node) || ts.isFunctionExpression(node) || ts.isMethodDeclaration(node);
  if (!isFunction || !node.body || node.asteriskToken || hasDirective(node.body)) return undefined;
  if (hasModifier(node, SyntaxKind.AsyncKeyword) || isTyped(node) !== isTyped(site))
    return undefined;
  if (![node, membership?.mixin ?? node].every(hasSimpleParameters)) return undefined;
  const copy = new Copy(semantics, node, site, membership);
  if (copy.fails(node.body)) return undefined;
  return { body: node.body, holes: copy.holes, changesParameters: copy.changesParameters };
}
