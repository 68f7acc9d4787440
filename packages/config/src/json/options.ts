import {
  type ConfigDraft,
  type DraftPart,
  emptyPart,
  type Json,
  type Located,
  loggerIn,
  type Role,
  roleNamed,
} from "../draft.js";
import { refuseForeignJson } from "../foreign.js";
import { type Problems, quoted } from "../problems.js";
import { type Given, Variables } from "../text/variables.js";
import { type JsonNode, parseJsonNodes } from "./syntax.js";

/** The version of the JSON form that this release writes, and the newest that it reads. */
export const JSON_VERSION = 1;

const TOP_KEYS = [
  "$schema",
  "version",
  "threshold",
  "root",
  "loggers",
  "appenders",
  "redact",
  "handleSignals",
];

/** `tacet config --json` adds the effective level for its readers. It sets nothing. */
const LOGGER_KEYS = ["level", "additive", "additivity", "appenders", "effectiveLevel"];

class JsonReader {
  private readonly draft: ConfigDraft = { loggers: new Map(), appenders: new Map() };

  constructor(
    private readonly problems: Problems,
    private readonly variables: Variables,
  ) {}

  read(root: JsonNode): ConfigDraft {
    const { draft, problems } = this;
    refuseForeignJson(this.object(root, "the configuration"), problems);
    const top = this.known(root, "the configuration", TOP_KEYS);
    if (top.size === 0 && this.object(root, "").size > 0) {
      problems.fail(root.line, `holds none of the keys ${TOP_KEYS.slice(1).join(", ")}.`);
    }
    const version = top.get("version");
    if (version && String(version.value) !== String(JSON_VERSION)) {
      const given = JSON.stringify(this.plain(version));
      problems.fail(
        version.line,
        `its version is ${given}, and this release of tacet reads version ${JSON_VERSION}.`,
      );
    }
    for (const [name, node] of this.object(top.get("appenders"), '"appenders"')) {
      draft.appenders.set(name, () => this.part(node, "an appender"));
    }
    for (const key of ["threshold", "redact", "handleSignals"] as const)
      draft[key] = this.located(top.get(key));

    // These are `configure`'s own defaults, where a log4j file has others.
    const logger = loggerIn(draft, "");
    logger.level = { value: "trace", line: root.line };
    const rootNode = top.get("root");
    const loggers = [
      ...(rootNode ? [["", rootNode] as const] : []),
      ...this.object(top.get("loggers"), '"loggers"'),
    ];
    if (!loggers.map(([name, node]) => this.logger(name, node)).includes(true)) {
      logger.refs = this.refs({
        line: root.line,
        value: [{ line: root.line, value: new Map([["type", { ...root, value: "console" }]]) }],
      });
    }
    return draft;
  }

  private object(node: JsonNode | undefined, what: string): Map<string, JsonNode> {
    if (!node) return new Map();
    return node.value instanceof Map
      ? node.value
      : this.problems.fail(node.line, `${what} must be an object.`);
  }

  /** The members of an object, under the proper spelling of their keys. */
  private known(node: JsonNode, what: string, keys: readonly string[]): Map<string, JsonNode> {
    const found = new Map<string, JsonNode>();
    for (const [key, member] of this.object(node, what)) {
      const proper = keys.find((each) => each.toLowerCase() === key.toLowerCase());
      if (!proper)
        this.problems.warn(
          member.line,
          `${what} has no option ${quoted(key)}, so it is ignored.${this.problems.choose(key, keys)}`,
        );
      else if (member.value !== null) found.set(proper, member);
    }
    return found;
  }

  /** `$${` stands for a `${` that starts no variable. */
  private text(value: string, line: number): string {
    return value
      .split("$${")
      .map((piece) => this.variables.expand(piece, line))
      .join("${");
  }

  private plain({ value, line }: JsonNode): Json {
    if (value instanceof Map)
      return Object.fromEntries([...value].map(([key, member]) => [key, this.plain(member)]));
    if (Array.isArray(value)) return value.map((item) => this.plain(item));
    return typeof value === "string" ? this.text(value, line) : value;
  }

  private located(node: JsonNode | undefined): Located<Json> | undefined {
    return node && { value: this.plain(node), line: node.line };
  }

  /**
   * Reads a logger, which may be just a level, as in `"db": "warn"`. Returns whether it has an
   * `appenders` key.
   */
  private logger(name: string, node: JsonNode): boolean {
    const logger = loggerIn(this.draft, name);
    const short = typeof node.value === "string" || typeof node.value === "number";
    const members = short
      ? new Map([["level", node]])
      : this.known(node, name ? `the logger ${quoted(name)}` : "the root", LOGGER_KEYS);
    logger.level = this.located(members.get("level")) ?? logger.level;
    logger.additive = this.located(members.get("additive") ?? members.get("additivity"));
    const appenders = members.get("appenders");
    if (appenders) logger.refs = this.refs(appenders);
    return appenders !== undefined;
  }

  /**
   * Reads a list of appenders. Each is a name from the top-level `appenders`, or is written in
   * place and is given a name here.
   */
  private refs(list: JsonNode): Located<string>[] {
    return (Array.isArray(list.value) ? list.value : [list]).map((node) => {
      if (typeof node.value === "string")
        return { value: this.text(node.value, node.line), line: node.line };
      const part = this.part(node, "an appender");
      const given = part.settings.find(({ name }) => name.toLowerCase() === "name")?.value;
      const base = typeof given === "string" ? given : part.type || "appender";
      const { appenders } = this.draft;
      let name = base;
      for (let count = appenders.size + 1; appenders.has(name); count++) name = `${base}-${count}`;
      appenders.set(name, () => part);
      return { value: name, line: node.line };
    });
  }

  /** A class that needs no options may be given by its name alone. */
  private part(node: JsonNode, what: string): DraftPart {
    if (typeof node.value === "string")
      return emptyPart(this.text(node.value, node.line), node.line);
    const members = [...this.object(node, what)].filter(([, member]) => member.value !== null);
    const type = members.find(([key]) => key.toLowerCase() === "type")?.[1];
    const part = emptyPart(type ? String(this.plain(type)) : "", type?.line ?? node.line);
    for (const [name, member] of members) {
      const role: Role | undefined = name.toLowerCase() === "filters" ? "filter" : roleNamed(name);
      if (role) {
        const items = Array.isArray(member.value) ? member.value : [member];
        for (const each of items) part.nested.push({ role, part: this.part(each, `a ${role}`) });
      } else if (/^(appenders|fallback)$/i.test(name)) part.refs.push(...this.refs(member));
      else if (member !== type)
        part.settings.push({ name, value: this.plain(member), line: member.line });
    }
    return part;
  }
}

/** Reads `configure`'s options as JSON. */
export const readJson = (text: string, problems: Problems, given: Given): ConfigDraft =>
  new JsonReader(problems, new Variables(problems, given)).read(parseJsonNodes(text, problems));
