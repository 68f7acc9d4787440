import type { Statement } from "../record.js";
import { type Bag, isError } from "../values/kinds.js";
import { deliver, deliverFields, NOTHING } from "./delivery.js";
import { argumentFields, FieldList } from "./field-list.js";
import type { LoggerState } from "./logger-state.js";
import { interpolate, valueText } from "./placeholders.js";

/** The arguments of pino's methods: fields or an error if there are any, then a message, then the values for its placeholders. */
export type LogArguments = [fieldsOrMessage: unknown, ...rest: unknown[]];

/** Writes the line of a call in pino's style. `logger` must be current. */
export function pinoCall(
  logger: LoggerState,
  statement: Statement,
  args: readonly unknown[],
): void {
  const { policy } = logger;
  const first = args[0];
  const start = typeof first === "object" || (first === undefined && args.length > 1) ? 1 : 0;
  let fields = start === 1 && first ? argumentFields(policy, first as Bag) : undefined;

  const given = args[start];
  let message = "";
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
