// Looks up every name in a draft. What is unknown becomes a warning and is left out, so that the
// rest still works.
import { makePolicy, NullAppender, reasonOf, type Redact, setField } from "@tacet/node";
import type { ClassInfo, ClassKind, OptionValues } from "./classes/class-info.js";
import { colorWarning, ndcWarning } from "./classes/pattern-differences.js";
import { findClass } from "./classes/registry.js";
import { adviceOnClass } from "./classes/unknown.js";
import type { Component, Description, LoggerDescription } from "./description.js";
import type { ConfigDraft, DraftPart, Json, Located, LoggerDraft, Setting } from "./draft.js";
import { LIMITS } from "./limits.js";
import { type Problems, quoted } from "./problems.js";
import { ValueConverter, type ValueType } from "./values.js";

/** The description of a file, and what `tacet config` and later warnings need to know besides. */
export interface Resolved {
  readonly description: Description;
  readonly lines: ReadonlyMap<Component, number>;
  /** The appenders that are defined, but that nothing refers to. */
  readonly unused: readonly string[];
  /** For each logger, the appenders that it refers to and that were left out. */
  readonly missing: ReadonlyMap<string, readonly string[]>;
  /** Whether the file asks to be watched. */
  readonly watch: boolean;
}

/** What becomes of a part that cannot be used. */
export const OUTCOMES = {
  appender: "the appender is left out",
  layout: "the default layout is used",
  filter: "the filter is left out",
  "error handler": "the default handler is used",
  policy: "the policy is left out",
} as const;

/** `SMTPHost` as `smtpHost`, and `URL` as `url`. */
const camelCase = (name: string): string =>
  name.replace(/^[A-Z]+?(?=[A-Z][a-z]|[^A-Z]|$)/, (head) => head.toLowerCase());

/** Where a nested part goes in its owner, and what kind of class it must be. */
function placeOfRole(role: string): {
  place: "filters" | "layout" | "errorHandler" | "policies";
  kind: ClassKind;
} {
  if (role === "filter") return { place: "filters", kind: "filter" };
  if (role === "layout") return { place: "layout", kind: "layout" };
  if (role === "errorHandler") return { place: "errorHandler", kind: "error handler" };
  return { place: "policies", kind: "policy" };
}

class Resolver {
  private readonly values: ValueConverter;
  private readonly appenders = new Map<string, Component>();
  private readonly lines = new Map<Component, number>();
  private readonly missing = new Map<string, string[]>();
  private readonly visited = new Set<string>();
  /** The appenders that are being resolved, outermost first. */
  private readonly path: string[] = [];
  private readonly anyCase: Map<string, string>;

  constructor(
    private readonly draft: ConfigDraft,
    private readonly problems: Problems,
    private readonly log4j: boolean,
  ) {
    this.values = new ValueConverter(problems, log4j);
    this.anyCase = new Map([...draft.appenders.keys()].map((name) => [name.toLowerCase(), name]));
  }

  resolve(): Resolved {
    const { draft, values, appenders, lines, missing } = this;
    this.problems.count(draft.loggers.size, undefined, "loggers");
    this.problems.count(draft.appenders.size, undefined, "appenders");
    const loggers = new Map(
      [...draft.loggers].map(([name, logger]) => [name, this.logger(name, logger)]),
    );
    const root = {
      level: loggers.get("")?.level ?? "debug",
      appenders: loggers.get("")?.appenders ?? [],
    };
    loggers.delete("");
    const description: Description = {
      threshold: draft.threshold && values.level(draft.threshold, "all"),
      redact: draft.redact && this.redact(draft.redact),
      handleSignals:
        draft.handleSignals &&
        (values.convert("handleSignals", draft.handleSignals, "boolean") as boolean | undefined),
      root,
      loggers,
      appenders,
    };
    return {
      description,
      lines,
      missing,
      watch:
        !!draft.watchSeconds &&
        Number(values.convert("watchSeconds", draft.watchSeconds, "number")) > 0,
      unused: [...draft.appenders.keys()].filter((name) => !this.visited.has(name)),
    };
  }

