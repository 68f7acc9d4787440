import type { Held } from "../decide/decisions.js";
import { ts } from "../typescript.js";
import { call, js } from "./code.js";
import { buildArguments } from "./levels.js";
import type { Replacement } from "./placement.js";
import type { Prelude } from "./prelude.js";

/**
 * The call is marked as pure, since holding matters only to code that goes on to use the result.
 */
export function printHeld(prelude: Prelude, { node, isLogger, levels }: Held): Replacement {
  const hold = prelude.helper(isLogger ? "holdLogger" : "holdEmit");
  const code = js`(/*#__PURE__*/ ${call(hold, node, ...buildArguments(levels))})`;
  const isShorthand = ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node;
  return { node, code: isShorthand ? js`${node.getText()}: ${code}` : code };
}
