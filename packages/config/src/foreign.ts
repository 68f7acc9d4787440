// Files of other logging libraries look much like ours. Naming the library is kinder than a page of
// unknown keys.
import type { Located } from "./draft.js";
import type { Element } from "./log4j/xml-syntax.js";
import type { Problems } from "./problems.js";

function refuse(problems: Problems, line: number | undefined, library: string): never {
  return problems.fail(
    line,
    `this is a ${library} file. tacet reads those of log4j 1.2, log4cxx and Easylogging++, and its own JSON. ` +
      "Rewrite its loggers, levels and patterns as log4j 1.2 properties, starting from " +
      '"log4j.rootLogger=INFO, out" and "log4j.appender.out=ConsoleAppender", and check the result with "tacet config". ' +
      "The manual's docs/guides/from-log4cxx.md has a table for log4j 2 and logback.",
  );
}

export function refuseForeignProperties(
  entries: ReadonlyMap<string, Located<string>>,
  problems: Problems,
): void {
  const signs: [RegExp, string][] = [
    [
      /^(rootLogger(\.|$)|appender\..+\.type$|logger\..+\.(name|level)$|appenders$|log4j2\.)/i,
      "log4j 2",
    ],
    [/^(handlers$|\.level$|java\.util\.logging\.)/, "java.util.logging"],
    [/^log4cplus\./, "log4cplus"],
    [/^log4cpp\./, "log4cpp"],
    [/^log4perl\./, "Log4perl"],
  ];
  for (const [key, { value, line }] of entries) {
    const library = signs.find(([sign]) => sign.test(key))?.[1];
    if (library) refuse(problems, line, library);
    if (/^configuration$/i.test(key) && value === "") refuse(problems, line, "log4j 2 YAML");
    if (`${key} ${value}`.includes("ch.qos.logback") || key.startsWith("appender("))
      refuse(problems, line, "logback");
  }
}

const someElement = (element: Element, test: (each: Element) => boolean): boolean =>
  test(element) || element.children.some((child) => someElement(child, test));

export function refuseForeignXml(root: Element, problems: Problems): void {
  const named = (names: RegExp): boolean => root.children.some(({ name }) => names.test(name));
  if (/^log4net$/i.test(root.name) || named(/^log4net$/i)) refuse(problems, root.line, "log4net");
  if (/^nlog$/i.test(root.name)) refuse(problems, root.line, "NLog");
  if (!/^(configuration|included)$/i.test(root.name)) return;
  if (
    named(/^(appenders|loggers)$/i) ||
    root.attributes.has("status") ||
    root.attributes.has("monitorinterval")
  ) {
    refuse(problems, root.line, "log4j 2");
  }
  const from = (library: RegExp): boolean =>
    someElement(root, ({ attributes }) => library.test(attributes.get("class") ?? ""));
  // A log4j file with a stray `level` attribute is still one if its namespace or its classes say
  // so.
  if (root.attributes.has("xmlns:log4j") || from(/^org\.apache\.log4j\./)) return;
  const logback = ({ name, attributes }: Element): boolean =>
    /^(included?|encoder|springProfile|springProperty)$/.test(name) ||
    (/^(root|logger)$/.test(name) && attributes.has("level"));
  if (from(/^ch\.qos\.logback\./) || root.attributes.has("scan") || someElement(root, logback))
    refuse(problems, root.line, "logback");
}

export function refuseForeignJson(
  keys: ReadonlyMap<string, { readonly line: number }>,
  problems: Problems,
): void {
  for (const [key, { line }] of keys) {
    if (/^configuration$/i.test(key)) refuse(problems, line, "log4j 2");
    if (key === "categories") refuse(problems, line, "log4js");
  }
}
