// An object is fresh if it was made within the call that is being judged, so that changing it shows
// nowhere else.
import type { FileAnalysis } from "../analyze/file-analysis.js";
import { indexOf } from "../analyze/file-index.js";
import {
  baseOf,
  calleeOf,
  contains,
  isAccess,
  isOperator,
  returnedValues,
  unwrap,
} from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import { type BuiltIn, builtInOf } from "./built-ins.js";
import { bodiesOf, classMadeBy } from "./callees.js";
import { type Body, hasBody, type Root } from "./effect.js";

type CallOrNew = ts.CallExpression | ts.NewExpression;

class Freshness {
  /**
   * Functions and variables that are being looked at. One that leads back to itself adds no other
   * object.
   */
  private readonly seen = new Set<ts.Node>();

  constructor(private readonly analysis: FileAnalysis) {}

  of(expression: ts.Expression | undefined, root: Root): boolean {
    if (!expression) return false;
    const node = unwrap(expression);
    if (ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node)) return true;
    if (ts.isRegularExpressionLiteral(node)) return true;
    if (ts.isConditionalExpression(node)) {
      return this.of(node.whenTrue, root) && this.of(node.whenFalse, root);
    }
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return this.ofCall(node, root);
    return ts.isIdentifier(node) && !!root && this.ofVariable(node, root);
  }

  private ofCall(call: CallOrNew, root: Root): boolean {
    const callee = calleeOf(call);
    const builtIn = builtInOf(this.analysis.semantics, callee);
    if (builtIn) return this.ofBuiltIn(builtIn, call, root);
    if (ts.isNewExpression(call)) return this.ofClass(callee);
    // A generator object is new, but stepping it runs the generator's body, which may have any
    // effect.
    const returnsFresh = (body: Body): boolean => !body.asteriskToken && this.ofResults(body);
    return !!bodiesOf(this.analysis, callee)?.every(returnsFresh);
  }

  private ofBuiltIn({ gives, takes }: BuiltIn, call: CallOrNew, root: Root): boolean {
    const callee = calleeOf(call);
    const receiver = isAccess(callee) ? callee.expression : undefined;
    const first = call.arguments?.[0];
    if (gives === "argument") return this.of(first, root);
    if (gives === "receiver") return this.of(receiver, root);
    if (gives) return true;
    if (ts.isCallExpression(call)) return this.isCopyOfBytes(call);
    // A typed array that is made from a buffer shares it.
    const sharesBuffer = first && this.analysis.semantics.typeOf(first).getProperty("byteLength");
    return !!takes && !sharesBuffer;
  }

  /** `slice` copies a Uint8Array that is seen to be no Buffer. */
  private isCopyOfBytes(call: ts.CallExpression): boolean {
    const callee = calleeOf(call);
    if (!ts.isPropertyAccessExpression(callee) || callee.name.text !== "slice") return false;
    const made = this.analysis.semantics.valueOf(callee.expression);
    return ts.isNewExpression(made) && made.expression.getText() === "Uint8Array";
  }

  /** A constructor may return an object that it already has, as that of a singleton does. */
  private ofClass(name: ts.Expression): boolean {
    const made = classMadeBy(this.analysis, name);
    if (!made) return !!builtInOf(this.analysis.semantics, unwrap(name));
    if (this.seen.has(made)) return true;
    this.seen.add(made);
    const constructors = made.members.filter(ts.isConstructorDeclaration).filter(hasBody) as Body[];
    const base = baseOf(made);
    return constructors.every((each) => this.ofResults(each)) && (!base || this.ofClass(base));
  }

  private ofResults(body: Body): boolean {
    if (this.seen.has(body)) return true;
    this.seen.add(body);
    return returnedValues(body).every((value) => this.of(value, body));
  }

  private startsFresh(declaration: ts.Declaration, root: ts.Node): boolean {
    if (ts.isParameter(declaration)) return !!declaration.dotDotDotToken;
    if (!ts.isVariableDeclaration(declaration)) return false;
    if (!ts.isVariableStatement(declaration.parent.parent)) return false;
    return !declaration.initializer || this.of(declaration.initializer, root);
  }

  private ofVariable(name: ts.Identifier, root: ts.Node): boolean {
    const { semantics } = this.analysis;
    const symbol = semantics.symbolOf(name);
    const declaration = symbol?.valueDeclaration;
    if (!declaration || !contains(root, declaration)) return false;
    if (this.seen.has(declaration)) return true;
    this.seen.add(declaration);
    if (symbol.declarations?.length !== 1 || !this.startsFresh(declaration, root)) return false;

    const targets = indexOf(name.getSourceFile()).assigned.get(name.text) ?? [];
    const staysFresh = (target: ts.Node): boolean => {
      if (semantics.symbolOf(target) !== symbol) return true;
      const { parent } = target;
      return isOperator(parent, ts.SyntaxKind.EqualsToken) && this.of(parent.right, root);
    };
    return targets.every(staysFresh);
  }
}

export const isFresh = (analysis: FileAnalysis, expression: ts.Expression, root: Root): boolean =>
  new Freshness(analysis).of(expression, root);
