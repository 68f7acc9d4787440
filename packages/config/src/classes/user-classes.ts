// Lets a program add classes of its own to those that a file may name.
import type { Appender, AppenderOptions, Filter, FilterLike, Layout } from "@tacet/node";
import { registerFormatSpecifier } from "../easylogging/custom-specifiers.js";
import type { ClassInfo, ClassKind } from "./class-info.js";
import { addClass } from "./registry.js";

/**
 * The type that an option is converted to. A `size` is a count of bytes, and a `list` an array of
 * strings.
 */
export type OptionType = "string" | "number" | "boolean" | "size" | "level" | "list";

/** A class whose constructor takes the options, or a function of them. */
export type Factory<Options, Made> =
  (new (options: Options) => Made) | ((options: Options) => Made);

/** What an appender is given besides its own options, as far as the file has them. */
export interface RegisteredAppenderOptions extends AppenderOptions {
  layout?: Layout;
  /** Those that its `appender-ref`s name. */
  appenders?: Appender[];
}

// The options of a class that declares none are whatever the file says, and each factory knows what it expects.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Undeclared = Record<string, any>;

function register<Made>(
  kind: ClassKind,
  name: string,
  factory: Factory<never, Made>,
  types: object | undefined,
  finish: (made: Made, options: never) => unknown,
): void {
  if (typeof name !== "string" || !name.trim()) {
    throw new TypeError(
      `tacet: the name of a registered ${kind} must be a string that is not empty.`,
    );
  }
  if (typeof factory !== "function") {
    throw new TypeError(
      `tacet: the ${kind} ${name} must be registered as a class, or a function that makes one.`,
    );
  }
  const options =
    types &&
    Object.fromEntries(
      Object.entries(types).map(([key, type]: [string, OptionType]) => {
        if (!/^(string|number|boolean|size|level|list)$/.test(type)) {
          throw new TypeError(
            `tacet: the option ${key} of ${name} has the type "${type}". Use string, number, boolean, size, level or list.`,
          );
        }
        return [key, [type === "string" ? "text" : type] as const];
      }),
    );
  // `new` suits a plain function too, since what it returns wins. Only an arrow function, which has
  // no prototype, refuses it.
  const make = (given: never): Made =>
    factory.prototype
      ? Reflect.construct(factory, [given])
      : Reflect.apply(factory, undefined, [given]);
  const nestedParts = { appender: ["layout", "appenders"], filter: ["filters"] } as const;
  const takes = kind === "appender" || kind === "filter" ? nestedParts[kind] : [];
  const info: ClassInfo = {
    name: name.trim(),
    options,
    takes,
    registered: true,
    create: (given) => finish(make(given), given),
  };
  addClass(kind, info);
}

function requireMethod(made: unknown, method: string, wanted: string): void {
  if (typeof (made as Record<string, unknown> | undefined)?.[method] !== "function")
    throw new TypeError(`what was made is not ${wanted}.`);
}

/**
 * Lets files name an appender of yours. `types` declares its options, which are then converted,
 * matched in any letter case and checked for misspellings. Without it they arrive as they are
 * written, under names that start in lower case.
 */
export function registerAppender<Options extends object = RegisteredAppenderOptions & Undeclared>(
  name: string,
  factory: Factory<Options, Appender>,
  types?: Readonly<Record<string, OptionType>>,
): void {
  register(
    "appender",
    name,
    factory,
    types,
    (appender, { threshold, filters = [] }: AppenderOptions) => {
      requireMethod(appender, "doAppend", "an Appender");
      // The file's threshold and filters hold even if the factory did not pass them to `Appender`.
      if (threshold !== undefined) appender.threshold = threshold;
      for (const filter of filters)
        if (!appender.filters.includes(filter as Filter)) appender.addFilter(filter);
      return appender;
    },
  );
}

/** Lets files name a layout of yours. `types` is as for `registerAppender`. */
export function registerLayout<Options extends object = Undeclared>(
  name: string,
  factory: Factory<Options, Layout>,
  types?: Readonly<Record<string, OptionType>>,
): void {
  register(
    "layout",
    name,
    factory,
    types,
    (layout) => (requireMethod(layout, "format", "a layout with a format(event) method"), layout),
  );
}

/**
 * Lets files name a filter of yours. Filters nested in it arrive as `filters`. `types` is as for
 * `registerAppender`.
 */
export function registerFilter<Options extends object = Undeclared>(
  name: string,
  factory: Factory<Options, FilterLike>,
  types?: Readonly<Record<string, OptionType>>,
): void {
  register("filter", name, factory, types, (filter) => {
    if (typeof filter === "function") return { decide: filter };
    requireMethod(filter, "decide", "a filter with a decide(event) method");
    return filter;
  });
}

/** For `tacet config`, which cannot see what a program registers, and makes no registered class. */
export function assumeRegistered(name: string): void {
  const unknown = (): never => {
    throw new Error(`${name} is only assumed to be registered`);
  };
  if (name.startsWith("%")) return registerFormatSpecifier(name, unknown);
  for (const add of [registerAppender, registerLayout, registerFilter]) add(name, unknown);
}
