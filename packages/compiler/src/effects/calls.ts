import { tagOf, tagOfSymbol } from "../analyze/tags.js";
import {
  calleeOf,
  contains,
  hasModifier,
  isAccess,
  isMarkedPure,
  someInScope,
  unwrap,
} from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import { type BuiltIn, builtInOf } from "./built-ins.js";
import { baseOf, bodiesOf, type Body, classOf, hasBody } from "./callees.js";
import { firstOf, opaque, type Root, subtle, type Verdict } from "./effect.js";
import type { Effects } from "./effects.js";
import { isFresh } from "./fresh.js";

/** How a function is called. Without `given`, its arguments come from code that we do not see. */
export interface Invocation {
  readonly node: ts.Node;
  readonly given?: readonly ts.Expression[];
  readonly receiver?: ts.Expression | "fresh";
}

const PURE_ROLES = ["pure", "layer", "createEmit", "verbose"];

/** Calls nested deeper than this count as unseen, which keeps the compiler within its own stack. */
const MAX_DEPTH = 100;

/** Judges what a call itself does, apart from evaluating its callee and arguments. */
export class Calls {
  /** Parameters that their function calls or changes, and functions that change `this`. Each caller answers for these. */
  private readonly called = new Set<ts.Node>();
  private readonly changed = new Set<ts.Node>();
  private readonly verdicts = new Map<Root, Map<ts.Node, Verdict>>();
  private readonly active = new Set<ts.Node>();
  /** Verdicts that assumed a function still being judged to have no effect. */
  private provisional: [Map<ts.Node, Verdict>, ts.Node][] = [];
  /** Recursive calls, to be answered for again once it is known what their function does with its parameters. */
  private recheck: (() => Verdict)[] = [];

  constructor(private readonly effects: Effects) {}

  of(node: ts.CallExpression | ts.NewExpression, root: Root): Verdict {
    if (isMarkedPure(node)) return undefined;
    const callee = calleeOf(node);
    const given = node.arguments ?? [];
    if (callee.kind === ts.SyntaxKind.SuperKeyword) {
      const base = baseOf(ts.findAncestor(node, ts.isClassLike) as ts.ClassLikeDeclaration);
      return base && this.construct(base, { node, given }, root);
    }
    return ts.isNewExpression(node)
      ? this.construct(callee, { node, given }, root)
      : this.invoke(callee, { node, given }, root);
  }

  invoke(expression: ts.Expression, invocation: Invocation, root: Root): Verdict {
    const { analysis } = this.effects;
    const { semantics } = analysis;
    const callee = unwrap(expression);
    const declaration = semantics.declarationOf(callee);
    const tag = tagOf(declaration) ?? (declaration && tagOfSymbol(semantics.symbolOf(callee)));
    if (PURE_ROLES.includes(tag?.kind ?? "")) return undefined;
    if (declaration && this.isOwnParameter(declaration, root))
      return void this.called.add(declaration);
    const named = semantics.valueOf(callee);
    const builtIn = builtInOf(semantics, named);
    if (builtIn) return this.ofBuiltIn(builtIn, named, invocation, root);
    const bodies = bodiesOf(analysis, callee);
    const receiver = isAccess(callee) && invocation.given ? callee.expression : undefined;
    return bodies
      ? firstOf(bodies, (body) => this.run(body, { ...invocation, receiver }, root))
      : opaque(invocation.node);
  }

  /** Changing an object is an effect, unless it is fresh or its function's caller can answer for it. */
  change(object: ts.Expression | "fresh" | undefined, at: ts.Node, root: Root): Verdict {
    const { semantics } = this.effects.analysis;
    if (object === "fresh" || (object && isFresh(this.effects.analysis, object, root)))
      return undefined;
    const node = object && unwrap(object);
    if (
      node &&
      root &&
      (node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword)
    ) {
      const owner = ts.findAncestor(
        node,
        (each) => (ts.isFunctionLike(each) && !ts.isArrowFunction(each)) || ts.isClassElement(each),
      );
      if (owner && contains(root, owner)) return void this.changed.add(owner);
    }
    const declaration =
      node && ts.isIdentifier(node) ? semantics.symbolOf(node)?.valueDeclaration : undefined;
    if (declaration && this.isOwnParameter(declaration, root))
      return void this.changed.add(declaration);
    return { node: at, why: "changes an object" };
  }

