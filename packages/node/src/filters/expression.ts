import { classOf, type Data, type LogEvent, methodOf, property } from "../event.js";
import { dataText, loggerName, stackLines } from "../layouts/text.js";
import { severityNamed } from "../levels.js";
import { syntaxError } from "../options.js";

const MAX_LENGTH = 10_000;
const MAX_NESTING = 64;

const TOKEN = /'([^']*)'|"([^"]*)"|(&&|\|\||[=!~<>]=|[()!<>]|[^\s()!<>=~&|'"]+)|\S/g;

type Fail = (column: number, cause: string) => never;
type Test = (event: LogEvent) => boolean;
type FieldReader = (event: LogEvent) => Data;

interface ExpressionToken {
  readonly text: string;
  readonly quoted: boolean;
  readonly column: number;
}

function reader(name: string): FieldReader | undefined {
  const key = /^(?:PROP|MDC)\.(.+)$/i.exec(name)?.[1];
  if (key) return (event) => property(event, key);
  switch (name.toUpperCase()) {
    case "LEVEL":
      return (event) => event.level;
    case "LOGGER":
      return loggerName;
    case "MSG":
    case "MESSAGE":
      return (event) => event.message;
    case "NDC":
      return (event) => event.ndc.join(" ");
    case "THREAD":
      return (event) => event.thread;
    case "TIMESTAMP":
      return (event) => event.time;
    case "EXCEPTION":
      return (event) => stackLines(event).join("\n");
    case "FILE":
      return (event) => event.location?.file;
    case "LINE":
      return (event) => event.location?.line;
    case "CLASS":
      return (event) => event.location && classOf(event.location);
    case "METHOD":
      return (event) => event.location && methodOf(event.location);
    default:
      return undefined;
  }
}

function ordered(operator: string, left: number, right: number): boolean {
  switch (operator) {
    case "==":
      return left === right;
    case "!=":
      return left !== right;
    case "<":
      return left < right;
    case "<=":
      return left <= right;
    case ">":
      return left > right;
    default:
      return left >= right;
  }
}

function tokensOf(source: string, fail: Fail): ExpressionToken[] {
  const tokens: ExpressionToken[] = [];
  for (const match of source.matchAll(TOKEN)) {
    const [whole, inSingleQuotes, inDoubleQuotes, bare] = match;
    const text = inSingleQuotes ?? inDoubleQuotes ?? bare;
    const column = match.index + 1;
    if (text !== undefined) tokens.push({ text, quoted: bare === undefined, column });
    else if (`'"`.includes(whole)) fail(column, "this quote is not closed");
    else fail(column, `"${whole}" is no operator`);
  }
  return tokens;
}

/** Reads `FIELD exists` or `FIELD OPERATOR VALUE`. `take` gives the next token. */
function comparison(take: (wanted: string) => ExpressionToken, fail: Fail): Test {
  const field = take("a field");
  const name = field.text.toUpperCase();
  const read =
    reader(field.text) ??
    fail(
      field.column,
      `"${field.text}" is no field. Use LEVEL, LOGGER, MSG, NDC, THREAD, ` +
        "TIMESTAMP, EXCEPTION, FILE, LINE, CLASS, METHOD or PROP.key",
    );
  const textOf = (event: LogEvent): string => {
    const value = read(event);
    return value === undefined ? "" : dataText(value);
  };
  const sign = take("an operator");
  const operator = sign.text.toLowerCase();
  if (operator === "exists") return (event) => textOf(event) !== "";
  if (!/^(?:[=!~<>]=|[<>]|like)$/.test(operator)) {
    fail(
      sign.column,
      `"${sign.text}" is no operator. Use ==, !=, ~=, <, <=, >, >=, like or exists`,
    );
  }
  const value = take("a value");
  const wanted = value.text;
  if (!value.quoted && /^[()!<>=~&|]/.test(wanted)) fail(value.column, "a value is missing");

  if (operator === "~=") {
    return (event) => textOf(event).toLowerCase().includes(wanted.toLowerCase());
  }
  if (operator === "like") {
    try {
      const pattern = new RegExp(`^(?:${new RegExp(wanted).source})$`, "is");
      return (event) => pattern.test(textOf(event));
    } catch (error) {
      return fail(value.column, (error as Error).message);
    }
  }
  const equality = operator === "==" || operator === "!=";
  if (name === "LEVEL") {
    const severity = severityNamed(wanted);
    if (severity !== undefined) return (event) => ordered(operator, event.severity, severity);
    if (!equality) fail(value.column, `"${wanted}" is no level`);
    return (event) => (event.level === wanted.toUpperCase()) === (operator === "==");
  }
  if (equality && name !== "TIMESTAMP") {
    return (event) => (textOf(event) === wanted) === (operator === "==");
  }
  const number =
    name === "TIMESTAMP" && !/^\d+$/.test(wanted) ? Date.parse(wanted) : Number(wanted || NaN);
  if (Number.isNaN(number)) {
    fail(value.column, `"${wanted}" is no ${name === "TIMESTAMP" ? "date" : "number"}`);
  }
  return (event) => ordered(operator, Number(textOf(event) || NaN), number);
}

/**
 * Parses the expression language of log4j's ExpressionFilter into a test.
 *
 *     any := all ("||" all)*
 *     all := one ("&&" one)*
 *     one := "!" one | "(" any ")" | FIELD "exists" | FIELD OPERATOR VALUE
 */
export function parseExpression(source: string): Test {
  if (source.length > MAX_LENGTH) {
    throw new RangeError(
      `tacet: an expression may have ${MAX_LENGTH} characters, and this has ${source.length}.`,
    );
  }
  const fail: Fail = (column, cause) => {
    throw syntaxError("expression", source, column, cause);
  };
  const tokens = tokensOf(source, fail);

  let next = 0;
  const column = (): number => tokens[next]?.column ?? source.length + 1;
  const take = (wanted: string): ExpressionToken =>
    tokens[next++] ?? fail(source.length + 1, `${wanted} is missing`);
  const skip = (text: string): boolean =>
    tokens[next]?.text === text && !tokens[next]?.quoted && ++next > 0;

  const one = (depth: number): Test => {
    if (depth > MAX_NESTING) fail(column(), `it nests more than ${MAX_NESTING} deep`);
    if (skip("!")) {
      const inner = one(depth + 1);
      return (event) => !inner(event);
    }
    if (!skip("(")) return comparison(take, fail);
    const inner = any(depth + 1);
    return skip(")") ? inner : fail(column(), '")" is missing');
  };

  const series = (separator: string, quantifier: "some" | "every", part: () => Test): Test => {
    const parts = [part()];
    while (skip(separator)) parts.push(part());
    return (event) => parts[quantifier]((test) => test(event));
  };

  const any = (depth: number): Test =>
    series("||", "some", () => series("&&", "every", () => one(depth)));

  const test = any(0);
  return next < tokens.length
    ? fail(column(), '"&&" or "||" is missing. A value with spaces needs quotes')
    : test;
}
