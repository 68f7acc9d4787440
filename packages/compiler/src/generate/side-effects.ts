import type { SideEffect } from "../decide/side-effects.js";
import { ts } from "../typescript.js";
import { type Code, isNode, js, operand, sequence } from "./code.js";

/** A spread cannot stand alone, so it gets an array or an object to spread into. */
function standingAlone(node: ts.Node): Code {
  if (ts.isSpreadElement(node)) return js`[${node}]`;
  return ts.isSpreadAssignment(node) ? js`({ ${node} })` : node;
}

/** Side effects as an operand. A call on its own needs no brackets. */
function inner(list: readonly SideEffect[]): Code {
  const parts = printSideEffects(list);
  const [only] = parts.length === 1 ? parts : [];
  return only && isNode(only) ? operand(only as ts.Expression) : sequence(parts);
}

function printSideEffect(sideEffect: SideEffect): Code {
  switch (sideEffect.kind) {
    case "whole": {
      const code = standingAlone(sideEffect.node);
      // No bundler or minifier knows what `Boolean.call` does, so each keeps its argument.
      return sideEffect.fragile ? js`Boolean.call(0, ${code})` : code;
    }
    case "guarded":
      return js`${operand(sideEffect.node)} ${sideEffect.operator} ${inner(sideEffect.then)}`;
    case "choice": {
      const { node, then, otherwise } = sideEffect;
      return js`${operand(node)} ? ${inner(then)} : ${inner(otherwise)}`;
    }
  }
}

/** One expression for each. */
export const printSideEffects = (sideEffects: readonly SideEffect[]): Code[] =>
  sideEffects.map(printSideEffect);
