// Copies of the user's functions, with their holes filled.
import type { Hole, Template } from "../analyze/templates.js";
import type { Argument } from "../decide/applied-layers.js";
import { ts } from "../typescript.js";
import { literal } from "./code.js";
import { PREFIX } from "./prelude.js";

/** What goes into the holes of a template. */
export interface Filling {
  readonly parameters: readonly string[];
  readonly base?: string;
  readonly arguments?: readonly string[];
}

/** Brackets make a constant safe beside any operator, and before a dot. */
export const constantText = (value: Parameters<typeof literal>[0]): string => `(${literal(value)})`;

function textOfHole(hole: Hole, filling: Filling): string {
  switch (hole.kind) {
    case "parameter":
      return filling.parameters[hole.index] ?? "(void 0)";
    case "argument":
      return filling.arguments?.[hole.index] ?? "(void 0)";
    case "base":
      return filling.base ?? "(void 0)";
    case "constant":
      return constantText(hole.value);
  }
}

function filled({ holes }: Template, node: ts.Node, filling: Filling): string {
  const { text } = node.getSourceFile();
  const parts: string[] = [];
  let position = node.getStart();
  for (const [place, hole] of holes) {
    if (place.getStart() < position || place.end > node.end) continue;
    const key = ts.isShorthandPropertyAssignment(place.parent) ? `${place.getText()}: ` : "";
    const value = textOfHole(hole, filling);
    // Without semicolons, a bracket at the start of a statement would continue the one before.
    const statement = ts.findAncestor(place, ts.isExpressionStatement);
    const starts = statement?.getStart() === place.getStart() && place.getStart() > node.getStart();
    const needsSemicolon = starts && ts.isBlock(statement.parent) && value.startsWith("(");
    parts.push(text.slice(position, place.getStart()), needsSemicolon ? ";" : "", key, value);
    position = place.end;
  }
  return parts.join("") + text.slice(position, node.end);
}

/**
 * An expression of a template, fit to stand beside any operator. Brackets stay in a script, so it
 * has no more than it needs.
 */
export function operandText(template: Template, node: ts.Expression, filling: Filling): string {
  const text = filled(template, node, filling);
  const isTight =
    ts.isIdentifier(node) ||
    (ts.isCallExpression(node) && /^[\w$]/.test(text) && !ts.isOptionalChain(node));
  return isTight ? text : `(${text})`;
}

/** A template as an arrow function. */
export function functionText(template: Template, filling: Filling): string {
  const body = filled(template, template.body, filling);
  return `((${filling.parameters.join(", ")}) => ${ts.isBlock(template.body) ? body : `(${body})`})`;
}

export function argumentText(argument: Argument): string {
  if (argument.kind === "constant") return constantText(argument.value);
  if (argument.kind === "name") return argument.name;
  const parameters = Array.from({ length: argument.takes }, (_, i) => `${PREFIX}given${i}`);
  return functionText(argument.template, { parameters });
}