  run(body: Body, invocation: Invocation, root: Root): Verdict {
    const { node, given, receiver } = invocation;
    const recursive = this.active.has(body);
    const inner = this.judge(body, root && contains(root, body) ? root : body);
    if (inner)
      return contains(node, inner.node)
        ? inner
        : {
            ...inner,
            node,
            why: inner.opaque ? "calls code that cannot be seen into" : "has an effect",
          };
    const spread = given?.some(ts.isSpreadElement);
    const parameters = body.parameters.filter(({ name }) => name.getText() !== "this");
    const answer = (parameter: ts.ParameterDeclaration, index: number): Verdict => {
      const argument = spread ? undefined : (given?.[index] ?? (given && parameter.initializer));
      // The rest of a function that is still being judged may yet call or change what it is given.
      const type =
        recursive && argument ? this.effects.analysis.semantics.typeOf(argument) : undefined;
      if (this.called.has(parameter) || type?.getCallSignatures().length) {
        if (!argument) return given && !spread ? undefined : opaque(node);
        const effect = this.invoke(argument, { node }, root);
        if (effect) return effect;
      }
      return this.changed.has(parameter) ? this.change(argument, node, root) : undefined;
    };
    if (recursive)
      this.recheck.push(() =>
        firstOf(parameters.entries(), ([index, parameter]) => answer(parameter, index)),
      );
    return (
      firstOf(parameters.entries(), ([index, parameter]) => answer(parameter, index)) ??
      (this.changed.has(body) ? this.change(receiver, node, root) : undefined)
    );
  }

  private judge(body: Body, root: ts.Node): Verdict {
    const verdicts = this.verdicts.get(root) ?? new Map<ts.Node, Verdict>();
    this.verdicts.set(root, verdicts);
    if (verdicts.has(body) || this.active.has(body)) return verdicts.get(body);
    if (this.active.size > MAX_DEPTH || ts.getDecorators(body as ts.MethodDeclaration))
      return opaque(body);
    this.active.add(body);
    const mark = this.recheck.length;
    const verdict =
      this.effects.of(body.body, root) ??
      subtle(firstOf(body.parameters, (parameter) => this.effects.of(parameter, root))) ??
      firstOf(this.recheck.slice(mark), (again) => again());
    this.active.delete(body);
    verdicts.set(body, verdict);
    if (!verdict) this.provisional.push([verdicts, body]);
    if (verdict && this.recheck.length)
      for (const [each, key] of this.provisional) each.delete(key);
    if (!this.active.size) [this.provisional, this.recheck] = [[], []];
    return verdict;
  }

  private construct(callee: ts.Expression, invocation: Invocation, root: Root, depth = 0): Verdict {
    const { analysis } = this.effects;
    const builtIn = builtInOf(analysis.semantics, unwrap(callee));
    if (builtIn) return this.ofBuiltIn(builtIn, callee, invocation, root);
    const made = classOf(analysis, callee);
    if (!made || depth > MAX_DEPTH || this.active.has(made) || ts.getDecorators(made))
      return opaque(invocation.node);
    this.active.add(made);
    const fields = made.members
      .filter(ts.isPropertyDeclaration)
      .filter((field) => !hasModifier(field, ts.SyntaxKind.StaticKeyword));
    const inFields = firstOf(fields, (field) =>
      ts.getDecorators(field)
        ? opaque(field)
        : field.initializer && this.effects.of(field.initializer, field),
    );
    this.active.delete(made);
    if (inFields) return { ...inFields, node: invocation.node };
    const own = made.members.filter(ts.isConstructorDeclaration).find(hasBody);
    const base = baseOf(made);
    return own
      ? this.run(own as Body, { ...invocation, receiver: "fresh" }, root)
      : base && this.construct(base, invocation, root, depth + 1);
  }

