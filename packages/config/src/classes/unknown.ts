// What to tell a user whose file names a class that tacet does not have.
import type { Problems } from "../problems.js";
import type { ClassKind } from "./class-info.js";
import { bareName, classesOf } from "./registry.js";

const OWN_CLIENT = "Register a CallbackAppender that hands events to the client that you use.";

/** The classes of log4j and log4cxx that are left out on purpose. */
const LEFT_OUT: readonly (readonly [name: RegExp, advice: string])[] = [
  [/^(JMS|JDBC|ODBC|DB|NTEventLog)Appender$/i, `It would need a driver. ${OWN_CLIENT}`],
  [/^TelnetAppender$/i, "SocketHubAppender serves events to whoever connects."],
  [/^(LF5|OutputDebugString)Appender$/i, "Use ConsoleAppender, or SocketAppender for a viewer."],
  [/^WriterAppender$/i, "A file cannot give it a writer. Register a StreamAppender."],
  [/^ExternallyRolledFileAppender$/i, "Use RollingFileAppender, and call its rollOver()."],
];

const REGISTER: Partial<Record<ClassKind, string>> = {
  appender: " A program can add it with registerAppender.",
  layout: " A program can add it with registerLayout.",
  filter: " A program can add it with registerFilter.",
};

/** A sentence to end the warning with. */
export function adviceOnClass(kind: ClassKind, type: string, problems: Problems): string {
  const name = bareName(type);
  const leftOut = LEFT_OUT.find(([pattern]) => pattern.test(name));
  if (leftOut) return ` ${leftOut[1]}`;

  const known = classesOf(kind).map((each) => each.name);
  const register = REGISTER[kind];
  const ending = new RegExp(`${kind}$`, "i");
  if (!register || !ending.test(name)) return problems.choose(name, known);
  // Names are compared without "Appender", or KafkaAppender would seem a misspelt FileAppender.
  const stem = (each: string): string => each.replace(ending, "");
  const nearest = problems.nearest(stem(name), known.map(stem), 0.5);
  const meant = known.find((each) => stem(each) === nearest);
  return meant ? ` Did you mean "${meant}"?` : register;
}
