// Espruino takes no `case` after a `default`, and a minifier makes such switches where the source
// had none.
import type MagicString from "magic-string";
import { ts } from "ts-morph";
import type { MappedCode } from "../code.js";
import { edited } from "../lower/edit.js";
import { forEachNode } from "../lower/syntax.js";

function endsInJump({ statements }: ts.CaseOrDefaultClause | ts.Block): boolean {
  const last = statements.at(-1);
  return (
    !!last &&
    (ts.isBlock(last)
      ? endsInJump(last)
      : ts.isBreakOrContinueStatement(last) ||
        ts.isReturnStatement(last) ||
        ts.isThrowStatement(last))
  );
}

const isEarly = (node: ts.Node): node is ts.DefaultClause =>
  ts.isDefaultClause(node) && node !== node.parent.clauses.at(-1);

/** What the default runs goes to the end. Where cases run the same code, they keep a copy of it. */
function moveLast(clause: ts.DefaultClause, text: MagicString): void {
  const { clauses, end } = clause.parent;
  const index = clauses.indexOf(clause);
  const stop = clauses.findIndex((each, i) => i >= index && endsInJump(each));
  const run = clauses.slice(index, stop < 0 ? undefined : stop + 1);
  const codeOf = ({ statements }: ts.CaseOrDefaultClause): string =>
    text.original.slice(statements.pos, statements.end);
  const fallenInto = index > 0 && !endsInJump(clauses[index - 1] as ts.CaseClause);
  text.appendLeft(end - 1, ";break;");
  if (!fallenInto && run.length === 1) return void text.move(clause.pos, clause.end, end - 1);
  text.remove(clause.pos, fallenInto ? clause.statements.pos : clause.end);
  text.appendLeft(end - 1, `default:${run.map(codeOf).filter(Boolean).join(";")}`);
}

export function withDefaultsLast(bundle: MappedCode): MappedCode {
  if (!/\bdefault:/.test(bundle.code)) return bundle;
  let nested = false;
  const result = edited(bundle, (source, text) => {
    let done = 0;
    forEachNode(source, (node) => {
      if (!ts.isCaseBlock(node)) return;
      const clause = node.clauses.find(isEarly);
      if (!clause) return;
      // A switch inside one that is being moved waits for the next round.
      nested ||= node.pos < done;
      if (node.pos < done) return;
      moveLast(clause, text);
      done = node.end;
    });
  });
  return nested ? withDefaultsLast(result) : result;
}
