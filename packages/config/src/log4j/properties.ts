import {
  type ConfigDraft,
  type DraftPart,
  emptyPart,
  type Located,
  loggerIn,
  refsIn,
  type Role,
  roleNamed,
} from "../draft.js";
import { refuseForeignProperties } from "../foreign.js";
import { type Problems, quoted } from "../problems.js";
import { type Given, Variables } from "../text/variables.js";
import { parseProperties } from "./properties-syntax.js";

/** A key less its prefix, as in `layout.ConversionPattern`. */
interface PropertyEntry extends Located<string> {
  readonly key: string;
}

const WORDS = [
  "rootLogger",
  "rootCategory",
  "threshold",
  "logger",
  "category",
  "additivity",
  "asynchronous",
  "appender",
  "debug",
  "reset",
];

/** These steer log4j's own start-up, diagnostics and threads, and mean nothing here. */
const HARMLESS =
  /^(debug|configDebug|reset|defaultInitOverride|configuration|configuratorClass|ignoreTCL|threadConfiguration)$/i;

/** These are followed by the name of a logger or an appender. */
const NAMED = /^(logger|category|additivity|asynchronous|appender)$/i;
const SINGLE = /^(rootLogger|rootCategory|threshold|watchSeconds)$/i;

const JAVA_CODE = /^(renderer|throwableRenderer|loggerFactory|categoryFactory|factory)$/i;

/** `a.b.c` as `a` and `b.c`. */
function splitKey(key: string): [string, string | undefined] {
  const dot = key.indexOf(".");
  return dot < 0 ? [key, undefined] : [key.slice(0, dot), key.slice(dot + 1)];
}

