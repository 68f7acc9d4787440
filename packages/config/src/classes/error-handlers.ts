import { type Appender, FallbackErrorHandler, OnlyOnceErrorHandler } from "@tacet/node";
import type { ClassInfo } from "./class-info.js";

export function errorHandlerClasses(): ClassInfo[] {
  // In log4j these name the loggers that switch to the backup. Here the backup takes all lines of
  // the failing appender, so they are not needed.
  const ignored = ["root-ref", "logger-ref"];
  return [
    {
      name: "OnlyOnceErrorHandler",
      options: {},
      ignored,
      create: () => new OnlyOnceErrorHandler(),
    },
    {
      name: "FallbackErrorHandler",
      options: {},
      ignored,
      takes: ["appenders"],
      create: ({ appenders }: { appenders: Appender[] }) =>
        new FallbackErrorHandler(appenders.at(-1) as Appender),
    },
  ];
}
