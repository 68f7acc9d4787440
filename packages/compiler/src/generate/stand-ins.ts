// A call of a logger's method must reach a spy, or a stand-in for the logger. See core's
// stand-in.ts.
import type { MethodCall } from "../analyze/statements.js";
import { accessedName, calleeOf } from "../analyze/syntax.js";
import type { Route } from "../decide/routes.js";
import type { ts } from "../typescript.js";
import { bound, call, type Code, js, literal, operand } from "./code.js";
import type { Replacement } from "./placement.js";
import { loggerCode, receiverBindings } from "./routes.js";
import { PREFIX, type Prelude } from "./prelude.js";

const nameOf = ({ node }: MethodCall): string =>
  accessedName(calleeOf(node) as ts.AccessExpression) as string;

const isOriginal = (logger: Code, name: string): Code =>
  js`${logger}.${name} === ${logger}.${PREFIX}${name}`;

/**
 * Code for a real logger, and the call as it was written for any other. The route's receiver is
 * repeatable.
 */
export function unlessReplaced(method: MethodCall, route: Route, code: Code): Code {
  const [logger, name] = [loggerCode(route), nameOf(method)];
  const asWritten = call(js`${logger}.${name}`, ...method.node.arguments);
  return js`${isOriginal(logger, name)} ? (${code}) : ${asWritten}`;
}

/** The same for a chain. Only a real logger's own `emit` leads back to that logger. */
export function unlessEmitReplaced(named: ts.Expression, { node, code }: Replacement): Replacement {
  const logger = operand(named);
  return { node, code: js`(${logger}.emit.logger === ${logger} ? (${code}) : ${node})` };
}

/**
 * The object to call `callAt` on. The test for a spy is written out, since the helper's test by a
 * computed name is slow.
 */
export function loggerOrStandIn(prelude: Prelude, method: MethodCall, route: Route): Code {
  const [logger, name] = [loggerCode(route), nameOf(method)];
  const byHelper = call(prelude.helper("loggerFor"), logger, literal(name));
  const choice = js`(${isOriginal(logger, name)} ? ${logger} : ${byHelper})`;
  return bound(receiverBindings(route), choice);
}
