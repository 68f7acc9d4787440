import {
  type ConfigDraft,
  type DraftPart,
  emptyPart,
  type Located,
  loggerIn,
  roleNamed,
  ROLES,
} from "../draft.js";
import { refuseForeignXml } from "../foreign.js";
import { type Problems, quoted } from "../problems.js";
import { type Given, Variables } from "../text/variables.js";
import { type Element, parseElements } from "./xml-syntax.js";

/** These steer log4j's own diagnostics and threads, and mean nothing here. */
const HARMLESS = ["debug", "configDebug", "debugColor", "reset", "version", "threadConfiguration"];

const ESCAPES: Readonly<Record<string, string>> = { t: "\t", n: "\n", r: "\r", f: "\f", b: "\b" };

/**
 * log4j reads `\t` and the like in every parameter. In a path we follow log4cxx, which leaves
 * `C:\temp` as it is.
 */
const unescape = (name: string, value: string): string =>
  /^(file|(active)?fileName(Pattern)?|path)$/i.test(name)
    ? value.replace(/\\+/g, (run, at: number) => (at === 0 && run.length > 1 ? "\\\\" : "\\"))
    : value.replace(/\\([^])/g, (_all, char: string) => ESCAPES[char] ?? char);

class XmlReader {
  private readonly draft: ConfigDraft = { loggers: new Map(), appenders: new Map() };
  /** log4cxx's `fallback-ref`s, by the name of the appender that each stands in for. */
  private readonly fallbacks = new Map<string, Located<string>>();

  constructor(
    private readonly problems: Problems,
    private readonly variables: Variables,
  ) {}

  read(root: Element): ConfigDraft {
    const { draft, problems } = this;
    this.allow(root, ["threshold", "watchSeconds", ...HARMLESS]);
    draft.watchSeconds = this.attribute(root, "watchseconds");
    const threshold = this.attribute(root, "threshold");
    if (threshold && !/^(null)?$/i.test(threshold.value)) draft.threshold = threshold;
    this.findFallbacks(root);
    for (const element of root.children) {
      const kind = element.name.toLowerCase();
      if (kind === "appender") this.appender(element);
      else if (kind === "root") this.logger("", element);
      else if (kind === "logger" || kind === "category") {
        const name = this.required(element, "name");
        if (name) this.logger(name.value, element);
      } else if (/^(renderer|throwablerenderer|loggerfactory|categoryfactory|plugin)$/.test(kind)) {
        problems.warn(
          element.line,
          `<${element.name}> is ignored, since it names Java code and a file never loads code.`,
        );
      } else this.unknown(element, root, ["appender", "logger", "category", "root"]);
    }
    return draft;
  }

  private attribute({ attributes, line }: Element, name: string): Located<string> | undefined {
    const value = attributes.get(name);
    return value === undefined
      ? undefined
      : { value: this.variables.expand(value, line).trim(), line };
  }

  private required(element: Element, name: string): Located<string> | undefined {
    const found = this.attribute(element, name);
    if (!found)
      this.problems.warn(
        element.line,
        `<${element.name}> has no "${name}" attribute, and is ignored.`,
      );
    return found;
  }

  /** Warns of any other attribute, but for those of XML itself. */
  private allow(element: Element, known: readonly string[]): void {
    for (const name of element.attributes.keys()) {
      if (/^xmlns$|:/.test(name) || known.some((each) => each.toLowerCase() === name)) continue;
      const hint = this.problems.suggest(name, known);
      this.problems.warn(
        element.line,
        `<${element.name}> has no attribute ${quoted(name)}, so it is ignored.${hint}`,
      );
    }
  }

  private unknown({ name, line }: Element, parent: Element, known: readonly string[]): void {
    this.problems.warn(
      line,
      `<${name}> is unknown inside <${parent.name}>, and is ignored.${this.problems.choose(name, known)}`,
    );
  }

  private appender(element: Element): void {
    const name = this.required(element, "name")?.value;
    if (name === undefined) return;
    if (this.draft.appenders.has(name))
      this.problems.warn(
        element.line,
        `a second appender named ${quoted(name)} is ignored, as in log4j.`,
      );
    else this.draft.appenders.set(name, () => this.withFallback(name, this.part(element)));
  }

