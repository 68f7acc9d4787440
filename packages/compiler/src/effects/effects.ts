import type { FileAnalysis } from "../analyze/file-analysis.js";
import { isBuiltIn, membersOf } from "../analyze/semantics.js";
import { operandsOf, type Statement } from "../analyze/statements.js";
import {
  type Access,
  accessedName,
  calleeOf,
  contains,
  hasModifier,
  isAccess,
  isAmbient,
  isAssignment,
} from "../analyze/syntax.js";
import { isOperator, isTypeOnly, isUpdate, nameText, unwrap } from "../analyze/syntax.js";
import { isRuntime } from "../program/packages.js";
import { ts } from "../typescript.js";
import { builtInOf, isNodeType, isPlainCollection } from "./built-ins.js";
import { bodiesOfMember, definitionsOn } from "./callees.js";
import { Calls } from "./calls.js";
import { firstOf, opaque, type Root, subtle, type Verdict } from "./effect.js";

const { SyntaxKind } = ts;

const ALWAYS: Partial<Record<ts.SyntaxKind, string>> = {
  [SyntaxKind.AwaitExpression]: "waits",
  [SyntaxKind.YieldExpression]: "yields",
  [SyntaxKind.ThrowStatement]: "throws",
  [SyntaxKind.DebuggerStatement]: "stops a debugger",
};

/** These call code that the source does not name. */
const UNSEEN = new Set([
  SyntaxKind.JsxElement,
  SyntaxKind.JsxSelfClosingElement,
  SyntaxKind.JsxFragment,
  SyntaxKind.Decorator,
  SyntaxKind.WithStatement,
  SyntaxKind.ImportKeyword,
]);

/**
 * Finds the first thing in a piece of code that a program could miss if the code were not run. Statements that are off
 * count as what they leave behind.
 */
export class Effects {
  readonly calls = new Calls(this);
  private readonly outside = new Map<ts.Node, Verdict>();

  /** `cautious` is for code around a statement rather than in it, where a throw or a layout may be what the user wants. */
  constructor(
    readonly analysis: FileAnalysis,
    readonly cautious = false,
  ) {}

  of(node: ts.Node, root?: ts.Node): Verdict {
    if (node.kind <= SyntaxKind.LastToken)
      return node.kind === SyntaxKind.ImportKeyword ? opaque(node.parent) : undefined;
    if (root) return this.judge(node, root);
    if (!this.outside.has(node)) this.outside.set(node, this.judge(node, root));
    return this.outside.get(node);
  }

