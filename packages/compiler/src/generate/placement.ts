// Puts generated code where a call stood, so that the code around it means what it did.
import { isDiscarded, isOperator, outermost, siblingsOf } from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import { type Code, firstCharacter, joined, js, sequence } from "./code.js";

export interface Replacement {
  readonly node: ts.Node;
  readonly code: Code;
}

/** Whether the statement before may run on into what comes next, as it can in a file without semicolons. */
export function followsOpenStatement(statement: ts.Node): boolean {
  const { text } = statement.getSourceFile();
  if (!siblingsOf(statement) || statement.pos === 0) return false;
  const last = text[statement.pos - 1];
  return last !== ";" && last !== "{" && last !== ":";
}

/** A statement that runs these statements in place of `node`. */
export function statementsAt(node: ts.Node, statements: readonly Code[]): Replacement {
  if (!siblingsOf(node))
    return { node, code: statements.length ? js`{ ${joined(statements, " ")} }` : ";" };
  // An annotation in front of a statement that goes would otherwise pass to the next.
  const annotated = node.getSourceFile().text.slice(node.pos, node.getStart()).includes("__PURE__");
  return {
    node,
    code: [followsOpenStatement(node) || annotated ? ";" : "", joined(statements, " ")],
  };
}

export const asStatement = (expression: Code): Code =>
  /^[{fc]/.test(firstCharacter(expression)) ? js`(${expression});` : js`${expression};`;

/** Where a call gave undefined: its effects, in the form that someone who never wrote the call would have used. */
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
  return {
    node: call,
    code:
      isDiscarded(call) || !effects.length
        ? js`(${sequence(effects)})`
        : sequence([...effects, "void 0"]),
  };
}

/** Where a call gave undefined: an expression whose own value means nothing. */
export function voidAt(call: ts.Node, expression: Code): Replacement {
  if (ts.isExpressionStatement(call.parent)) return { node: call, code: expression };
  return { node: call, code: isDiscarded(call) ? js`(${expression})` : js`(void (${expression}))` };
}
