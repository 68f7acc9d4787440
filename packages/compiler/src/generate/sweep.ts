// Removes the declarations and imports that only log statements used. A bundler would miss those whose harmlessness
// takes types to see, such as a table made by `map`.
import { isBuiltin } from "node:module";
import {
  contains,
  enclosingFunction,
  hasModifier,
  isAmbient,
  isExported,
  nameText,
} from "../analyze/syntax.js";
import type { Hollows } from "../effects/dead-code.js";
import { loadsQuietly } from "../effects/modules.js";
import { isTacetSpecifier } from "../program/packages.js";
import { ts } from "../typescript.js";
import { joined, js } from "./code.js";
import type { Context } from "./context.js";
import type { Edits } from "./edits.js";
import { isLoggingType } from "./outputs.js";
import { statementsAt } from "./placement.js";
import type { Uses } from "./uses.js";

export type Candidate =
  | ts.VariableDeclaration
  | ts.FunctionDeclaration
  | ts.ClassDeclaration
  | ts.EnumDeclaration
  | ts.MethodDeclaration
  | ts.PropertyDeclaration;

export function isCandidate(node: ts.Node): node is Candidate {
  if (ts.isVariableDeclaration(node)) return ts.isVariableStatement(node.parent.parent);
  if (ts.isMethodDeclaration(node) || ts.isPropertyDeclaration(node))
    return ts.isPrivateIdentifier(node.name) || hasModifier(node, ts.SyntaxKind.PrivateKeyword);
  return (
    ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || ts.isEnumDeclaration(node)
  );
}

/** JSX calls these without naming them, and Espruino calls `onInit`. */
const IMPLICIT = /^(h|React|Fragment|jsx|onInit)$/;

/** The template of a component uses what its script declares. */
const hasTemplate = (source: ts.SourceFile): boolean =>
  /\.(vue|svelte|astro)\b/.test(source.fileName);

function namesOf(name: ts.Node | undefined): string[] {
  if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))) {
    return name.elements.flatMap((element) =>
      ts.isBindingElement(element) ? namesOf(element.name) : [],
    );
  }
  return [nameText(name) ?? ""];
}

function requiresTacet({ initializer }: ts.VariableDeclaration): boolean {
  const [specifier] =
    initializer &&
    ts.isCallExpression(initializer) &&
    initializer.expression.getText() === "require"
      ? initializer.arguments
      : [];
  return !!specifier && ts.isStringLiteralLike(specifier) && isTacetSpecifier(specifier.text);
}

/** In a project whose libraries do not declare it, `console.log` has no symbol. */
const isGlobalConsole = ({ parent }: ts.Node): boolean =>
  ts.isPropertyAccessExpression(parent) && parent.expression.getText() === "console";

export class Sweep {
  readonly removed = new Set<ts.Node>();

  constructor(
    private readonly context: Context,
    private readonly edits: Edits,
    private readonly uses: Uses,
    private readonly hollows: Hollows,
  ) {}

  run(candidates: readonly Candidate[]): void {
    const { source } = this.context;
    let left = this.uses.has("eval", source) ? [] : candidates.toReversed();
    for (let count = -1; count !== left.length;) {
      count = left.length;
      left = left.filter((node) => !(this.isUnused(node) && this.remove(node)));
    }
    for (const statement of source.statements)
      if (ts.isImportDeclaration(statement)) this.sweepImport(statement);
  }

  private isUnused(node: Candidate): boolean {
    const { context, uses } = this;
    const { source } = context;
    const member = ts.isClassElement(node);
    const keys = namesOf(node.name).map((name) => (member ? `.${name}` : name));
    if (!keys.some((key) => uses.lost.has(key))) return false;
    const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
    const hoisted =
      ts.isFunctionDeclaration(node) ||
      (ts.isVariableDeclaration(node) && !(node.parent.flags & ts.NodeFlags.BlockScoped));
    const scope = member
      ? source
      : hoisted || ts.isCaseOrDefaultClause(statement.parent)
        ? enclosingFunction(node)
        : statement.parent;
    if (
      keys.some(
        (key) => !key || (member ? this.isMemberUsed(node, key) : uses.has(key, scope, node)),
      )
    )
      return false;
    if (
      scope === source &&
      !member &&
      (hasTemplate(source) || keys.some((key) => IMPLICIT.test(key)))
    )
      return false;
    return (
      !isExported(node) && !isAmbient(node) && !context.pinned.has(node) && this.isHarmless(node)
    );
  }

