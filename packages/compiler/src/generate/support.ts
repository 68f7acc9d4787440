// The changes that help the tools which come after the compiler.
import type { SupportDecision } from "../decide/decisions.js";
import { ts } from "../typescript.js";
import { type Code, js, literal, PURE } from "./code.js";
import type { Prelude } from "./prelude.js";
import { printSplitEmit, printStackDeclaration } from "./stack-declarations.js";

export function printSupport(prelude: Prelude, decision: SupportDecision): Code {
  const { node } = decision;
  switch (decision.kind) {
    case "split-emit":
      return printSplitEmit(prelude, decision);
    case "stack-declaration":
      return printStackDeclaration(prelude, decision);
    case "sink":
      if (!decision.isSink) prelude.loadSink(decision.file);
      else
        prelude.append(
          `${prelude.helper("setSink")}(${prelude.import(decision.file, "default")});`,
        );
      return node;
    case "pure-call":
      return js`(${PURE}${node})`;
    case "pure-value":
      return js`${PURE}(() => (${node}))()`;
    case "needs-renderer":
      return js`${prelude.helper("withRenderer")}(${decision.node.expression}).format`;
    case "type-export":
      return ts.isExportSpecifier(node) ? js`type ${node}` : "export {};";
    case "enum-member":
      return `(${literal(decision.value)})`;
  }
}
