// The changes that help the tools which come after the compiler.
import type { SplitEmit, SupportDecision } from "../decide/decisions.js";
import { ts } from "../typescript.js";
import { type Code, js, literal } from "./code.js";
import { stackName } from "./routes.js";
import type { Scope } from "./scope.js";

const PURE = "/*#__PURE__*/ ";

function printSplitEmit(scope: Scope, { node, callee, stack, exportsStack }: SplitEmit): Code {
  const name = stackName(node);
  if (exportsStack) scope.append(`export { ${name} };`);
  return js`${name} = ${stack}, ${node.name} = ${PURE}${callee}(${name})`;
}

export function printSupport(scope: Scope, decision: SupportDecision): Code {
  const { node } = decision;
  switch (decision.kind) {
    case "split-emit":
      return printSplitEmit(scope, decision);
    case "sink":
      if (!decision.isSink) scope.loadSink(decision.file);
      else scope.append(`${scope.helper("setSink")}(${scope.import(decision.file, "default")});`);
      return node;
    case "pure-call":
      return js`(${PURE}${node})`;
    case "pure-value":
      return js`${PURE}(() => (${node}))()`;
    case "needs-renderer":
      return js`${scope.helper("withRenderer")}(${decision.node.expression}).format`;
    case "type-export":
      return ts.isExportSpecifier(node) ? js`type ${node}` : "export {};";
    case "enum-member":
      return `(${literal(decision.value)})`;
  }
}
