// Questions about syntax alone, which need no checker.
import { ts } from "../typescript.js";

const { SyntaxKind } = ts;

type Transparent =
  | ts.ParenthesizedExpression
  | ts.AssertionExpression
  | ts.NonNullExpression
  | ts.SatisfiesExpression;

/** Parentheses and type assertions, which mean nothing at run time. */
export const isTransparent = (node: ts.Node): node is Transparent =>
  ts.isParenthesizedExpression(node) ||
  ts.isAssertionExpression(node) ||
  ts.isNonNullExpression(node) ||
  ts.isSatisfiesExpression(node);

export function unwrap(node: ts.Expression): ts.Expression {
  while (isTransparent(node)) node = node.expression;
  return node;
}

/** The node with the wrappers around it. */
export function outermost(node: ts.Node): ts.Node {
  while (isTransparent(node.parent) && node.parent.expression === node) node = node.parent;
  return node;
}

export const isOperator = (
  node: ts.Node,
  ...kinds: ts.SyntaxKind[]
): node is ts.BinaryExpression & { _operator: true } =>
  ts.isBinaryExpression(node) && kinds.includes(node.operatorToken.kind);

export const SHORT_CIRCUITS = [
  SyntaxKind.AmpersandAmpersandToken,
  SyntaxKind.BarBarToken,
  SyntaxKind.QuestionQuestionToken,
];

export const isAssignment = (node: ts.Node): node is ts.BinaryExpression & { _assignment: true } =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= SyntaxKind.LastAssignment;

export const isUpdate = (
  node: ts.Node,
): node is (ts.PrefixUnaryExpression | ts.PostfixUnaryExpression) & { _update: true } =>
  (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
  (node.operator === SyntaxKind.PlusPlusToken || node.operator === SyntaxKind.MinusMinusToken);

export type FunctionValue = ts.ArrowFunction | ts.FunctionExpression;

export const isFunctionValue = (node: ts.Node): node is FunctionValue =>
  ts.isArrowFunction(node) || ts.isFunctionExpression(node);

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

export const isAccess = (node: ts.Node): node is Access =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

/** The `x` of `o.x` and `o["x"]`. */
export function accessedName(node: Access): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isStringLiteralLike(node.argumentExpression) ? node.argumentExpression.text : undefined;
}

export function nameText(name: ts.Node | undefined): string | undefined {
  return name &&
    (ts.isMemberName(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name))
    ? name.text
    : undefined;
}

/** The name of a member. That of `[Symbol.iterator]` is `@@iterator`. */
export function memberName(name: ts.Node | undefined): string | undefined {
  if (!name || !ts.isComputedPropertyName(name)) return nameText(name);
  const key = name.expression;
  if (ts.isStringLiteralLike(key)) return key.text;
  const isSymbol = ts.isPropertyAccessExpression(key) && nameText(key.expression) === "Symbol";
  return isSymbol ? `@@${key.name.text}` : undefined;
}

export const isDecorated = (node: ts.Node): boolean =>
  ts.canHaveDecorators(node) && !!ts.getDecorators(node);

/** What a call calls, seeing through the `(0, f)` with which compiled CommonJS avoids a `this`. */
export function calleeOf(call: ts.CallExpression | ts.NewExpression): ts.Expression {
  const callee = unwrap(call.expression);
  return isOperator(callee, SyntaxKind.CommaToken) && ts.isNumericLiteral(callee.left)
    ? unwrap(callee.right)
    : callee;
}

/** The call `node.name(...)`, if that is what is done with the node. */
export function methodCallOn(node: ts.Node): { name: string; call: ts.CallExpression } | undefined {
  const receiver = outermost(node);
  const access = receiver.parent;
  if (!isAccess(access) || access.expression !== receiver) return undefined;
  const callee = outermost(access);
  const name = accessedName(access);
  return name && ts.isCallExpression(callee.parent) && callee.parent.expression === callee
    ? { name, call: callee.parent }
    : undefined;
}

/** Whether a node is what a call calls. */
export const isCalled = (node: ts.Node): boolean =>
  ts.isCallExpression(node.parent) && node.parent.expression === node;

/** `f.call`, `f.apply` or `f.bind`, which give a function the `this` that they are told. */
export const isBorrowing = (node: ts.Node): boolean =>
  isAccess(node) && ["apply", "bind", "call"].includes(accessedName(node) ?? "");

/** Whether nothing reads the value of an expression. */
export function isDiscarded(node: ts.Node): boolean {
  const self = outermost(node);
  const { parent } = self;
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return true;
  if (ts.isForStatement(parent)) return parent.condition !== self;
  if (isOperator(parent, SyntaxKind.CommaToken)) return parent.left === self || isDiscarded(parent);
  if (isOperator(parent, ...SHORT_CIRCUITS)) return parent.right === self && isDiscarded(parent);
  return ts.isConditionalExpression(parent) && parent.condition !== self && isDiscarded(parent);
}

/** A name or a path of properties, which generated code may repeat. */
export function isReference(node: ts.Expression): boolean {
  const bare = unwrap(node);
  return (
    ts.isIdentifier(bare) ||
    bare.kind === SyntaxKind.ThisKeyword ||
    (ts.isPropertyAccessExpression(bare) && isReference(bare.expression))
  );
}

/** Whether the node, or anything in it short of a nested function, passes the test. */
export function someInScope(root: ts.Node, test: (node: ts.Node) => boolean): boolean {
  const search = (node: ts.Node): boolean =>
    test(node) || (!ts.isFunctionLike(node) && !!node.forEachChild(search));
  return search(root);
}

/** Every node within `root` that passes the test, in the order of the source. */
export function descendantsOf<T extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is T,
): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    node.forEachChild(visit);
  };
  root.forEachChild(visit);
  return found;
}

