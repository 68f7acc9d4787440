// A reload keeps each appender that it describes as before, with its queue, connection and clients.
import type { Appender } from "@tacet/node";
import type { ClassKind } from "./classes/class-info.js";
import { findClass } from "./classes/registry.js";
import type { Component } from "./description.js";

/**
 * All that an appender was made from, as a flat list. If two lists are equal item by item, the
 * appenders would be the same.
 */
export type Recipe = readonly unknown[];

export interface ReusableAppender {
  readonly appender: Appender;
  readonly recipe: Recipe;
  /**
   * The appenders that it passed lines to when it was made. A program may have changed them since.
   */
  readonly feeds: readonly Appender[];
}

type AppendersByName = (names: readonly string[]) => Appender[];

function ingredients(
  kind: ClassKind,
  component: Component | undefined,
  named: AppendersByName,
): unknown[] {
  if (!component) return [];
  const { type, layout, filters = [], errorHandler, appenders = [], ...own } = component;
  const info = findClass(kind, type);
  const options = Object.entries(own).sort(([a], [b]) => (a < b ? -1 : 1));
  const hasPath = "path" in own || "fileNamePattern" in own;
  return [
    info,
    JSON.stringify(options),
    hasPath && process.cwd(),
    info?.circumstances?.(own as never),
    ...named(appenders),
    ...ingredients("layout", layout, named),
    ...ingredients("error handler", errorHandler, named),
    filters.length,
    ...filters.flatMap((filter) => ingredients("filter", filter, named)),
  ];
}

/**
 * Whether a reload can set the appender's threshold and filters. A user's class may have copied
 * them.
 */
export const isAdjustable = ({ type }: Component): boolean =>
  !findClass("appender", type)?.registered;

export function recipeOf(component: Component, named: AppendersByName): Recipe {
  const { threshold: _threshold, filters: _filters, ...fixed } = component;
  return ingredients("appender", isAdjustable(component) ? fixed : component, named);
}

const same = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

export function isUnchanged(
  { appender, recipe, feeds }: ReusableAppender,
  wanted: Recipe,
): boolean {
  return appender.$opened && same(recipe, wanted) && same(feeds, appender.appenders);
}
