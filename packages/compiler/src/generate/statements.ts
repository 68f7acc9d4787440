// The replacement of one statement, by its kind and by the decision for it.
import type { Chain, Statement } from "../analyze/statements.js";
import { excerpt } from "../diagnostics.js";
import { ts } from "../typescript.js";
import { builtChain } from "./builder.js";
import { fusedChain } from "./chains.js";
import { check } from "./checks.js";
import { js } from "./code.js";
import type { Context } from "./context.js";
import { method } from "./methods.js";
import { asStatement, effectsAt, type Replacement, statementsAt, voidAt } from "./placement.js";
import { type Report, residueOfStatement, sequence } from "./side-effects.js";
import { splitLine } from "./split-lines.js";
import { timed, untimed } from "./timing.js";
import { stayPlain, Writer } from "./writer.js";

export function reporter(context: Context): Report {
  return ({ node, why, opaque }) => {
    const advice = opaque
      ? "If it has no effect, pass a function, as in put(() => value()), or mark the call /*#__PURE__*/."
      : "To skip it with the line, pass a function, as in put(() => value()), or guard it with emit.enabled.";
    context.note(
      "leftover",
      node,
      `${excerpt(node)} stays although its line is off, because it ${why}.`,
      advice,
    );
  };
}

const KEEP_TOGETHER =
  "To have it compiled, keep it in a const of one function, and only add to it and end it.";

/** A line that goes where the compiler cannot follow. */
function escaped(context: Context, chain: Chain, off: boolean): Replacement {
  const { node } = chain;
  if (!off) {
    context.note(
      "run-time",
      node,
      "this line is passed on, so it is built when the program runs.",
      KEEP_TOGETHER,
    );
    stayPlain(context, node, "its line is passed on");
    return { node, code: builtChain(context, chain) };
  }
  context.note(
    "leftover",
    node,
    "this line is passed on, so the line builder and whatever is put on it later stay although it is off.",
    KEEP_TOGETHER,
  );
  return {
    node,
    code: sequence([
      ...residueOfStatement(context.effects, chain, reporter(context)),
      js`${context.scope.helper("open")}()`,
    ]),
  };
}

function removed(context: Context, statement: Statement): Replacement {
  const { node } = statement;
  if (statement.kind === "check") return check(context, statement, true);
  if (statement.kind === "timed")
    return { node, code: untimed(context, statement, reporter(context)) };
  if (statement.kind === "chain" && !statement.ended && !statement.variable)
    return escaped(context, statement, true);
  const effects = residueOfStatement(context.effects, statement, reporter(context));
  if (statement.kind === "guard")
    return { node, code: effects.length ? sequence([...effects, "false"]) : "false" };
  const list = statement.kind === "chain" ? statement.variable?.parent : undefined;
  const alone = list && ts.isVariableDeclarationList(list) && list.declarations.length === 1;
  return alone ? statementsAt(list.parent, effects.map(asStatement)) : effectsAt(node, effects);
}

function written(context: Context, statement: Statement): Replacement | undefined {
  const { node } = statement;
  switch (statement.kind) {
    case "chain":
      if (statement.ended) return voidAt(node, fusedChain(context, statement));
      return statement.variable
        ? splitLine(context, statement)
        : escaped(context, statement, false);
    case "continuation":
      return splitLine(context, statement);
    case "guard": {
      const writer = new Writer(context, node, statement.destination, statement.level);
      const gate = writer.gate();
      return { node, code: js`(${writer.finish(gate ? js`!!(${gate})` : "true")})` };
    }
    case "method": {
      const code = method(context, statement);
      return code ? voidAt(node, code) : undefined;
    }
    case "check":
      return check(context, statement, false);
    case "timed":
      return { node, code: timed(context, statement) };
    case "checkpoint":
    case "switch":
      return undefined;
  }
}

export function replacementOf(context: Context, statement: Statement): Replacement | undefined {
  return context.analysis.isOff(statement)
    ? removed(context, statement)
    : written(context, statement);
}