  private withFallback(name: string, appender: DraftPart): DraftPart {
    const fallback = this.fallbacks.get(name);
    if (!fallback) return appender;
    if (appender.nested.some(({ role }) => role === "errorHandler")) {
      const message = `the fallback-ref is ignored, since ${quoted(name)} has an errorHandler.`;
      this.problems.warn(fallback.line, message);
    } else {
      const part = { ...emptyPart("FallbackErrorHandler", fallback.line), refs: [fallback] };
      appender.nested.push({ role: "errorHandler", part });
    }
    return appender;
  }

  private logger(name: string, element: Element): void {
    this.allow(element, ["name", "additivity", "asynchronous", "class"]);
    const logger = loggerIn(this.draft, name);
    logger.additive = this.attribute(element, "additivity");
    logger.asynchronous = this.attribute(element, "asynchronous");
    logger.refs = [];
    for (const child of element.children) {
      const kind = child.name.toLowerCase();
      if (kind === "level" || kind === "priority") {
        this.allow(child, ["value", "class"]);
        logger.level = this.required(child, "value") ?? logger.level;
      } else if (kind === "appender-ref") this.refer(child, logger.refs);
      else if (
        kind === "param" &&
        /^(level|priority|additivity)$/i.test(child.attributes.get("name") ?? "")
      ) {
        logger[/^a/i.test(child.attributes.get("name") ?? "") ? "additive" : "level"] =
          this.required(child, "value");
      } else this.unknown(child, element, ["level", "priority", "appender-ref"]);
    }
  }

  private refer(element: Element, refs: Located<string>[]): void {
    this.allow(element, ["ref", "fallback-ref"]);
    const ref = this.required(element, "ref");
    if (ref) refs.push(ref);
  }

  /** Collects every `fallback-ref` first, since one may stand after the appender that it is for. */
  private findFallbacks(element: Element): void {
    for (const child of element.children) this.findFallbacks(child);
    const fallback = this.attribute(element, "fallback-ref");
    const ref = fallback && this.attribute(element, "ref");
    if (!fallback || !ref) return;
    const first = this.fallbacks.get(ref.value) ?? fallback;
    this.fallbacks.set(ref.value, first);
    if (first.value !== fallback.value) {
      const message = `the fallback-ref is ignored, since ${quoted(ref.value)} falls back to ${quoted(first.value)}.`;
      this.problems.warn(element.line, message);
    }
  }

  private part(element: Element): DraftPart {
    this.allow(element, ["name", "class"]);
    const part = emptyPart(this.attribute(element, "class")?.value ?? "", element.line);
    for (const child of element.children) {
      const kind = child.name.toLowerCase();
      const role = roleNamed(kind);
      if (role) part.nested.push({ role, part: this.part(child) });
      else if (kind === "param") this.param(child, part);
      else if (kind === "appender-ref") this.refer(child, part.refs);
      else if (kind === "root-ref" || kind === "logger-ref")
        part.settings.push({ name: kind, value: "", line: child.line });
      else this.unknown(child, element, ["param", ...ROLES, "appender-ref"]);
    }
    return part;
  }

  private param(element: Element, part: DraftPart): void {
    this.allow(element, ["name", "value"]);
    const name = this.required(element, "name")?.value;
    const value =
      element.attributes.get("value") ?? (element.text || this.required(element, "value")?.value);
    if (name === undefined || value === undefined) return;
    part.settings.push({
      name,
      value: this.variables.expand(unescape(name, value), element.line),
      line: element.line,
    });
  }
}

/** Reads the XML format of log4j 1.2 and log4cxx. */
export function readXml(text: string, problems: Problems, given: Given): ConfigDraft {
  const root = parseElements(text, problems);
  refuseForeignXml(root, problems);
  if (root.name.toLowerCase() !== "configuration") {
    problems.fail(
      root.line,
      `the root element is <${root.name}>, where a log4j file has <log4j:configuration>.`,
    );
  }
  return new XmlReader(problems, new Variables(problems, given)).read(root);
}
