import {
  AndFilter,
  andFilterOptions,
  DenyAllFilter,
  ExpressionFilter,
  expressionFilterOptions,
  LevelMatchFilter,
  levelMatchFilterOptions,
  LevelRangeFilter,
  levelRangeFilterOptions,
  LocationInfoFilter,
  locationInfoFilterOptions,
  LoggerMatchFilter,
  loggerMatchFilterOptions,
  MapFilter,
  mapFilterOptions,
  PropertyFilter,
  propertyFilterOptions,
  StringMatchFilter,
  stringMatchFilterOptions,
} from "@tacet/node";
import {
  EasyloggingLevelFilter,
  easyloggingLevelFilterOptions,
} from "../easylogging/level-filter.js";
import { type ClassInfo, described } from "./class-info.js";

export function filterClasses(): ClassInfo[] {
  return [
    {
      name: "LevelMatchFilter",
      ...described(levelMatchFilterOptions()),
      create: (options) => new LevelMatchFilter(options),
    },
    {
      name: "LevelRangeFilter",
      ...described(levelRangeFilterOptions()),
      aliases: ["PriorityRangeFilter"],
      create: (options) => new LevelRangeFilter(options),
    },
    {
      name: "StringMatchFilter",
      ...described(stringMatchFilterOptions()),
      create: (options) => new StringMatchFilter(options),
    },
    {
      name: "LoggerMatchFilter",
      ...described(loggerMatchFilterOptions()),
      create: (options) => new LoggerMatchFilter(options),
    },
    {
      name: "MapFilter",
      ...described(mapFilterOptions()),
      rest: "entries",
      create: (options) => new MapFilter(options),
    },
    {
      name: "PropertyFilter",
      ...described(propertyFilterOptions()),
      create: (options) => new PropertyFilter(options),
    },
    {
      name: "LocationInfoFilter",
      ...described(locationInfoFilterOptions()),
      create: (options) => new LocationInfoFilter(options),
    },
    {
      name: "AndFilter",
      ...described(andFilterOptions()),
      create: (options) => new AndFilter(options),
    },
    {
      name: "ExpressionFilter",
      ...described(expressionFilterOptions()),
      ignored: ["ConvertInFixToPostFix"],
      create: (options) => new ExpressionFilter(options),
    },
    { name: "DenyAllFilter", options: {}, create: () => new DenyAllFilter() },
    {
      name: "EasyloggingLevelFilter",
      ...described(easyloggingLevelFilterOptions()),
      create: (options) => new EasyloggingLevelFilter(options),
    },
  ];
}
