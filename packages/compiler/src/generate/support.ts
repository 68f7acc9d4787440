// The changes that help the tools which come after the compiler.
import type { SupportDecision } from "../decide/decisions.js";
import { ts } from "../typescript.js";
import { type Code, js, literal } from "./code.js";
import type { Scope } from "./scope.js";
import { printSplitEmit, printStackDeclaration } from "./stack-declarations.js";

const PURE = "/*#__PURE__*/ ";

export function printSupport(scope: Scope, decision: SupportDecision): Code {
  const { node } = decision;
  switch (decision.kind) {
    case "split-emit":
      return printSplitEmit(scope, decision);
    case "stack-declaration":
      return printStackDeclaration(scope, decision);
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
