// Puts generated code where a call stood, so that the code around it means what it did.
import { isDiscarded, isMarkedPure, isOperator, outermost, siblingsOf } from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import { type Code, firstText, joined, js, sequence } from "./code.js";

export interface Replacement {
  readonly node: ts.Node;
  readonly code: Code;
}

/** These statements end at their closing brace, so the next line cannot continue them. */
const CLOSED = new Set([
  ts.SyntaxKind.ClassDeclaration,
  ts.SyntaxKind.FunctionDeclaration,
  ts.SyntaxKind.ModuleDeclaration,
]);

/**
 * Whether the statement before may run on into what comes next, as it can in a file without
 * semicolons.
 */
export function followsOpenStatement(statement: ts.Node): boolean {
  const { text } = statement.getSourceFile();
  const siblings = siblingsOf(statement);
  if (!siblings || statement.pos === 0) return false;
  const last = text.charAt(statement.pos - 1);
  if (";{:".includes(last)) return false;
  const previous = siblings[siblings.indexOf(statement as ts.Statement) - 1];
  return !(last === "}" && previous && CLOSED.has(previous.kind));
}

/** A statement that runs these statements in place of `node`. */
export function statementsAt(node: ts.Node, statements: readonly Code[]): Replacement {
  const all = joined(statements, " ");
  if (!siblingsOf(node)) {
    // An `if` of ours could take the `else` of the user's.
    const needsBlock = statements.length > 1 || firstText(all).startsWith("if");
    return { node, code: needsBlock ? js`{ ${all} }` : (statements[0] ?? ";") };
  }
  // An annotation in front of a statement that goes would otherwise pass to the next.
  const needsSemicolon = followsOpenStatement(node) || isMarkedPure(node);
  return { node, code: [needsSemicolon ? ";" : "", all] };
}

/** At the start of a statement, these would be read as a block or a declaration. */
const AMBIGUOUS_START = /^(\{|(async\s+)?function\b|class\b|let\b)/;

export const asStatement = (expression: Code): Code =>
  AMBIGUOUS_START.test(firstText(expression)) ? js`(${expression});` : js`${expression};`;

/** Replaces a call that gave undefined with its side effects, written as they would be by hand. */
export function effectsAt(call: ts.Node, effects: readonly Code[]): Replacement {
  const self = outermost(call);
  const { parent } = self;
  const statements = effects.map(asStatement);
  if (ts.isExpressionStatement(parent)) return statementsAt(parent, statements);
  if (ts.isReturnStatement(parent)) return statementsAt(parent, [...statements, "return;"]);
  if (ts.isArrowFunction(parent) && parent.body === self)
    return { node: self, code: js`{ ${joined(statements, " ")} }` };
  if (
    !effects.length &&
    isOperator(parent, ts.SyntaxKind.CommaToken) &&
    parent.left === self &&
    !ts.isCallExpression(outermost(parent).parent)
  ) {
    return { node: parent, code: js`(${parent.right})` };
  }
  const needsUndefined = effects.length > 0 && !isDiscarded(call);
  const parts = needsUndefined || !effects.length ? [...effects, "void 0"] : effects;
  return { node: call, code: sequence(parts) };
}

/** Replaces a call that gave undefined with an expression, whose own value is dropped. */
export function voidAt(call: ts.Node, expression: Code): Replacement {
  if (ts.isExpressionStatement(call.parent)) return { node: call, code: expression };
  return { node: call, code: isDiscarded(call) ? js`(${expression})` : js`(void (${expression}))` };
}
