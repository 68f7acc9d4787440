// The fallback for what cannot be fused: the run-time line builder, told all that only the compiler knows.
import { isKnown } from "../analyze/levels.js";
import { argumentsOf, type Chain, type Links } from "../analyze/statements.js";
import { classify } from "../analyze/values.js";
import { admittedLevel, levelValue } from "./admission.js";
import { call, type Code, js, literal, operand } from "./code.js";
import type { Context } from "./context.js";
import { hereText } from "./draft.js";
import { routeTo } from "./routes.js";
import { kept, siteOf } from "./site.js";

/** The calls of a chain, on `line`. */
export function builtLinks(context: Context, line: Code, { node, steps, ended }: Links): Code {
  const calls = steps.map((step): Code => {
    const value =
      step.kind === "put" ? classify(context.analysis.semantics, step.value) : undefined;
    const isHere =
      value?.kind === "manipulator" && value.name === "here" && !context.effects.of(step.value);
    const counter =
      step.kind === "every" || step.kind === "after" || step.kind === "times"
        ? [kept(context, "hits", "{}")]
        : [];
    return call(
      `.${step.kind}`,
      ...(isHere ? [literal(hereText(context, node))] : argumentsOf(step)),
      ...counter,
    );
  });
  return [line, calls, ended ? ".endl()" : ""];
}

export function builtChain(context: Context, chain: Chain): Code {
  const { destination, level, node } = chain;
  const value = isKnown(level)
    ? levelValue(context, level)
    : admittedLevel(context, operand(level.expression));
  const route = routeTo(context, destination);
  const [binding] = route.bindings;
  let line: Code;
  if (destination.kind === "logger" || destination.kind === "loggerEmit") {
    const logger = js`${operand(destination.expression)}${destination.kind === "logger" ? "" : ".logger"}`;
    line = call(
      js`${logger}.open`,
      value,
      siteOf(context, node, isKnown(level) ? level : undefined),
    );
  } else {
    line = call(
      context.scope.helper("open"),
      binding ? js`${binding[1]}.output()` : route.output(),
      value,
    );
  }
  const whole = builtLinks(context, line, chain);
  return "optional" in destination && destination.optional
    ? js`(${operand(destination.expression)} == null ? void 0 : ${whole})`
    : whole;
}
