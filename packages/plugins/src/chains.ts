// Finds statements that are still uncompiled. It reads syntax alone, since the code has been
// through other tools and has no types left.
import { isLineMethod, ts } from "@tacet/compiler";
import { isTypeScript } from "@tacet/compiler/light";

function callsIn(code: string, name: string): ts.CallExpression[] {
  const calls: ts.CallExpression[] = [];
  // A list and not recursion, because generated code can nest without limit.
  const nodes: ts.Node[] = [ts.createSourceFile(name, code, ts.ScriptTarget.ESNext)];
  for (const node of nodes) {
    if (ts.isCallExpression(node)) calls.push(node);
    node.forEachChild((child) => void nodes.push(child));
  }
  return calls;
}

const methodOf = (node: ts.Node): ts.PropertyAccessExpression | undefined =>
  ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)
    ? node.expression
    : undefined;

function endsChain(call: ts.CallExpression): boolean {
  if (methodOf(call)?.name.text !== "endl") return false;
  let head: ts.Expression = call;
  for (let link = methodOf(head); link && isLineMethod(link.name.text); link = methodOf(head))
    head = link.expression;
  return ts.isCallExpression(head) && head.arguments.length < 2;
}

/**
 * How many expressions in some code have the shape of a whole chain. Text in strings and comments
 * does not count.
 */
export const countChains = (code: string): number =>
  code.includes("endl") ? callsIn(code, "code.tsx").filter(endsChain).length : 0;

/**
 * Whether a tool has turned the TypeScript that was written into JavaScript, and levels may have
 * gone with the types.
 */
export function lostTypeArguments(file: string, written: string, given: string): boolean {
  const hasAny = (code: string): boolean => callsIn(code, file).some((call) => call.typeArguments);
  return isTypeScript(file) && !hasAny(given) && hasAny(written);
}
