// Easylogging++ has settings for each level, where tacet has appenders. This makes one appender for
// each file and for standard output, with a filter for the levels that go there.
import {
  type ConfigDraft,
  type DraftPart,
  emptyPart,
  type Json,
  type Located,
  type LoggerDraft,
} from "../draft.js";
import type { Problems } from "../problems.js";
import { type EasyloggingLevel, LEVELS } from "./levels.js";
import { defaultSection, readSections, type Section } from "./sections.js";
import { parseConfLines, versionOf } from "./syntax.js";

/** The threshold that lets a level's lines through. */
const THRESHOLDS = {
  trace: "all",
  debug: "debug",
  verbose: "debug",
  info: "info",
  qa: "info",
  warning: "warn",
  error: "error",
  fatal: "fatal",
};

function part(type: string, line: number, options: Record<string, Json | undefined>): DraftPart {
  const settings = Object.entries(options).flatMap(([name, value]) =>
    value === undefined ? [] : [{ name, value, line }],
  );
  return { ...emptyPart(type, line), settings };
}

function layout(section: Section, levels: readonly EasyloggingLevel[], version: 8 | 9): DraftPart {
  const all = levels.map((level) => section.levels[level].format);
  const uses = (format: string | undefined): number => all.filter((each) => each === format).length;
  const format = all.includes(undefined)
    ? undefined
    : all.reduce((best, each) => (uses(each) > uses(best) ? each : best));
  const own = levels.flatMap((level, index) =>
    all[index] === format ? [] : [[level, all[index]]],
  );
  return part("EasyloggingLayout", section.line, {
    format,
    formats: own.length > 0 ? Object.fromEntries(own) : undefined,
    subsecondPrecision: section.precision === 3 ? undefined : section.precision,
    version: version === 9 ? undefined : version,
  });
}

interface FileOrConsole {
  /** Missing for standard output. */
  readonly file?: Located<string>;
  readonly levels: readonly EasyloggingLevel[];
}

function destinations(
  { levels: settings }: Section,
  enabled: readonly EasyloggingLevel[],
): FileOrConsole[] {
  const filed = enabled.filter((level) => settings[level].toFile);
  const files = new Map(
    filed.map((level) => [settings[level].filename.value, settings[level].filename]),
  );
  return [
    { levels: enabled.filter((level) => settings[level].toStandardOutput) },
    ...[...files.values()].map((file) => ({
      file,
      levels: filed.filter((level) => settings[level].filename.value === file.value),
    })),
  ].filter(({ levels }) => levels.length > 0);
}

function fileAppender(
  file: Located<string>,
  section: Section,
  levels: readonly EasyloggingLevel[],
  shared: boolean,
): DraftPart {
  const settings = levels.map((level) => section.levels[level]);
  const maxFileSize = Math.min(...settings.map((each) => each.maxFileSize || Infinity));
  // Loggers that share a file would get their lines out of order if each held some back.
  const flushThreshold = shared ? 0 : Math.min(...settings.map((each) => each.flushThreshold));
  return part("EasyloggingFileAppender", file.line, {
    path: file.value,
    maxFileSize: maxFileSize === Infinity ? undefined : maxFileSize,
    flushThreshold: flushThreshold > 1 ? flushThreshold : undefined,
  });
}

/**
 * The root gets the appenders of two sections, `default` and the unnamed one. This says which
 * loggers' lines each section's appenders let through.
 */
function loggersOf(section: string): "default" | "others" | undefined {
  if (section === "default") return "default";
  return section === "" ? "others" : undefined;
}

/**
 * A line that names no logger is the root's here, and the logger `default`'s in the library. The
 * root also serves the loggers that the file does not name, so it gets the appenders of both.
 */
function joinRootToDefault({ loggers }: ConfigDraft): void {
  const [root, named] = [loggers.get(""), loggers.get("default")];
  if (!root || !named) return;
  const order = [...Object.values(THRESHOLDS), "off"];
  const rank = ({ level }: LoggerDraft): number => order.indexOf(String(level?.value));
  if (rank(named) < rank(root)) root.level = named.level;
  root.refs = [...named.refs, ...root.refs];
}

/** Reads the format of Easylogging++ 8 and 9. */
export function readEasylogging(text: string, problems: Problems): ConfigDraft {
  const version = versionOf(text);
  const sections = readSections(parseConfLines(text, version, problems), version, problems);
  // The loggers that the file does not name print as the library's do by default, but no file is
  // made for them.
  if (!sections.has("")) sections.set("", defaultSection(1, version, false));

  const plans = [...sections].map(([name, section]) => {
    const enabled = LEVELS.filter((level) => section.levels[level].enabled);
    return { name, section, enabled, targets: destinations(section, enabled) };
  });
  const writers = new Map<string | undefined, number>();
  for (const { file } of plans.flatMap((plan) => plan.targets))
    writers.set(file?.value, (writers.get(file?.value) ?? 0) + 1);

  const draft: ConfigDraft = { loggers: new Map(), appenders: new Map() };
  for (const { name, section, enabled, targets } of plans) {
    const { line } = section;
    let files = 0;
    const refs = targets.map(({ file, levels }) => {
      const appender = file
        ? fileAppender(file, section, levels, writers.get(file.value) !== 1)
        : part("ConsoleAppender", line, {});
      appender.nested.push({ role: "layout", part: layout(section, levels, version) });
      const loggers = sections.has("default") ? loggersOf(name) : undefined;
      if (levels.length < LEVELS.length || loggers) {
        appender.nested.push({
          role: "filter",
          part: part("EasyloggingLevelFilter", line, { levels: [...levels], loggers }),
        });
      }
      if (file) files++;
      const fileLabel = files > 1 ? `file${files}` : "file";
      const value = (name && `${name}/`) + (file ? fileLabel : "stdout");
      draft.appenders.set(value, () => appender);
      return { value, line };
    });
    const level = { value: enabled[0] ? THRESHOLDS[enabled[0]] : "off", line };
    draft.loggers.set(name, { level, refs, additive: name ? { value: false, line } : undefined });
  }
  joinRootToDefault(draft);
  return draft;
}