  /** A name such as `log` is on many objects, so for members the checker is asked. Where it cannot say, it is a use. */
  private isMemberUsed(member: ts.Node, key: string): boolean {
    const { semantics } = this.context.analysis;
    const mayMean = (use: ts.Node): boolean => {
      const declarations = ts.isPropertyAccessExpression(use.parent)
        ? semantics.symbolOf(use.parent)?.declarations
        : undefined;
      return !declarations?.length || declarations.some(({ parent }) => parent === member.parent);
    };
    return [...this.uses.of(key)].some(
      (use) => !contains(member, use) && !isGlobalConsole(use) && mayMean(use),
    );
  }

  private isHarmless(node: Candidate): boolean {
    const { cautious, analysis } = this.context;
    if (ts.isVariableDeclaration(node)) {
      // Inside a `try`, reading a value may be the way to find out whether it is there.
      const probes = ts.findAncestor(
        node,
        (each) => ts.isFunctionLike(each) || ts.isTryStatement(each),
      );
      const probing =
        probes &&
        ts.isTryStatement(probes) &&
        probes.catchClause &&
        /[.[(]/.test(node.initializer?.getText() ?? "");
      return requiresTacet(node) || !(probing || cautious.own(node.parent) || cautious.of(node));
    }
    if (cautious.of(node)) return false;
    // Only `#private` is private at run time, so of the others only what plainly serves logging may go.
    if (ts.isMethodDeclaration(node))
      return ts.isPrivateIdentifier(node.name) || this.hollows.isSilenced(node);
    if (ts.isPropertyDeclaration(node)) {
      const serves =
        ts.isPrivateIdentifier(node.name) ||
        isLoggingType(analysis.semantics.checker.getTypeAtLocation(node));
      return serves && !(node.initializer && cautious.of(node.initializer));
    }
    const { declarations = [] } =
      (node.name && analysis.semantics.checker.getSymbolAtLocation(node.name)) ?? {};
    return !declarations.some(ts.isModuleDeclaration);
  }

  private remove(node: Candidate): true {
    const { edits, removed } = this;
    removed.add(node);
    this.uses.drop(node, true);
    if (!ts.isVariableDeclaration(node)) {
      edits.replace(node, ts.isClassElement(node) ? ";" : statementsAt(node, []).code);
      return true;
    }
    const list = node.parent as ts.VariableDeclarationList;
    const rest = list.declarations.filter((each) => !removed.has(each));
    if (rest.length)
      edits.replace(list, js`${/^\w+/.exec(list.getText())?.[0] ?? "var"} ${joined(rest, ", ")}`);
    else edits.replace(list.parent, statementsAt(list.parent, []).code);
    return true;
  }

  private sweepImport(node: ts.ImportDeclaration): void {
    const { context, uses } = this;
    const { name, namedBindings } = node.importClause ?? {};
    const bindings = !namedBindings
      ? []
      : ts.isNamespaceImport(namedBindings)
        ? [namedBindings.name]
        : namedBindings.elements.map((each) => each.name);
    const names = [...(name ? [name] : []), ...bindings].map(({ text }) => text);
    const specifier = (node.moduleSpecifier as ts.StringLiteral).text;
    const ours = isTacetSpecifier(specifier);
    if (
      !names.some((each) => uses.lost.has(each)) ||
      names.some((each) => uses.has(each, context.source))
    )
      return;
    if (hasTemplate(context.source) || (!ours && names.some((each) => IMPLICIT.test(each)))) return;
    // Left alone, TypeScript would drop the import as unused, and with it whatever loading the module does.
    const quiet =
      ours || isBuiltin(specifier) || loadsQuietly(context.cautious, node.moduleSpecifier);
    this.edits.replace(
      node,
      statementsAt(
        node,
        quiet ? [] : [js`import ${node.moduleSpecifier} ${node.attributes ?? ""};`],
      ).code,
    );
  }
}