function addTo<T>(groups: Map<string, T[]>, key: string, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

class PropertiesReader {
  readonly draft: ConfigDraft = { loggers: new Map(), appenders: new Map() };
  private readonly variables: Variables;

  constructor(
    private readonly entries: ReadonlyMap<string, Located<string>>,
    private readonly problems: Problems,
    given: Given,
  ) {
    this.variables = new Variables(problems, given, entries);
  }

  read(): ConfigDraft {
    const groups = this.groupsByWord();
    if (groups.size === 0) this.refuseAsForeign();

    const threshold = groups.get("threshold")?.at(-1);
    if (threshold) this.draft.threshold = this.expand(threshold);
    const watchSeconds = groups.get("watchseconds")?.at(-1);
    if (watchSeconds) this.draft.watchSeconds = this.expand(watchSeconds);
    const root = (groups.get("rootlogger") ?? groups.get("rootcategory"))?.at(-1);
    for (const entry of [...(root ? [root] : []), ...(groups.get("logger") ?? [])])
      this.logger(entry);
    for (const entry of groups.get("additivity") ?? []) this.additivity(entry);
    for (const entry of groups.get("asynchronous") ?? []) this.asynchronous(entry);
    this.appenders(groups.get("appender") ?? []);
    return this.draft;
  }

  /** The settings by the word after `log4j.`, in lower case. It warns of the keys that are none. */
  private groupsByWord(): Map<string, PropertyEntry[]> {
    const { entries, problems } = this;
    const used = new Set(
      [...entries.values()].flatMap(({ value }) =>
        [...value.matchAll(/\$\{([^${}:]*)/g)].map((match) => match[1]),
      ),
    );
    const groups = new Map<string, PropertyEntry[]>();
    for (const [whole, entry] of entries) {
      const [prefix, rest = ""] = splitKey(whole);
      const [word, key] = splitKey(rest);
      const named = NAMED.test(word);
      if (prefix.toLowerCase() !== "log4j") {
        if (!used.has(whole)) this.checkStray(whole, word, entry);
      } else if (named ? key !== undefined : SINGLE.test(rest)) {
        addTo(groups, word.toLowerCase().replace(/^category/, "logger"), {
          ...entry,
          key: key ?? "",
        });
      } else if (JAVA_CODE.test(word)) {
        problems.warn(
          entry.line,
          `${quoted(whole)} is ignored, since it names Java code and a file never loads code.`,
        );
      } else if (!HARMLESS.test(rest) && !used.has(whole)) {
        const known = WORDS.map(
          (each) => `log4j.${each}${NAMED.test(each) ? `.${key ?? "NAME"}` : ""}`,
        );
        problems.warn(
          entry.line,
          `the key ${quoted(whole)} is unknown, and is ignored.${problems.choose(whole, known)}`,
        );
      }
    }
    return groups;
  }

  private refuseAsForeign(): never {
    const { entries, problems } = this;
    refuseForeignProperties(entries, problems);
    const [key, entry] = [...entries][0] ?? [];
    const start = key === undefined ? "" : ` It starts with ${quoted(key)}.`;
    return problems.fail(
      entry?.line,
      `holds no log4j setting, such as log4j.rootLogger, and is not XML, JSON or an Easylogging++ file.${start}`,
    );
  }

  private expand({ value, line }: Located<string>): Located<string> {
    return { value: this.variables.expand(value, line), line };
  }

  /**
   * Any other key defines a variable. One that nothing uses may be a misspelt setting, or a value
   * that lost its key.
   */
  private checkStray(key: string, word: string, { value, line }: Located<string>): void {
    const { problems } = this;
    if (/^(<{7}|>{7})/.test(key))
      problems.fail(line, "holds the marker of an unresolved merge conflict.");
    const hint = WORDS.includes(word)
      ? problems.suggest(key, [`log4j${key.slice(key.indexOf("."))}`], 2 / key.length)
      : "";
    if (hint) problems.warn(line, `the key ${quoted(key)} is unknown, and is ignored.${hint}`);
    else if (!/^[\p{L}\p{N}_]/u.test(key) && !/^(\/\/|;)/.test(key)) {
      problems.warn(
        line,
        `${quoted(`${key} ${value}`.trim())} is not a setting, and is ignored. Does the line before it lack a backslash?`,
      );
    }
  }

  private logger(entry: PropertyEntry): void {
    const { value, line } = this.expand(entry);
    const logger = loggerIn(this.draft, entry.key);
    const level = (value.split(",", 1)[0] as string).trim();
    if (level) logger.level = { value: level, line };
    logger.refs = refsIn(value, line).slice(level ? 1 : 0);
  }

  private additivity(entry: PropertyEntry): void {
    const { draft, problems } = this;
    const logger = draft.loggers.get(entry.key);
    if (logger) logger.additive = this.expand(entry);
    else {
      const hint = problems.suggest(entry.key, draft.loggers.keys());
      problems.warn(
        entry.line,
        `the additivity of ${quoted(entry.key)} is ignored, as in log4j, since no log4j.logger key names it.${hint}`,
      );
    }
  }

  private asynchronous(entry: PropertyEntry): void {
    const { draft, problems } = this;
    const root = entry.key === "root" ? draft.loggers.get("") : undefined;
    const logger = draft.loggers.get(entry.key) ?? root;
    if (logger) logger.asynchronous = this.expand(entry);
    else {
      const hint = problems.suggest(entry.key, ["root", ...draft.loggers.keys()]);
      problems.warn(
        entry.line,
        `${quoted(entry.key)} is not made asynchronous, since no log4j.logger key names it.${hint}`,
      );
    }
  }

  /**
   * Groups the `log4j.appender.` keys by appender. A name may hold dots, so `a.b` is taken for an
   * option of `a`, unless a logger refers to `a.b` or its value is an appender's class.
   */
  private appenders(entries: readonly PropertyEntry[]): void {
    const { draft, problems } = this;
    const referred = new Set(
      [...draft.loggers.values()].flatMap(({ refs }) => refs.map((ref) => ref.value)),
    );
    const declares = ({ key, value }: PropertyEntry): boolean =>
      !key.includes(".") || referred.has(key) || /(\.|::|^[A-Z])\w*Appender$/.test(value);
    const members = new Map<string, PropertyEntry[]>();
    const anyCase = new Map<string, string>();
    for (const head of entries.filter(
      (entry) => declares(entry) && !/\.(appender-ref|appenders|file)$/i.test(entry.key),
    )) {
      members.set(head.key, []);
      anyCase.set(head.key.toLowerCase(), head.key);
      draft.appenders.set(head.key, () => this.part(head, members.get(head.key) ?? [], 1));
    }
    const orphans = new Set<string>();
    for (const entry of entries.filter(({ key }) => !members.has(key))) {
      const words = entry.key.split(".");
      problems.nest(words.length / 2, entry.line, "the parts of a key");
      const prefixes = words.map((_, count) => words.slice(0, count).join(".")).reverse();
      const owner =
        prefixes.find((each) => members.has(each)) ??
        prefixes.map((each) => anyCase.get(each.toLowerCase())).find(Boolean);
      const name = words[0] as string;
      if (owner !== undefined)
        addTo(members, owner, { ...entry, key: entry.key.slice(owner.length + 1) });
      else if (!orphans.has(name)) {
        orphans.add(name);
        const hint = problems.suggest(name, members.keys());
        problems.warn(
          entry.line,
          `the options of ${quoted(name)} are ignored, since no key log4j.appender.${name} gives its class.${hint}`,
        );
      }
    }
  }

  private part(head: Located<string>, entries: readonly PropertyEntry[], depth: number): DraftPart {
    this.problems.nest(depth, head.line, "the parts of an appender");
    const part = emptyPart(this.expand(head).value.trim(), head.line);
    const inner = new Map<string, PropertyEntry[]>();
    for (const entry of entries) {
      const [word, rest] = splitKey(entry.key);
      const role = roleNamed(word);
      if (role === "filter" && rest !== undefined) {
        const [id, key = ""] = splitKey(rest);
        addTo(inner, `filter.${id}`, { ...entry, key });
      } else if (role) addTo(inner, role, { ...entry, key: rest ?? "" });
      else if (/^(appender-ref|appenders)$/i.test(entry.key))
        part.refs.push(...refsIn(this.expand(entry).value, entry.line));
      else part.settings.push({ name: entry.key, ...this.expand(entry) });
    }
    // log4j chains filters in the order of their ids as text, so 10 comes before 2.
    for (const name of [...inner.keys()].sort()) {
      const group = inner.get(name) as PropertyEntry[];
      const role = roleNamed(splitKey(name)[0]) as Role;
      const type = group.findLast(({ key }) => key === "");
      if (type)
        part.nested.push({
          role,
          part: this.part(
            type,
            group.filter(({ key }) => key !== ""),
            depth + 1,
          ),
        });
      else
        this.problems.warn(
          group[0]?.line,
          `the options of ${quoted(name)} are ignored, since no key gives its class.`,
        );
    }
    return part;
  }
}

/** Reads the properties format of log4j 1.2 and log4cxx. */
export const readProperties = (text: string, problems: Problems, given: Given): ConfigDraft =>
  new PropertiesReader(parseProperties(text, problems), problems, given).read();
