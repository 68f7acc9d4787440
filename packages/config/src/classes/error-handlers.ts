import { type Appender, FallbackErrorHandler, OnlyOnceErrorHandler } from "@tacet/node";
import type { ClassInfo } from "./class-info.js";

export function errorHandlerClasses(): ClassInfo[] {
  // log4j is told which loggers to rewire. Here the backup takes the lines of the failing appender, whoever sent them.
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
