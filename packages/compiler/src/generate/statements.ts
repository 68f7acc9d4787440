// The code that takes the place of one statement.
import { isPassedOn } from "../analyze/statements.js";
import type { Removed, StatementDecision, Written } from "../decide/decisions.js";
import { ts } from "../typescript.js";
import { addressTest, withAddress } from "./address.js";
import { printBuilderCalls } from "./builder.js";
import { printSingleLine } from "./chains.js";
import { printCheck } from "./checks.js";
import { js, sequence } from "./code.js";
import { asStatement, effectsAt, type Replacement, statementsAt, voidAt } from "./placement.js";
import type { Printing } from "./printing.js";
import { printSideEffects } from "./side-effects.js";
import { unlessEmitReplaced } from "./stand-ins.js";
import { printGrowingLine } from "./stored-lines.js";
import { printSetSwitch } from "./switches.js";
import { printTimed, printUntimed } from "./timing.js";

function printRemoved(printing: Printing, decision: Removed): Replacement {
  const { node, statement } = decision;
  if (statement.kind === "check") return printCheck(printing, statement);
  if (statement.kind === "timed") return { node, code: printUntimed(statement, decision) };
  const effects = printSideEffects(decision.sideEffects);
  if (statement.kind === "guard") {
    return { node, code: effects.length ? sequence([...effects, "false"]) : "false" };
  }
  if (isPassedOn(statement)) {
    return { node, code: sequence([...effects, js`${printing.prelude.helper("open")}()`]) };
  }
  // The variable of a stored line goes with it.
  const list = statement.kind === "chain" ? statement.variable?.parent : undefined;
  if (list && ts.isVariableDeclarationList(list) && list.declarations.length === 1) {
    return statementsAt(list.parent, effects.map(asStatement));
  }
  return effectsAt(node, effects);
}

function printWritten(printing: Printing, { node, form }: Written): Replacement {
  const { prelude } = printing;
  switch (form.kind) {
    case "line":
      return voidAt(node, printSingleLine(printing, form));
    case "growing":
      return printGrowingLine(prelude, form);
    case "guard": {
      const test = addressTest(prelude, form.address);
      const value = test ? js`!!(${test})` : "true";
      return { node, code: js`(${withAddress(prelude, form.address, value)})` };
    }
    case "check":
      return printCheck(printing, form.statement, form);
    case "timed":
      return { node, code: printTimed(printing, form) };
  }
}

function printCompiled(printing: Printing, decision: StatementDecision): Replacement {
  if (decision.kind === "removed") return printRemoved(printing, decision);
  if (decision.kind === "set-switch") return printSetSwitch(printing.prelude, decision);
  if (decision.kind !== "builder") return printWritten(printing, decision);
  const { node, statement } = decision;
  const code = printBuilderCalls(printing.prelude, decision);
  const isWholeLine =
    statement.kind === "method" || (statement.kind === "chain" && statement.ended);
  return isWholeLine ? voidAt(node, code) : { node, code };
}

export function printStatement(printing: Printing, decision: StatementDecision): Replacement {
  const compiled = printCompiled(printing, decision);
  const logger = "replaceable" in decision ? decision.replaceable : undefined;
  return logger ? unlessEmitReplaced(logger, compiled) : compiled;
}
