// Espruino makes a function when it gets to the declaration, where JavaScript makes it at the
// start.
import { type MappedCode, withEdits } from "../../code.js";
import {
  afterDirectives,
  isFunction,
  isVariable,
  type Node,
  type NodeOf,
  parse,
  walk,
} from "../../tree.js";

type StatementList = NodeOf<"Program" | "BlockStatement">;

export interface EarlyUse {
  /** Where the function is needed. */
  readonly position: number;
  readonly name: string;
  readonly declaration: Node;
  readonly body: StatementList;
}

/** Each name that code reads as it runs, outside `typeof` and `try`, and whether it calls it. */
function readsOf(code: Node): { name: string; start: number; isCalled: boolean }[] {
  const reads: ReturnType<typeof readsOf> = [];
  walk(code, (node, ancestors) => {
    const parent = ancestors.at(-1);
    if (node.type === "Identifier" && parent && isVariable(node, parent))
      reads.push({ ...node, isCalled: "callee" in parent && parent.callee === node });
    const asks = node.type === "UnaryExpression" && node.operator === "typeof";
    return !isFunction(node) && !asks && node.type !== "TryStatement";
  });
  return reads;
}

function earlyUsesIn(body: StatementList): EarlyUse[] {
  const functions = new Map<string, NodeOf<"FunctionDeclaration">>();
  for (const node of body.body.toReversed())
    if (node.type === "FunctionDeclaration") functions.set(node.id.name, node);
  const uses = new Map<string, EarlyUse>();
  const followed = new Set<Node>();

  const follow = (code: Node, now: number): void => {
    for (const { name, start, isCalled } of readsOf(code)) {
      const declaration = functions.get(name);
      if (!declaration) continue;
      if (declaration.start > now && !uses.has(name))
        uses.set(name, { position: start, name, declaration, body });
      if (!isCalled || followed.has(declaration)) continue;
      followed.add(declaration);
      follow(declaration.body, now);
    }
  };

  for (const statement of functions.size ? body.body : []) {
    follow(statement, statement.start);
    if (statement.type !== "ReturnStatement") continue;
    // What is declared after a `return` is never made at all.
    for (const [name, declaration] of functions)
      if (declaration.start > statement.start)
        uses.set(name, { position: declaration.start, name, declaration, body });
  }
  return [...uses.values()];
}

/** The functions that a script needs before it has declared them. */
export function earlyUses(program: Node): EarlyUse[] {
  const uses: EarlyUse[] = [];
  walk(program, (node) => {
    if (node.type === "Program" || node.type === "BlockStatement") uses.push(...earlyUsesIn(node));
  });
  return uses;
}

/** Moves those functions up, one body at a time. */
export function withFunctionsHoisted(script: MappedCode): MappedCode {
  const uses = earlyUses(parse(script.code));
  if (!uses.length) return script;
  const hoisted = withEdits(script, (text) => {
    for (const { declaration, body } of uses.filter((each) => each.body === uses[0]?.body))
      text
        .appendLeft(declaration.start, ";")
        .move(declaration.start, declaration.end, afterDirectives(body));
  });
  return withFunctionsHoisted(hoisted);
}
