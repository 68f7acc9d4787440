// One rule for each kind of node that can have an effect of its own. All other kinds have none.
import { contains, enclosingFunction, isAssignment, isUpdate } from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import { ofCall } from "./calls.js";
import { ofConverting } from "./conversions.js";
import { type Effect, firstOf, implicit, type Judge, opaque, type Root } from "./effect.js";
import { ofArrayPattern, ofIterating } from "./iteration.js";
import { ofAccess, ofObjectPattern, ofReadingAll } from "./reads.js";
import { ofWriting } from "./writes.js";

const { SyntaxKind } = ts;

type EffectRule<Node> = (judge: Judge, node: Node, root: Root) => Effect | undefined;

const always =
  (why: string): EffectRule<ts.Node> =>
  (_judge, node) => ({ node, why });

/** For syntax that calls code which the source does not name. */
const unseen: EffectRule<ts.Node> = (_judge, node) => opaque(node);

/** `total += n` writes, and `"at " + point` may run a `toString`. */
const binary: EffectRule<ts.BinaryExpression> = (judge, node, root) => {
  if (isAssignment(node)) return ofWriting(judge, node.left, node, root);
  const { left, right, operatorToken } = node as ts.BinaryExpression;
  if (!CONVERTING_OPERATORS.has(operatorToken.kind)) return undefined;
  return firstOf([left, right], (side) => ofConverting(judge, side, node, root));
};

const CONVERTING_OPERATORS = new Set([
  SyntaxKind.PlusToken,
  SyntaxKind.MinusToken,
  SyntaxKind.AsteriskToken,
  SyntaxKind.SlashToken,
  SyntaxKind.PercentToken,
  SyntaxKind.LessThanToken,
  SyntaxKind.LessThanEqualsToken,
  SyntaxKind.GreaterThanToken,
  SyntaxKind.GreaterThanEqualsToken,
]);

/** `n++` writes, and `+amount` may run a `valueOf`. */
const unary: EffectRule<ts.PrefixUnaryExpression | ts.PostfixUnaryExpression> = (
  judge,
  node,
  root,
) => {
  const { operand, operator } = node;
  if (isUpdate(node)) return ofWriting(judge, operand, node, root);
  const converts = operator !== SyntaxKind.ExclamationToken;
  return converts ? ofConverting(judge, operand, node, root) : undefined;
};

const template: EffectRule<ts.TemplateExpression> = (judge, node, root) => {
  if (ts.isTaggedTemplateExpression(node.parent)) return undefined;
  return firstOf(node.templateSpans, (span) => ofConverting(judge, span.expression, node, root));
};

/** `for (item of items)` writes to `item`, unless the loop declares it. */
const forIn: EffectRule<ts.ForInOrOfStatement> = (judge, node, root) => {
  const { initializer } = node;
  if (ts.isVariableDeclarationList(initializer)) return undefined;
  return ofWriting(judge, initializer, node, root);
};

const forOf: EffectRule<ts.ForOfStatement> = (judge, node, root) => {
  if (node.awaitModifier) return { node, why: "waits" };
  return forIn(judge, node, root) ?? ofIterating(judge, node.expression, root);
};

/** In a generator that is being judged as a whole, a `yield` only hands over a value. */
const yielding: EffectRule<ts.YieldExpression> = (judge, node, root) => {
  if (!root || !contains(root, enclosingFunction(node))) return { node, why: "yields" };
  return node.asteriskToken && node.expression && ofIterating(judge, node.expression, root);
};

const variables: EffectRule<ts.VariableDeclarationList> = (_judge, node) =>
  node.flags & ts.NodeFlags.Using ? { node, why: "disposes of a resource" } : undefined;

const spread: EffectRule<ts.SpreadElement> = (judge, node, root) =>
  ofIterating(judge, node.expression, root);

const objectSpread: EffectRule<ts.SpreadAssignment> = (judge, node, root) =>
  implicit(ofReadingAll(judge, node.expression, root));

const deletion: EffectRule<ts.DeleteExpression> = (judge, node, root) =>
  ofWriting(judge, node.expression, node, root);

const taggedTemplate: EffectRule<ts.TaggedTemplateExpression> = (judge, node, root) =>
  judge.invoke(node.tag, { node }, root);

const RULES: Partial<Record<ts.SyntaxKind, EffectRule<never>>> = {
  [SyntaxKind.AwaitExpression]: always("waits"),
  [SyntaxKind.ThrowStatement]: always("throws"),
  [SyntaxKind.DebuggerStatement]: always("stops a debugger"),
  [SyntaxKind.YieldExpression]: yielding,
  [SyntaxKind.VariableDeclarationList]: variables,

  [SyntaxKind.CallExpression]: ofCall,
  [SyntaxKind.NewExpression]: ofCall,
  [SyntaxKind.TaggedTemplateExpression]: taggedTemplate,

  [SyntaxKind.PropertyAccessExpression]: ofAccess,
  [SyntaxKind.ElementAccessExpression]: ofAccess,
  [SyntaxKind.ObjectBindingPattern]: ofObjectPattern,
  [SyntaxKind.SpreadAssignment]: objectSpread,

  [SyntaxKind.BinaryExpression]: binary,
  [SyntaxKind.PrefixUnaryExpression]: unary,
  [SyntaxKind.PostfixUnaryExpression]: unary,
  [SyntaxKind.DeleteExpression]: deletion,
  [SyntaxKind.TemplateExpression]: template,

  [SyntaxKind.SpreadElement]: spread,
  [SyntaxKind.ArrayBindingPattern]: ofArrayPattern,
  [SyntaxKind.ForInStatement]: forIn,
  [SyntaxKind.ForOfStatement]: forOf,

  [SyntaxKind.Decorator]: unseen,
  [SyntaxKind.JsxElement]: unseen,
  [SyntaxKind.JsxFragment]: unseen,
  [SyntaxKind.JsxSelfClosingElement]: unseen,
  [SyntaxKind.WithStatement]: unseen,
};

export const ruleFor = (node: ts.Node): EffectRule<ts.Node> | undefined =>
  RULES[node.kind] as EffectRule<ts.Node> | undefined;
