// A line that is built over several statements, as a string that grows.
import type { GrowingLine } from "../decide/decisions.js";
import { ts } from "../typescript.js";
import { call, type Code, js } from "./code.js";
import { type Replacement, voidAt } from "./placement.js";
import type { Prelude } from "./prelude.js";
import { concatenation } from "./text.js";

export function printGrowingLine(prelude: Prelude, form: GrowingLine): Replacement {
  const { statement, route, draft } = form;
  if (statement.kind === "chain") {
    const { name, parent: list } = statement.variable as ts.VariableDeclaration;
    const keyword = list.flags & ts.NodeFlags.BlockScoped ? "let" : "var";
    const start = concatenation(prelude, route, draft.pieces);
    return { node: list, code: js`${keyword} ${name} = ${start}` };
  }
  const { node, variable, ended } = statement;
  const grown: Code = draft.pieces.some(Boolean)
    ? js`${variable} += ${concatenation(prelude, route, draft.pieces)}`
    : variable;
  return voidAt(node, ended ? call(prelude.consoleLog(node), grown) : grown);
}
