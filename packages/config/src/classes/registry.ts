import { appenderClasses } from "./appenders.js";
import type { ClassInfo, ClassKind } from "./class-info.js";
import { errorHandlerClasses } from "./error-handlers.js";
import { filterClasses } from "./filters.js";
import { layoutClasses } from "./layouts.js";
import { networkClasses } from "./network.js";
import { policyClasses } from "./policies.js";

let builtIn: Record<ClassKind, ClassInfo[]> | undefined;
let registered: [ClassKind, ClassInfo][] = [];

/** The latest registration comes first, so a user's class can stand in for a built-in one. */
export function classesOf(kind: ClassKind): ClassInfo[] {
  builtIn ??= {
    appender: [...appenderClasses(), ...networkClasses()],
    layout: layoutClasses(),
    filter: filterClasses(),
    "error handler": errorHandlerClasses(),
    policy: policyClasses(),
  };
  return [...registered.flatMap(([each, info]) => (each === kind ? [info] : [])), ...builtIn[kind]];
}

const normal = (name: string): string => name.toLowerCase().replaceAll("::", ".");

export const bareName = (name: string): string => name.split(/\.|::/).at(-1) as string;

/**
 * Like log4cxx, this goes by the last part of a name, in any letter case. The word for its kind may
 * be left off.
 */
export function findClass(kind: ClassKind, name: string): ClassInfo | undefined {
  const classes = classesOf(kind);
  const named = (wanted: string): ClassInfo | undefined =>
    classes.find((info) =>
      [info.name, ...(info.aliases ?? [])].some((each) => normal(bareName(each)) === wanted),
    );
  const bare = normal(bareName(name));
  return (
    classes.find((info) => normal(info.name) === normal(name)) ??
    named(bare) ??
    named(bare + kind.replace(" ", ""))
  );
}

/** Adds a user's class, in place of one that was registered under the same name before. */
export function addClass(kind: ClassKind, info: ClassInfo): void {
  const others = registered.filter(([other, each]) => other !== kind || each.name !== info.name);
  registered = [[kind, info], ...others];
}
