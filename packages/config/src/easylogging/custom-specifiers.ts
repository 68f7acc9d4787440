import { escapeText, type LogEvent } from "@tacet/node";

type SpecifierValue = (event: LogEvent) => unknown;

const resolvers = /*#__PURE__*/ new Map<string, SpecifierValue>();

/**
 * Adds a specifier, such as `%ip_addr`, to the formats of Easylogging++ that are read from then on.
 * `resolve` gives its text when a line is laid out.
 */
export function registerFormatSpecifier(
  specifier: string,
  resolve: (event: LogEvent) => unknown,
): void {
  if (typeof specifier !== "string" || !/^%[A-Za-z_]\w*$/.test(specifier)) {
    throw new TypeError(
      `tacet: a format specifier is a percent sign and a word, as in "%ip_addr", not "${String(specifier)}".`,
    );
  }
  if (typeof resolve !== "function") {
    throw new TypeError(`tacet: the specifier ${specifier} needs a function that gives its text.`);
  }
  resolvers.set(specifier.slice(1), resolve);
}

/** The registered names, without their percent signs. */
export const customSpecifiers = (): string[] => [...resolvers.keys()];

/** What prints a registered specifier, or nothing for any other name. */
export function customPiece(name: string): ((event: LogEvent) => string) | undefined {
  if (!resolvers.has(name)) return undefined;
  return (event) => escapeText(String(resolvers.get(name)?.(event) ?? ""));
}