  private isOwnParameter(declaration: ts.Declaration, root: Root): boolean {
    const { semantics } = this.effects.analysis;
    const plain =
      ts.isParameter(declaration) &&
      !declaration.dotDotDotToken &&
      !ts.isParameterPropertyDeclaration(declaration, declaration.parent);
    return plain && !!root && contains(root, declaration) && !semantics.isReassigned(declaration);
  }

  private ofBuiltIn(
    builtIn: BuiltIn,
    callee: ts.Expression,
    { node, given }: Invocation,
    root: Root,
  ): Verdict {
    const { effects } = this;
    const receiver = isAccess(callee) ? callee.expression : undefined;
    if (builtIn.validates && effects.cautious) return { node, why: "may throw" };
    if (builtIn.readsClock && isInLoopCondition(node, root)) return { node, why: "waits" };
    if (
      builtIn.scans &&
      !(receiver && keepsNoPosition(effects.analysis.semantics.valueOf(receiver)))
    )
      return this.change(receiver, node, root);
    const needsArguments =
      builtIn.changes === "argument" || builtIn.takes || builtIn.calls !== undefined;
    if (needsArguments && (!given || given.some(ts.isSpreadElement))) return opaque(node);
    const [first] = given ?? [];
    return (
      (builtIn.changes &&
        this.change(builtIn.changes === "receiver" ? receiver : first, node, root)) ??
      (builtIn.takes === "items" && first ? effects.ofIterating(first) : undefined) ??
      (builtIn.takes === "properties"
        ? firstOf(given, (each) => effects.ofReadingAll(each, root))
        : undefined) ??
      (builtIn.calls === undefined
        ? undefined
        : this.ofCallback(callee, given as ts.Expression[], builtIn.calls, node, root))
    );
  }

  private ofCallback(
    callee: ts.Expression,
    given: readonly ts.Expression[],
    index: number,
    node: ts.Node,
    root: Root,
  ): Verdict {
    const callback = given[index];
    if (!callback) return undefined;
    const inline = unwrap(callback);
    if (!hasBody(inline)) {
      // `replace` and `JSON.stringify` take other things in that place too.
      const type = this.effects.analysis.semantics.typeOf(callback);
      const callable =
        type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown) ||
        (type.isUnion() ? type.types : [type]).some((each) => each.getCallSignatures().length);
      return callable ? this.invoke(callback, { node }, root) : undefined;
    }
    // `reduce((all, x) => { all.push(x); return all; }, [])` changes only the value that it starts from.
    const start =
      ts.isPropertyAccessExpression(callee) &&
      callee.name.text === "reduce" &&
      returnsFirstParameter(inline)
        ? given[1]
        : undefined;
    const effect = this.run(inline, { node }, root);
    const others = inline.parameters
      .slice(1)
      .some((each) => this.called.has(each) || this.changed.has(each));
    return effect && start && !others ? this.run(inline, { node, given: [start] }, root) : effect;
  }
}

const keepsNoPosition = (pattern: ts.Expression): boolean =>
  ts.isRegularExpressionLiteral(pattern) &&
  !/[gy]\w*$/.test(pattern.text.slice(pattern.text.lastIndexOf("/")));

/** A loop that watches the clock is there to pass time. */
function isInLoopCondition(node: ts.Node, root: Root): boolean {
  const loop = ts.findAncestor(
    node,
    (each) =>
      each === root ||
      ts.isWhileStatement(each) ||
      ts.isDoStatement(each) ||
      ts.isForStatement(each),
  );
  return !!root && loop !== root;
}

function returnsFirstParameter({ parameters, body }: Body): boolean {
  const name = parameters[0]?.name.getText();
  const returnsOther = (node: ts.Node): boolean =>
    ts.isReturnStatement(node) && node.expression?.getText() !== name;
  return ts.isBlock(body) && !someInScope(body, returnsOther);
}
