// Plays the lines of a file in order, to find what holds for each level of each logger.
import { parseSize } from "@tacet/node";
import type { Located } from "../draft.js";
import { type Problems, quoted } from "../problems.js";
import { SPECIFIERS, unknownSpecifiers } from "./format.js";
import { type EasyloggingLevel, LEVELS } from "./levels.js";
import type { ConfLine } from "./syntax.js";

export interface LevelSettings {
  enabled: boolean;
  toFile: boolean;
  toStandardOutput: boolean;
  format?: string;
  filename: Located<string>;
  /** 0 is no limit. */
  maxFileSize: number;
  flushThreshold: number;
}

export interface Section {
  readonly line: number;
  readonly levels: Record<EasyloggingLevel, LevelSettings>;
  precision: number;
}

const KEYS = [
  "ENABLED",
  "TO_FILE",
  "TO_STANDARD_OUTPUT",
  "FORMAT",
  "FILENAME",
  "SUBSECOND_PRECISION",
  "MILLISECONDS_WIDTH",
  "PERFORMANCE_TRACKING",
  "MAX_LOG_FILE_SIZE",
  "ROLL_OUT_SIZE",
  "LOG_FLUSH_THRESHOLD",
];

export function defaultSection(line: number, version: 8 | 9, toFile = true): Section {
  const oldPath = process.platform === "win32" ? "logs\\myeasylog.log" : "/tmp/logs/myeasylog.log";
  const path = version === 9 ? "myeasylog.log" : oldPath;
  const settings = {
    enabled: true,
    toFile,
    toStandardOutput: true,
    filename: { value: path, line },
    maxFileSize: 0,
    flushThreshold: 0,
  };
  return {
    line,
    precision: 3,
    levels: Object.fromEntries(
      LEVELS.map((level) => [level, { ...settings }]),
    ) as Section["levels"],
  };
}

function levelsNamed({ name, line }: ConfLine, problems: Problems): readonly EasyloggingLevel[] {
  const wanted = name.toLowerCase();
  if (wanted === "global" || wanted === "all") return LEVELS;
  const levels = LEVELS.filter((level) => level === wanted);
  if (levels.length === 0) {
    const hint = problems.choose(name, ["GLOBAL", ...LEVELS.map((level) => level.toUpperCase())]);
    problems.warn(
      line,
      `the level ${quoted(name)} is unknown, so its settings are ignored.${hint}`,
    );
  }
  return levels;
}

/**
 * What one setting changes for the levels of the `* LEVEL:` line before it. The sub-second width is
 * written to `section`, since it holds for the whole logger.
 */
function change(
  name: string,
  value: string,
  line: number,
  section: Section,
  problems: Problems,
): Partial<LevelSettings> {
  const key = name.toUpperCase();
  const bad = (wanted: string, instead: string): void =>
    problems.warn(line, `${key} is ${quoted(value)}, which is not ${wanted}, so ${instead}.`);
  const flag = (): boolean => {
    if (!/^(true|false|[01])$/i.test(value.trim()))
      bad("true, false, 1 or 0", "it counts as false");
    return /^(true|1)$/i.test(value.trim());
  };
  const count = (parsed = /^\s*\d{1,15}\s*$/.test(value) ? Number(value) : undefined): number => {
    if (parsed === undefined) bad("a whole number", "it counts as 0");
    return parsed ?? 0;
  };
  if (value === "" && (key === "FORMAT" || key === "FILENAME")) {
    problems.warn(line, `${key} is empty, and is ignored.`);
    return {};
  }
  switch (key) {
    case "ENABLED":
      return { enabled: flag() };
    case "TO_FILE":
      return { toFile: flag() };
    case "TO_STANDARD_OUTPUT":
      return { toStandardOutput: flag() };
    case "FILENAME":
      return { filename: { value, line } };
    case "MAX_LOG_FILE_SIZE":
    case "ROLL_OUT_SIZE":
      return { maxFileSize: count(parseSize(value)) };
    case "LOG_FLUSH_THRESHOLD":
      return { flushThreshold: count() };
    case "FORMAT":
      for (const word of unknownSpecifiers(value)) {
        const hint = problems.suggest(
          word,
          SPECIFIERS.map((each) => `%${each}`),
          0.5,
        );
        problems.warn(
          line,
          `the specifier ${quoted(word)} is unknown, and is printed as it stands.${hint || " A program can add it with registerFormatSpecifier."}`,
        );
      }
      return { format: value };
    case "SUBSECOND_PRECISION":
    case "MILLISECONDS_WIDTH":
    case "MILLISECONDS_LENGTH":
      if (/^\s*[1-6]\s*$/.test(value)) section.precision = Number(value);
      else bad("from 1 to 6", "it is ignored");
      return {};
    case "PERFORMANCE_TRACKING":
      if (!flag()) {
        problems.differ(
          line,
          `${key} is off, but timed() lines are still written, since they follow their own level. Give them a level that is off, or remove the key.`,
        );
      }
      return {};
    default:
      problems.warn(
        line,
        `the key ${quoted(name)} is unknown, and is ignored.${problems.choose(name, KEYS)}`,
      );
      return {};
  }
}

/** By the name of their logger. What comes before any `-- logger` line is under the root's name. */
export function readSections(
  confLines: readonly ConfLine[],
  version: 8 | 9,
  problems: Problems,
): Map<string, Section> {
  const sections = new Map<string, Section>();
  const open = (name: string, line: number): Section => {
    const section = sections.get(name) ?? defaultSection(line, version);
    sections.set(name, section);
    return section;
  };
  let logger = "";
  let levels: readonly EasyloggingLevel[] | undefined;
  let settings = 0;
  for (const confLine of confLines) {
    const { name, line } = confLine;
    if (confLine.kind === "setting") {
      if (!levels) {
        problems.warn(
          line,
          `${name} is ignored, since no line such as "* GLOBAL:" comes before it.`,
        );
      } else if (levels.length > 0) {
        const section = open(logger, line);
        const changed = change(name, confLine.value, line, section, problems);
        for (const level of levels) Object.assign(section.levels[level], changed);
        settings++;
      }
    } else if (confLine.kind === "level") levels = levelsNamed(confLine, problems);
    else {
      [logger, levels] = [name, undefined];
      open(name, line);
      problems.count(sections.size, line, "loggers");
    }
  }
  if (settings === 0) {
    const [first] = problems.warnings;
    problems.fail(
      first?.line ?? confLines[0]?.line,
      `holds no setting that can take effect${first ? `: ${first.message}` : "."}`,
    );
  }
  return sections;
}
