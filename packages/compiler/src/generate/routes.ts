// The code that reaches a statement's output or logger.
import type { Route } from "../decide/routes.js";
import { type Binding, type Code, js, operand } from "./code.js";
import { PREFIX, type Prelude } from "./prelude.js";
import { variableBeside } from "./stack-names.js";

const RECEIVER = `${PREFIX}to`;

/** The name for a receiver that must be evaluated only once. */
export function receiverBindings({ receiver }: Route): Binding[] {
  return receiver && !receiver.repeatable ? [[RECEIVER, operand(receiver.expression)]] : [];
}

/** The same route, for code that names its receiver once and so needs no binding. */
export function unbound(route: Route): Route {
  return { ...route, receiver: route.receiver && { ...route.receiver, repeatable: true } };
}

const receiverCode = ({ receiver }: Route): Code =>
  receiver?.repeatable ? operand(receiver.expression) : RECEIVER;

export function loggerCode(route: Route): Code {
  const self = receiverCode(route);
  return route.receiver?.kind === "loggerEmit" ? js`${self}.logger` : self;
}

/** The code that names a route's output. Calling this adds the import that it needs. */
export function outputCode(prelude: Prelude, route: Route): Code {
  const { output } = route;
  switch (output.kind) {
    case "console":
      return prelude.helper("ConsoleOutput");
    case "sink":
      return prelude.import(output.file, "default");
    case "default":
      if (output.sinkToLoad) prelude.loadSink(output.sinkToLoad);
      return js`${prelude.helper("defaultOutput")}()`;
    case "declared":
      return variableBeside(prelude, output.declaration, "output");
    case "receiver":
      return route.receiver?.kind === "emit"
        ? js`${receiverCode(route)}.output()`
        : js`${loggerCode(route)}.output`;
  }
}

/** `log?.emit()...` does nothing, and evaluates nothing, if there is no `log`. */
export function ifPresent({ receiver }: Route, code: Code): Code {
  return receiver?.optional ? js`${operand(receiver.expression)} == null ? void 0 : ${code}` : code;
}
