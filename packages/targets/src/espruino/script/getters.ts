import { type MappedCode, withEdits } from "../../code.js";
import { isDiscarded, keyOf, type Node, parse, stringOf, walk } from "../../tree.js";

function getterDefinedBy(node: Node): string | undefined {
  if ("kind" in node && node.kind === "get") return keyOf(node);
  const defines = node.type === "CallExpression" && keyOf(node.callee) === "defineProperty";
  return defines ? stringOf(node.arguments[1]) : undefined;
}

/**
 * A statement that is off leaves `sensor.value;` where that runs a getter. Espruino fetches a
 * property only if its value is used, so such a read gets a `!`.
 */
export function withGettersRun(script: MappedCode): MappedCode {
  if (!/\bget\b/.test(script.code)) return script;
  const program = parse(script.code);
  const getters = new Set<string | undefined>();
  walk(program, (node) => getters.add(getterDefinedBy(node)));
  getters.delete(undefined);
  // The last statement gives the script its value.
  const last = program.body.at(-1);
  return withEdits(script, (text) =>
    walk(program, (node, ancestors) => {
      if (node.type !== "MemberExpression" || !getters.has(keyOf(node))) return;
      const statement = ancestors.findLast(({ type }) => type === "ExpressionStatement");
      if (statement !== last && isDiscarded(node, ancestors)) text.prependRight(node.start, "!");
    }),
  );
}
