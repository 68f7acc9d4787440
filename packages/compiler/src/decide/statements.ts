// The decision for one statement: removed, fused, interned, or left to the builder with a reason.
import { isPassedOn, type Statement } from "../analyze/statements.js";
import { leftToBuilder, decideChain, isDeeplyNested, written } from "./chains.js";
import type { ts } from "../typescript.js";
import { decideCheck } from "./checks.js";
import { decideConsoleCall } from "./console.js";
import type { Decision, Removed } from "./decisions.js";
import { staysForErasedLevel } from "./erased-levels.js";
import type { Inputs } from "./inputs.js";
import { addressOf } from "./line.js";
import { decideMethod } from "./methods.js";
import { routeTo } from "./routes.js";
import { sideEffectsOfStatement } from "./side-effects.js";
import { decideSwitchCall } from "./stack-declarations.js";
import { decideStoredLine } from "./stored-lines.js";
import { decideTiming, removedTiming } from "./timing.js";

function decideOff(inputs: Inputs, statement: Statement): Removed {
  if (statement.kind === "timed") return removedTiming(inputs, statement);
  // A check keeps its whole condition, and throws as it did.
  const sideEffects =
    statement.kind === "check" ? [] : sideEffectsOfStatement(inputs.effects, statement);
  return { kind: "removed", node: statement.node, statement, sideEffects };
}

function decideOn(inputs: Inputs, statement: Statement): Decision | undefined {
  if (staysForErasedLevel(inputs, statement)) return undefined;
  switch (statement.kind) {
    case "chain":
      if (isPassedOn(statement)) return leftToBuilder(inputs, statement, "its line is passed on");
      return statement.ended ? decideChain(inputs, statement) : decideStoredLine(inputs, statement);
    case "continuation":
      return decideStoredLine(inputs, statement);
    case "guard":
      return written(statement.node, { kind: "guard", address: addressOf(inputs, statement) });
    case "method":
      return decideMethod(inputs, statement);
    case "console":
      return decideConsoleCall(inputs, statement);
    case "check":
      return decideCheck(inputs, statement);
    case "timed":
      return decideTiming(inputs, statement);
    case "switch":
      return decideSwitchCall(inputs, statement);
    case "checkpoint":
      return undefined;
  }
}

/** The logger of `log.emit(...)`, where a test may have put a spy or a stand-in in its place. */
function replaceableLoggerOf(inputs: Inputs, statement: Statement): ts.Expression | undefined {
  const isWhole = statement.kind === "guard" || (statement.kind === "chain" && statement.ended);
  if (!isWhole || !inputs.host.unbundled || isDeeplyNested(inputs, statement.node))
    return undefined;
  const { receiver } = routeTo(inputs, statement.destination);
  const isNamedLogger = receiver?.kind === "logger" && receiver.repeatable && !receiver.optional;
  return isNamedLogger ? receiver.expression : undefined;
}

/** Gives nothing for a statement that stays as it was written. */
export function decideStatement(inputs: Inputs, statement: Statement): Decision | undefined {
  if (inputs.analysis.isOff(statement)) return decideOff(inputs, statement);
  const decision = decideOn(inputs, statement);
  const replaceable = replaceableLoggerOf(inputs, statement);
  const isCompiled = decision?.kind === "fused" || decision?.kind === "builder";
  return replaceable && isCompiled ? { ...decision, replaceable } : decision;
}
