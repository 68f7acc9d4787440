import { ts } from "../typescript.js";

/**
 * Generated code: text of our own, and nodes of the user's, which are printed with whatever is
 * replaced inside them.
 */
export type Code = string | ts.Node | readonly Code[];

/** Before a call, this lets a bundler drop it if nothing uses its result. */
export const PURE = "/*#__PURE__*/ ";

export function js(texts: TemplateStringsArray, ...parts: (Code | number)[]): Code {
  return texts.flatMap((text, i): Code[] => {
    const part = parts[i];
    return part === undefined ? [text] : [text, typeof part === "number" ? literal(part) : part];
  });
}

export const joined = (parts: readonly Code[], separator: string): Code =>
  parts.flatMap((part, i) => (i ? [separator, part] : [part]));

export const call = (callee: Code, ...given: Code[]): Code => js`${callee}(${joined(given, ", ")})`;

export function literal(value: string | number | boolean | null): string {
  if (typeof value === "number" && !Number.isFinite(value)) return `(${Math.sign(value) || 0} / 0)`;
  // To ES5, the two Unicode separators end a line even inside a string.
  return JSON.stringify(value).replace(
    /[\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16)}`,
  );
}

/** An expression of the user's, fit to stand beside any operator. */
export function operand(node: ts.Expression): Code {
  const tight =
    ts.isIdentifier(node) ||
    ts.isParenthesizedExpression(node) ||
    ts.isStringLiteralLike(node) ||
    node.kind === ts.SyntaxKind.ThisKeyword;
  return tight ||
    ((ts.isCallExpression(node) || ts.isPropertyAccessExpression(node)) &&
      !ts.isOptionalChain(node))
    ? node
    : js`(${node})`;
}

/** The expressions one after the other, as one that gives the value of the last. */
export const sequence = (parts: readonly Code[]): Code =>
  parts.length ? js`(${joined(parts, ", ")})` : "void 0";

/** `first && second`, where either may be missing. */
export const both = (first: Code | undefined, second: Code | undefined): Code | undefined =>
  first && second ? js`${first} && ${second}` : (first ?? second);

export type Binding = readonly [name: string, value: Code];

/** Evaluates values once, in order, and gives them names within `body`. */
export function bound(bindings: readonly Binding[], body: Code): Code {
  if (!bindings.length) return body;
  const names = bindings.map(([name]) => name).join(", ");
  return call(js`((${names}) => ${body})`, ...bindings.map(([, value]) => value));
}

export const isNode = (code: Code): code is ts.Node =>
  typeof code !== "string" && !Array.isArray(code);

/** The nodes in a piece of code, in order. */
export function nodesIn(code: Code, found: ts.Node[] = []): ts.Node[] {
  if (isNode(code)) found.push(code);
  else if (typeof code !== "string") for (const part of code) nodesIn(part, found);
  return found;
}

/** The start of a piece of code, as far as its first part goes, up to a few words. */
export function firstText(code: Code): string {
  if (typeof code === "string") return code;
  if (isNode(code)) {
    const start = code.getStart();
    return code.getSourceFile().text.slice(start, Math.min(code.end, start + 20));
  }
  return code.map(firstText).find(Boolean) ?? "";
}