  /** A bad `redact` refuses the file, since carrying on without it would log the secrets. */
  private redact({ value, line }: Located<Json>): Json {
    try {
      makePolicy({ redact: value as Redact });
      return value;
    } catch (error) {
      return this.problems.fail(line, `${reasonOf(error)}.`);
    }
  }

  private logger(
    name: string,
    { level, additive, asynchronous, refs }: LoggerDraft,
  ): LoggerDescription {
    const inherits = /^(inherited|null)$/i.test(String(level?.value));
    if (inherits && !name)
      this.problems.warn(
        level?.line,
        "the root has nothing to inherit from, so its level stays DEBUG.",
      );
    const lost = refs.filter((ref) => this.appender(ref) === undefined).map((ref) => ref.value);
    if (lost.length > 0) this.missing.set(name, [...new Set(lost)]);
    return {
      level: level && !inherits ? this.values.level(level, "debug") : undefined,
      additive:
        additive && this.values.convert("additivity", additive, "boolean") === false
          ? false
          : undefined,
      appenders: this.behindAsync(name, asynchronous, this.refs(refs)),
    };
  }

  /** log4cxx's `asynchronous` puts an AsyncAppender between a logger and its appenders. */
  private behindAsync(
    logger: string,
    wanted: Located<Json> | undefined,
    appenders: string[],
  ): string[] {
    if (!wanted || !this.values.convert("asynchronous", wanted, "boolean")) return appenders;
    if (appenders.length === 0) return appenders;
    let name = `${logger || "root"}/async`;
    while (this.draft.appenders.has(name)) name += "_";
    const component = { type: "AsyncAppender", appenders };
    this.appenders.set(name, component);
    this.lines.set(component, wanted.line);
    return [name];
  }

  private refs(refs: readonly Located<string>[]): string[] {
    return [...new Set(refs.flatMap((ref) => this.appender(ref) ?? []))];
  }

  /** The appender's name as it is defined, unless it is left out. */
  private appender({ value, line }: Located<string>): string | undefined {
    const { draft, problems, path } = this;
    const name = draft.appenders.has(value)
      ? value
      : (this.anyCase.get(value.toLowerCase()) ?? value);
    const read = draft.appenders.get(name);
    if (!read) {
      problems.lose(
        line,
        `no appender named ${quoted(name)} is defined.${problems.suggest(name, draft.appenders.keys())}`,
      );
    } else if (path.includes(name)) {
      const circle = [...path.slice(path.indexOf(name)), name].join(" -> ");
      problems.lose(
        line,
        `the appenders feed each other in a circle, which is cut here: ${circle}.`,
      );
    } else if (!this.visited.has(name)) {
      this.visited.add(name);
      problems.nest(path.push(name), line, "appenders");
      const component = this.component("appender", read());
      path.pop();
      if (component) this.appenders.set(name, component);
    }
    return this.appenders.has(name) ? name : undefined;
  }

  private component(kind: ClassKind, part: DraftPart): Component | undefined {
    const { problems } = this;
    const info = findClass(kind, part.type);
    const leaveOut = (reason: string, hint = ""): undefined =>
      void problems.lose(part.line, `${reason}, so ${OUTCOMES[kind]}.${hint}`);
    if (!part.type) return leaveOut(`the ${kind} names no class`);
    if (!info) {
      const hint = adviceOnClass(kind, part.type, problems);
      return leaveOut(`the ${kind} class ${quoted(part.type)} is unknown`, hint);
    }
    const options: OptionValues = {};
    const inner = this.nested(kind, info, part, options);
    for (const setting of part.settings) this.option(kind, info, setting, options);
    // A layout has one option that matters, so that is the line to show.
    const line = kind === "layout" ? (part.settings.at(-1)?.line ?? part.line) : part.line;
    info.adapt?.(options, (message) => problems.warn(line, message), {
      log4j: this.log4j,
      layout: inner.layout,
    });
    try {
      const standIns = {
        ...(inner.appenders && { appenders: inner.appenders.map(() => new NullAppender()) }),
        ...(inner.filters && { filters: [] }),
      };
      if (!info.registered) info.create?.({ ...options, ...standIns } as never);
    } catch (error) {
      return leaveOut(reasonOf(error));
    }
    const component = { type: info.name, ...options, ...inner };
    const difference = info.registered
      ? undefined
      : (colorWarning(component, this.log4j) ?? ndcWarning(component, part.type));
    if (difference) problems.differ(line, difference);
    this.lines.set(component, part.line);
    return component;
  }