/** The expressions that a function returns. */
export function returnedValues({ body }: { readonly body: ts.ConciseBody }): ts.Expression[] {
  if (!ts.isBlock(body)) return [body];
  const values: ts.Expression[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isReturnStatement(node) && node.expression) values.push(node.expression);
    if (!ts.isFunctionLike(node)) node.forEachChild(visit);
  };
  visit(body);
  return values;
}

/** What a function returns, if that is all that it does. */
export function soleResultOf(fn: ts.Node): ts.Expression | undefined {
  const { body, modifiers, asteriskToken } = fn as ts.FunctionExpression;
  const isAsync = modifiers?.some(({ kind }) => kind === SyntaxKind.AsyncKeyword);
  if (!ts.isFunctionLike(fn) || !body || isAsync || asteriskToken) return undefined;
  if (!ts.isBlock(body)) return body;
  const [only, second] = body.statements;
  return only && !second && ts.isReturnStatement(only) ? only.expression : undefined;
}

/** The `Base` of `class extends Base`. */
export function baseOf(node: ts.ClassLikeDeclaration): ts.Expression | undefined {
  const clause = node.heritageClauses?.find(({ token }) => token === SyntaxKind.ExtendsKeyword);
  return clause?.types[0]?.expression;
}

/** Whether a statement declares a `var`, which the code around it can see. */
export const declaresVar = (statement: ts.Node): boolean =>
  someInScope(
    statement,
    (node) => ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped),
  );

/** Whether a call has the comment with which bundlers are told that it has no effect. */
export function isMarkedPure(call: ts.Node): boolean {
  return /[#@]__PURE__/.test(call.getSourceFile().text.slice(call.pos, call.getStart()));
}

export const lineOf = (node: ts.Node): number =>
  node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1;

/** Whether an expression awaits or yields, so that it cannot be moved into a function. */
export const suspends = (expression: ts.Node): boolean =>
  someInScope(expression, (node) => ts.isAwaitExpression(node) || ts.isYieldExpression(node));

export const contains = (outer: ts.Node, inner: ts.Node): boolean =>
  outer.pos <= inner.pos &&
  inner.end <= outer.end &&
  outer.getSourceFile() === inner.getSourceFile();

export const hasModifier = (node: ts.Node, kind: ts.SyntaxKind): boolean =>
  ts.canHaveModifiers(node) && !!ts.getModifiers(node)?.some((modifier) => modifier.kind === kind);

/** By `private` or by `#`. */
export const isPrivate = (member: ts.NamedDeclaration): boolean =>
  hasModifier(member, SyntaxKind.PrivateKeyword) ||
  (!!member.name && ts.isPrivateIdentifier(member.name));

export const isConst = (node: ts.Node): node is ts.VariableDeclaration & { _const: true } =>
  ts.isVariableDeclaration(node) &&
  (ts.getCombinedNodeFlags(node) & ts.NodeFlags.BlockScoped) === ts.NodeFlags.Const;

export const isExported = (node: ts.Declaration): boolean =>
  (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export) !== 0;

export const isAmbient = (node: ts.Declaration): boolean =>
  node.getSourceFile().isDeclarationFile ||
  !!ts.findAncestor(node, (each) => hasModifier(each, SyntaxKind.DeclareKeyword));

export const enclosingFunction = (node: ts.Node): ts.Node =>
  ts.findAncestor(
    node.parent,
    (each) =>
      ts.isFunctionLike(each) ||
      ts.isPropertyDeclaration(each) ||
      ts.isClassStaticBlockDeclaration(each),
  ) ?? node.getSourceFile();

/** The statements among which a node stands, unless it is the sole body of another. */
export function siblingsOf(statement: ts.Node): readonly ts.Statement[] | undefined {
  const { parent } = statement;
  return ts.isBlock(parent) ||
    ts.isSourceFile(parent) ||
    ts.isModuleBlock(parent) ||
    ts.isCaseClause(parent) ||
    ts.isDefaultClause(parent)
    ? parent.statements
    : undefined;
}

/**
 * Whether an identifier stands for a variable, as opposed to naming a property, a label or what is
 * being declared.
 */
export function readsVariable(node: ts.Identifier): boolean {
  const parent = node.parent as ts.Node & {
    name?: ts.Node;
    propertyName?: ts.Node;
    label?: ts.Node;
  };
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent))
    return !parent.parent.parent.moduleSpecifier && (parent.propertyName ?? parent.name) === node;
  return parent.name !== node && parent.propertyName !== node && parent.label !== node;
}

/** Whether a node is erased with the types. */
export function isTypeOnly(node: ts.Node): boolean {
  if (ts.isHeritageClause(node)) return node.token === SyntaxKind.ImplementsKeyword;
  return (
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node))
  );
}

/**
 * The declaration that gives a function its name: itself, or the variable or property that holds
 * it.
 */
function namingDeclaration(owner: ts.SignatureDeclaration): ts.NamedDeclaration {
  const { parent } = outermost(owner);
  const isHeld =
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isPropertyDeclaration(parent);
  return isHeld && !owner.name ? parent : owner;
}

/** The nearest function around a node that has a name, as `name` or `Class.name`. */
export function functionName(node: ts.Node): string {
  const owner = ts.findAncestor(node.parent, ts.isFunctionLike);
  if (!owner) return "";
  const named = namingDeclaration(owner);
  const name = ts.isConstructorDeclaration(owner) ? "constructor" : nameText(named.name);
  if (!name) return functionName(owner);
  const className = ts.isClassLike(named.parent) ? named.parent.name?.text : undefined;
  return className ? `${className}.${name}` : name;
}