  /** What a node does itself, once its parts have been evaluated. */
  own(node: ts.Node, root?: ts.Node): Verdict {
    const why = ALWAYS[node.kind];
    if (why) return { node, why };
    if (UNSEEN.has(node.kind)) return opaque(node);
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return this.calls.of(node, root);
    if (ts.isTaggedTemplateExpression(node)) return this.calls.invoke(node.tag, { node }, root);
    if (isAccess(node)) return this.ofAccess(node, root);
    if (isAssignment(node)) return this.ofWriting(node.left, node, root);
    if (isUpdate(node)) return this.ofWriting(node.operand, node, root);
    if (ts.isDeleteExpression(node)) return this.ofWriting(node.expression, node, root);
    if (ts.isSpreadElement(node)) return this.ofIterating(node.expression);
    if (ts.isSpreadAssignment(node)) return subtle(this.ofReadingAll(node.expression, root));
    if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node))
      return subtle(this.ofPattern(node, root));
    if (ts.isVariableDeclarationList(node) && node.flags & ts.NodeFlags.Using)
      return { node, why: "disposes of a resource" };
    if (!ts.isForOfStatement(node) && !ts.isForInStatement(node)) return undefined;
    const assigns = ts.isVariableDeclarationList(node.initializer)
      ? undefined
      : this.ofWriting(node.initializer, node, root);
    return (
      assigns ??
      (ts.isForInStatement(node)
        ? undefined
        : node.awaitModifier
          ? { node, why: "waits" }
          : this.ofIterating(node.expression))
    );
  }

  ofIterating(expression: ts.Expression): Verdict {
    const { semantics } = this.analysis;
    const node = unwrap(expression);
    // `map.keys()` is an iterator that nothing else has.
    const made =
      ts.isCallExpression(node) &&
      /\.(keys|values|entries|matchAll)$/.test(calleeOf(node).getText()) &&
      builtInOf(semantics, calleeOf(node));
    const lengthOnly =
      ts.isObjectLiteralExpression(node) &&
      node.properties.every(({ name }) => nameText(name) === "length");
    const plain =
      made || lengthOnly || isPlainCollection(semantics.checker, semantics.typeOf(expression));
    return plain
      ? undefined
      : { node: expression, why: "may be an iterator, which going through it uses up" };
  }

  ofReadingAll(expression: ts.Expression, root: Root): Verdict {
    return this.ofAllGetters(this.analysis.semantics.typeOf(expression), expression, root);
  }

  private judge(node: ts.Node, root: Root): Verdict {
    const each = (nodes: readonly (ts.Node | undefined)[]): Verdict =>
      firstOf(nodes, (part) => part && this.of(part, root));
    if (isTypeOnly(node)) return undefined;
    if (ts.isFunctionLike(node))
      return each([...(ts.getDecorators(node as ts.MethodDeclaration) ?? []), node.name]);
    if (ts.isPropertyDeclaration(node) && !hasModifier(node, SyntaxKind.StaticKeyword))
      return each([...(ts.getDecorators(node) ?? []), node.name]);
    const statement = this.analysis.statementAt(node);
    if (statement) return this.ofStatement(statement, root);
    if (ts.isIfStatement(node) || ts.isConditionalExpression(node)) {
      const [test, then, otherwise] = ts.isIfStatement(node)
        ? [node.expression, node.thenStatement, node.elseStatement]
        : [node.condition, node.whenTrue, node.whenFalse];
      const settled = this.analysis.valueOfGuard(test);
      return each([
        test,
        settled === false ? undefined : then,
        settled === true ? undefined : otherwise,
      ]);
    }
    if (
      isOperator(node, SyntaxKind.AmpersandAmpersandToken) &&
      this.analysis.valueOfGuard(node.left) === false
    )
      return this.of(node.left, root);
    return node.forEachChild((child) => this.of(child, root)) ?? this.own(node, root);
  }

  private ofStatement(statement: Statement, root: Root): Verdict {
    const { node } = statement;
    if (statement.kind === "check") return { node, why: "throws if it fails" };
    if (!this.analysis.isOff(statement) && statement.kind !== "guard")
      return { node, why: "logs at a level that is on" };
    const operands = firstOf(operandsOf(statement), (operand) => this.of(operand, root));
    return (
      operands ??
      (statement.kind === "timed"
        ? this.calls.invoke(statement.work, { node, given: [] }, root)
        : undefined)
    );
  }

  private ofAccess(node: Access, root: Root): Verdict {
    const { semantics } = this.analysis;
    const name = accessedName(node);
    const type = (): ts.Type => semantics.typeOf(node.expression);
    if (name === undefined) return this.ofAllGetters(type(), node, root);
    // Finding the member takes its receiver's type, and most names are no getter anywhere.
    const mayBeGetter =
      this.cautious ||
      this.analysis.definitionsOf("getters", name).length ||
      semantics.declaresGetter(name);
    return mayBeGetter
      ? this.ofGetter(name, semantics.symbolOf(node), type, node, root)
      : undefined;
  }

  private ofAllGetters(type: ts.Type, node: ts.Node, root: Root): Verdict {
    if (isPlainCollection(this.analysis.semantics.checker, type)) return undefined;
    const properties = membersOf(type).flatMap((each) => each.getProperties());
    return firstOf(properties, (property) =>
      this.ofGetter(property.name, property, () => type, node, root),
    );
  }

  private ofGetter(
    name: string,
    symbol: ts.Symbol | undefined,
    type: () => ts.Type,
    node: ts.Node,
    root: Root,
  ): Verdict {
    for (const declaration of symbol?.declarations ?? []) {
      const { fileName } = declaration.getSourceFile();
      if (this.cautious && fileName.endsWith("/lib.dom.d.ts"))
        return { node, why: "may lay out the page" };
      const trusted = isBuiltIn(declaration) || isNodeType(declaration) || isRuntime(fileName);
      if (ts.isGetAccessor(declaration) && isAmbient(declaration) && !trusted)
        return { ...opaque(node), why: "is a getter that cannot be seen into" };
    }
    const effect = firstOf(definitionsOn(this.analysis, "getters", name, type), (getter) => {
      const bodies = hasModifier(getter, SyntaxKind.AbstractKeyword)
        ? []
        : bodiesOfMember(this.analysis, getter);
      return bodies
        ? firstOf(bodies, (body) => this.calls.run(body, { node, given: [] }, root))
        : opaque(node);
    });
    return effect && { ...effect, node, why: "runs a getter that has an effect" };
  }

  private ofPattern(pattern: ts.BindingPattern, root: Root): Verdict {
    const { checker } = this.analysis.semantics;
    const type = checker.getTypeAtLocation(pattern);
    if (ts.isArrayBindingPattern(pattern))
      return isPlainCollection(checker, type)
        ? undefined
        : { node: pattern, why: "may use up an iterator" };
    return firstOf(pattern.elements, (element) => {
      const name = element.dotDotDotToken
        ? undefined
        : nameText(element.propertyName ?? element.name);
      return name === undefined
        ? this.ofAllGetters(type, element, root)
        : this.ofGetter(name, type.getProperty(name), () => type, element, root);
    });
  }

  private ofWriting(place: ts.Expression, node: ts.Node, root: Root): Verdict {
    const { semantics } = this.analysis;
    const target = unwrap(place);
    if (isAccess(target)) {
      const name = accessedName(target);
      const setters =
        name === undefined
          ? []
          : definitionsOn(this.analysis, "setters", name, () =>
              semantics.typeOf(target.expression),
            );
      return setters.length
        ? { node, why: "runs a setter" }
        : this.calls.change(target.expression, node, root);
    }
    // A swap, `[a, b] = [b, a]`.
    if (ts.isArrayLiteralExpression(target) && isAssignment(node)) {
      return (
        this.ofIterating(node.right) ??
        firstOf(target.elements, (element) => this.ofWriting(element, element, root))
      );
    }
    const declaration = ts.isIdentifier(target)
      ? semantics.symbolOf(target)?.valueDeclaration
      : undefined;
    return root && declaration && declaration !== root && contains(root, declaration)
      ? undefined
      : { node, why: "changes a variable" };
  }
}
