// The plain description of a statement. `describe.ts` writes it, and `decide/` reads it.
import type { KnownLevel } from "../policy.js";
import type { ts } from "../typescript.js";
import type { ConsoleCallee } from "./console.js";
import type { StatementLevel } from "./levels.js";

/** The `emit` or logger that a statement starts from, if it is not the default `emit`. */
export interface Receiver {
  /** `loggerEmit` is a logger's `emit` that was taken off it. */
  readonly kind: "emit" | "logger" | "loggerEmit";
  readonly expression: ts.Expression;
  /** It is followed by `?.`, so it may be missing. */
  readonly optional: boolean;
}

/** Where a statement's line goes. */
export type Recipient = { readonly kind: "default" } | Receiver;

export type CountName = "every" | "after" | "times";

export type Step =
  | { readonly kind: "put"; readonly value: ts.Expression }
  | { readonly kind: "field"; readonly key: ts.Expression; readonly value: ts.Expression }
  | { readonly kind: "when" | CountName; readonly value: ts.Expression };

/** Calls on a line, one after the other. */
export interface Links {
  /** The last call, which contains the others. */
  readonly node: ts.Expression;
  readonly steps: readonly Step[];
  readonly ended: boolean;
}

export interface Addressed {
  readonly destination: Recipient;
  readonly level: StatementLevel;
}

/**
 * `emit<L>()...`, from its start. If it is not ended, its line lives on: in `uses` if the compiler
 * can follow it.
 */
export interface Chain extends Addressed, Links {
  readonly kind: "chain";
  readonly variable?: ts.VariableDeclaration;
  readonly uses?: readonly Continuation[];
}

/** `line.put(x)`, on the variable that a chain was stored in. */
export interface Continuation extends Links {
  readonly kind: "continuation";
  readonly chain: Chain;
  readonly variable: ts.Identifier;
}

/** `emit.enabled<L>()` */
export interface Guard extends Addressed {
  readonly kind: "guard";
  readonly node: ts.CallExpression;
}

/** `log.info(...)` */
export interface MethodCall extends Addressed {
  readonly kind: "method";
  readonly node: ts.CallExpression;
}

/** `console.log(...)`, in a build with `--console`. */
export interface ConsoleCall extends Addressed, ConsoleCallee {
  readonly kind: "console";
  readonly node: ts.CallExpression;
  readonly level: KnownLevel;
}

export interface Check extends Addressed {
  readonly kind: "check";
  readonly node: ts.CallExpression;
  readonly condition: ts.Expression;
}

export interface Timed extends Addressed {
  readonly kind: "timed";
  readonly node: ts.CallExpression;
  readonly name: ts.Expression;
  readonly work: ts.Expression;
  /** The parameter of an inline `work` that does nothing with it but call it. */
  readonly checkpoint?: ts.ParameterDeclaration;
}

/** A call of that parameter. */
export interface CheckpointCall {
  readonly kind: "checkpoint";
  readonly node: ts.CallExpression;
  readonly timed: Timed;
}

/** `setLevel`, `setVerbosity` and the like, which have no use once there are no lines to switch. */
export interface SwitchCall {
  readonly kind: "switch";
  readonly node: ts.CallExpression;
  readonly verbosity: boolean;
}

export type Statement =
  | Chain
  | Continuation
  | Guard
  | MethodCall
  | ConsoleCall
  | Check
  | Timed
  | CheckpointCall
  | SwitchCall;

/** Whether a step is a `when`, `every`, `after` or `times`, and adds nothing to the line. */
export const isCondition = ({ kind }: Step): boolean => kind !== "put" && kind !== "field";

/** Whether it starts a line that goes where the compiler cannot follow. */
export const isPassedOn = (statement: Statement): boolean =>
  statement.kind === "chain" && !statement.ended && !statement.variable;

export function receiverOf(statement: Statement): Receiver | undefined {
  const destination = "destination" in statement ? statement.destination : undefined;
  return destination?.kind === "default" ? undefined : destination;
}

export const argumentsOf = (step: Step): ts.Expression[] =>
  step.kind === "field" ? [step.key, step.value] : [step.value];

/** The expressions of the user's that a statement evaluates, in order. */
export function operandsOf(statement: Statement): ts.Expression[] {
  const head = (of: Addressed): ts.Expression[] =>
    [of.destination, of.level].flatMap((each) => ("expression" in each ? [each.expression] : []));
  switch (statement.kind) {
    case "chain":
      return [...head(statement), ...statement.steps.flatMap(argumentsOf)];
    case "continuation":
      return statement.steps.flatMap(argumentsOf);
    case "guard":
      return head(statement);
    case "method":
      return [...head(statement), ...statement.node.arguments];
    case "check":
      return [statement.condition];
    case "timed":
      return [...head(statement), statement.name, statement.work];
    case "console":
    case "checkpoint":
      return [...statement.node.arguments];
    case "switch":
      return [statement.node.expression, ...statement.node.arguments];
  }
}