  private nested(
    kind: ClassKind,
    info: ClassInfo,
    part: DraftPart,
    options: OptionValues,
  ): Partial<Component> {
    const takes: string[] = [
      ...(info.takes ?? []),
      ...(kind === "appender" ? ["filters", "errorHandler"] : []),
    ];
    const inner: Partial<Component> = {};
    for (const { role, part: each } of part.nested) {
      const { place, kind: nestedKind } = placeOfRole(role);
      if (!takes.includes(place)) {
        // log4j passes over the layout of an appender that needs none without a word, and many
        // files have one.
        if (kind !== "appender" || role !== "layout")
          this.problems.warn(each.line, `${info.name} takes no ${role}, so it is ignored.`);
        continue;
      }
      const component = this.component(nestedKind, each);
      if (!component) continue;
      if (place === "filters") (inner.filters ??= []).push(component);
      else if (place !== "policies") inner[place] = component;
      else
        for (const [key, value] of Object.entries(component))
          if (key !== "type") options[key] = value as Json;
    }
    if (kind === "filter" && takes.includes("filters") && !info.registered) inner.filters ??= [];
    if (takes.includes("appenders")) {
      if (part.refs.length > 0 || !info.registered) inner.appenders = this.refs(part.refs);
    } else if (part.refs[0]) {
      this.problems.warn(
        part.refs[0].line,
        `${info.name} passes lines to no other appender, so the reference is ignored.`,
      );
    }
    return inner;
  }

  private option(kind: ClassKind, info: ClassInfo, setting: Setting, options: OptionValues): void {
    const { name, value, line } = setting;
    if (typeof value === "string" && value.length > LIMITS.value) {
      this.problems.fail(
        line,
        `the value of ${quoted(name)} is longer than ${LIMITS.value} characters, which is the limit.`,
      );
    }
    const same = (other: string): boolean => other.toLowerCase() === name.toLowerCase();
    const specs = Object.entries<readonly [ValueType, ...string[]]>({
      ...(kind === "appender" && { threshold: ["level"] }),
      ...info.options,
    });
    const [key, spec] =
      specs.find(([own, [, ...aliases]]) => same(own) || aliases.some(same)) ?? [];
    if (key && spec) {
      const converted = this.values.convert(name, setting, spec[0]);
      if (converted !== undefined) options[key] = converted;
    } else if (info.ignored?.some(same) || (kind === "appender" && same("name"))) {
      return;
    } else if (info.rest) {
      const rest = options[info.rest];
      setField(
        (options[info.rest] = typeof rest === "object" && rest ? rest : {}) as Record<string, Json>,
        name,
        value,
      );
    } else if (
      !info.options &&
      !/^(type|layout|filters|errorHandler|appenders)$/.test(camelCase(name))
    ) {
      setField<Json | undefined>(options, camelCase(name), value);
    } else {
      const capital = /^[A-Z]/.test(name);
      const names = specs.flatMap(([own, [, ...aliases]]) => [
        capital ? own.charAt(0).toUpperCase() + own.slice(1) : own,
        ...aliases,
      ]);
      const parts = [
        ...(info.takes?.includes("layout") ? ["layout"] : []),
        ...(kind === "appender" ? ["filter"] : []),
      ];
      const hint = this.problems.choose(name.split(".", 1)[0] as string, [...names, ...parts]);
      this.problems.warn(
        line,
        `${info.name} has no option ${quoted(name)}, so it is ignored.${hint}`,
      );
    }
  }
}

/** `log4j` says whether the draft is from a format of log4j. */
export const resolveDraft = (draft: ConfigDraft, problems: Problems, log4j: boolean): Resolved =>
  new Resolver(draft, problems, log4j).resolve();
