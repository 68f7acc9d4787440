import {
  AndFilter,
  type Appender,
  DenyAllFilter,
  ExpressionFilter,
  FallbackErrorHandler,
  LevelMatchFilter,
  LevelRangeFilter,
  LocationInfoFilter,
  LoggerMatchFilter,
  MapFilter,
  OnlyOnceErrorHandler,
  PropertyFilter,
  StringMatchFilter,
} from "@tacet/node";
import { EasyloggingLevelFilter } from "../easylogging/levels.js";
import type { ClassInfo } from "./class-info.js";

export function filterClasses(): ClassInfo[] {
  const acceptOnMatch = ["boolean"] as const;
  const operator = [{ AND: "and", OR: "or" }] as const;
  return [
    {
      name: "LevelMatchFilter",
      options: { levelToMatch: ["level"], acceptOnMatch },
      create: (options) => new LevelMatchFilter(options),
    },
    {
      name: "LevelRangeFilter",
      options: {
        levelMin: ["level", "PriorityMin"],
        levelMax: ["level", "PriorityMax"],
        acceptOnMatch,
      },
      aliases: ["PriorityRangeFilter"],
      create: (options) => new LevelRangeFilter(options),
    },
    {
      name: "StringMatchFilter",
      options: { stringToMatch: ["text"], acceptOnMatch },
      create: (options) => new StringMatchFilter(options),
    },
    {
      name: "LoggerMatchFilter",
      options: { loggerToMatch: ["string"], acceptOnMatch },
      create: (options) => new LoggerMatchFilter(options),
    },
    {
      name: "MapFilter",
      options: { entries: ["any"], operator, acceptOnMatch },
      rest: "entries",
      create: (options) => new MapFilter(options),
    },
    {
      name: "PropertyFilter",
      options: { properties: ["any"] },
      create: (options) => new PropertyFilter(options),
    },
    {
      name: "LocationInfoFilter",
      options: {
        file: ["string"],
        lineNumber: ["number"],
        method: ["string", "MethodName"],
        operator,
        acceptOnMatch,
      },
      create: (options) => new LocationInfoFilter(options),
    },
    {
      name: "AndFilter",
      options: { acceptOnMatch },
      takes: ["filters"],
      create: (options) => new AndFilter(options),
    },
    {
      name: "ExpressionFilter",
      options: { expression: ["string"], acceptOnMatch },
      ignored: ["ConvertInFixToPostFix"],
      create: (options) => new ExpressionFilter(options),
    },
    { name: "DenyAllFilter", options: {}, create: () => new DenyAllFilter() },
    {
      name: "EasyloggingLevelFilter",
      options: { levels: ["list"] },
      create: (options) => new EasyloggingLevelFilter(options),
    },
  ];
}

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
