import type { Message } from "../message.js";
import type { StatementInfo } from "../record.js";
import { type Bag, isError } from "../values/kinds.js";
import { deliver, deliverFields, NOTHING } from "./delivery.js";
import { argumentFields, FieldList } from "./field-list.js";
import type { LoggerState } from "./logger-state.js";
import { interpolate, valueText } from "./placeholders.js";

/**
 * The arguments of pino's methods: fields or an error if there are any, then a message, then the
 * values for its placeholders.
 */
export type LogArguments = [fieldsOrMessage: unknown, ...rest: unknown[]];

/** Writes the line of a call in pino's style. `logger.current()` must have been called. */
export function pinoCall(
  logger: LoggerState,
  statement: StatementInfo,
  args: readonly unknown[],
): void {
  const { policy } = logger;
  const first = args[0];
  const start = typeof first === "object" || (first === undefined && args.length > 1) ? 1 : 0;
  let fields = start === 1 && first ? argumentFields(policy, first as Bag) : undefined;

  const given = args[start];
  let message: Message = "";
  if (args.length > start + 1) message = interpolate(policy, args, start);
  else if (given !== undefined) message = valueText(policy, given);
  for (let i = start; i < args.length; i++) {
    if (isError(args[i])) (fields ??= new FieldList()).offerError(args[i]);
  }

  if (fields === undefined && logger.scope.style.formatLog === undefined) {
    deliver(logger, statement, message, NOTHING, NOTHING, policy);
  } else {
    deliverFields(logger, statement, message, fields ?? new FieldList());
  }
}

/**
 * The same for `log.info({ a, b }, "text")`, of which the compiler has seen the keys, so that they
 * need not be listed and checked. It gives false for a call that needs `pinoCall` after all.
 */
export function literalCall(
  logger: LoggerState,
  statement: StatementInfo,
  args: readonly unknown[],
): boolean {
  const { policy } = logger;
  const message = args[1];
  if (args.length !== 2 || typeof message !== "string") return false;
  if (policy.renderers !== undefined || logger.scope.style.formatLog !== undefined) return false;
  const { keys } = statement;
  const literal = args[0] as Bag;
  const values = new Array<unknown>(keys.length);
  let count = 0;
  // V8 reads members quickest in this kind of loop.
  for (const key in literal) {
    const value = literal[key];
    if (key !== keys[count] || typeof value === "function") return false;
    values[count++] = value;
  }
  deliver(logger, statement, message, keys, values, policy);
  return true;
}
