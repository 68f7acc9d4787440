import type { Description } from "@tacet/config";

/** A logger with what it inherits. */
export interface EffectiveLogger {
  readonly name: string;
  /** The nearest ancestor that the file names. */
  readonly parent: EffectiveLogger | undefined;
  readonly level: string | number;
  readonly inheritsLevel: boolean;
  readonly additive: boolean;
  readonly own: readonly string[];
  readonly inherited: readonly string[];
}

/** The loggers in depth-first order, from the root. */
export function effectiveLoggers({ root, loggers }: Description): EffectiveLogger[] {
  const top: EffectiveLogger = {
    name: "",
    parent: undefined,
    level: root.level,
    inheritsLevel: false,
    additive: true,
    own: root.appenders,
    inherited: [],
  };
  const all = [top];
  // With the dot sorted below every other character, `a.b` comes before `a-b`, and so stays under
  // `a`.
  const sorted = [...loggers].map(([name, logger]) => ({
    name,
    logger,
    key: name.replaceAll(".", "\0"),
  }));
  sorted.sort((a, b) => (a.key < b.key ? -1 : 1));
  for (const {
    name,
    logger: { level, additive = true, appenders },
  } of sorted) {
    let parent = all.at(-1) as EffectiveLogger;
    while (parent.parent && !name.startsWith(`${parent.name}.`)) parent = parent.parent;
    const inherited = additive ? [...parent.own, ...parent.inherited] : [];
    all.push({
      name,
      parent,
      level: level ?? parent.level,
      inheritsLevel: level === undefined,
      additive,
      own: appenders,
      inherited,
    });
  }
  return all;
}
