// What takes the place of code that was only there to log.
import type { DeadCodeDecision } from "../decide/decisions.js";
import { ts } from "../typescript.js";
import { joined, js } from "./code.js";
import { effectsAt, type Replacement, statementsAt } from "./placement.js";
import type { Prelude } from "./prelude.js";
import { printSideEffects } from "./side-effects.js";

function printBranch(node: ts.Node, taken: ts.Node | undefined): Replacement {
  if (!taken) return statementsAt(node, []);
  if (ts.isIfStatement(node)) return statementsAt(node, [js`{ ${taken} }`]);
  // The comma keeps `(c ? a.f : b.f)()` from gaining a `this`.
  return { node, code: ts.isConditionalExpression(node) ? js`(0, ${taken})` : js`(${taken})` };
}

function withoutParameter(node: ts.ParameterDeclaration): Replacement {
  const isBracket = ({ kind }: ts.Node): boolean => kind === ts.SyntaxKind.OpenParenToken;
  return { node, code: node.parent.getChildren().some(isBracket) ? "" : "()" };
}

function withoutDeclaration(node: ts.Declaration, unused: ReadonlySet<ts.Node>): Replacement {
  if (ts.isClassElement(node)) return { node, code: ";" };
  if (!ts.isVariableDeclaration(node)) return statementsAt(node, []);
  const list = node.parent as ts.VariableDeclarationList;
  const rest = list.declarations.filter((each) => !unused.has(each));
  if (!rest.length) return statementsAt(list.parent, []);
  const keyword = list.getFirstToken() as ts.Node;
  return { node: list, code: js`${keyword.getText()} ${joined(rest, ", ")}` };
}

/** @param unused All the declarations that go, since one statement may have several. */
export function printDeadCode(
  prelude: Prelude,
  decision: DeadCodeDecision,
  unused: ReadonlySet<ts.Node>,
): Replacement {
  switch (decision.kind) {
    case "dead-statement":
      return statementsAt(decision.node, []);
    case "dead-expression":
      return effectsAt(decision.node, printSideEffects(decision.sideEffects));
    case "silenced":
      return { node: decision.node, code: prelude.function("silent", () => "") };
    case "branch":
      return printBranch(decision.node, decision.taken);
    case "unused-parameter":
      return withoutParameter(decision.node);
    case "unused-declaration":
      return withoutDeclaration(decision.node, unused);
    case "unused-import": {
      const { node, stillLoads } = decision;
      const load = js`import ${node.moduleSpecifier} ${node.attributes ?? ""};`;
      return statementsAt(node, stillLoads ? [load] : []);
    }
  }
}
