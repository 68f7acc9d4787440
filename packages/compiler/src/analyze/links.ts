import { excerpt, Refusal } from "../diagnostics.js";
import { ts } from "../typescript.js";
import { constantOf } from "./constants.js";
import type { Semantics } from "./semantics.js";
import type { Links, Step } from "./statements.js";
import { methodCallOn } from "./syntax.js";

const ARITY: Record<string, number> = {
  put: 1,
  field: 2,
  when: 1,
  every: 1,
  after: 1,
  times: 1,
  endl: 0,
};

/**
 * Parsers and minifiers go through a chain by recursion, and their stacks end at a few times this.
 */
const MAX_LINKS = 500;

export const isLineMethod = (name: string | undefined): boolean =>
  name !== undefined && Object.hasOwn(ARITY, name);

/** The arguments of a call that takes exactly `count`. */
export function exactArguments(
  call: ts.CallExpression,
  name: string,
  count: number,
  advice: string,
): ts.Expression[] {
  const spread = call.arguments.find(ts.isSpreadElement);
  if (spread)
    throw new Refusal(
      spread,
      `${name} cannot take a spread, since its values are not known when the program is built.`,
      advice,
    );
  if (call.arguments.length === count) return [...call.arguments];
  const wanted = ["no argument", "one argument", "two arguments", "three arguments"][count];
  throw new Refusal(
    call.arguments[count] ?? call,
    `${name} takes ${wanted}, and is given ${call.arguments.length}.`,
    advice,
  );
}

function stepOf(semantics: Semantics, name: string, [first, second]: ts.Expression[]): Step {
  const value = (second ?? first) as ts.Expression;
  if (name === "field") return { kind: name, key: first as ts.Expression, value };
  if (name !== "put" && name !== "when") {
    const count = constantOf(semantics, value);
    if (count !== undefined && !(Number.isInteger(count) && (count as number) > 0)) {
      throw new Refusal(
        value,
        `the count of ${name} must be a positive integer, and ${excerpt(value)} is not.`,
        `Count from 1, as in .${name}(10).`,
      );
    }
  }
  return { kind: name as "put", value };
}

/** The calls that are made on a line, from the expression that gives it. */
export function linksFrom(semantics: Semantics, start: ts.Expression): Links {
  const steps: Step[] = [];
  let node = start;
  for (let next = methodCallOn(node); next; next = methodCallOn(node)) {
    const { name, call } = next;
    if (!isLineMethod(name))
      throw new Refusal(
        call,
        `a line has no method ${name}.`,
        `It has ${Object.keys(ARITY).join(", ")}.`,
      );
    const given = exactArguments(
      call,
      name,
      ARITY[name] as number,
      "Give each value a put of its own, or put an array of them.",
    );
    if (name === "endl") return { node: call, steps, ended: true };
    if (steps.length === MAX_LINKS)
      throw new Refusal(
        start,
        `this chain has more than ${MAX_LINKS} calls.`,
        "Build the line over several statements.",
      );
    steps.push(stepOf(semantics, name, given));
    node = call;
  }
  return { node, steps, ended: false };
}
