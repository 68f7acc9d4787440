import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { BuildError } from "@tacet/compiler";
import { isCodeFile, writeFiles } from "@tacet/compiler/light";
import type { Progress } from "../progress.js";
import { painterFor, printProblem } from "../terminal.js";
import { baselineOf, readBaseline } from "./baseline.js";
import { failuresOf } from "./gate.js";
import { asHtml } from "./html.js";
import { asMarkdown } from "./markdown.js";
import { measure, type MeasureOptions } from "./measure.js";
import type { CheckedReport } from "./report.js";
import { asText } from "./text.js";

/** A file's name, or true for standard output. */
type ReportDestination = string | true;

export interface SizeFlags extends MeasureOptions {
  all?: boolean;
  json?: ReportDestination;
  markdown?: ReportDestination;
  html?: ReportDestination;
  max?: number;
  baseline?: string;
  update?: boolean;
}

const FORMATS = ["json", "markdown", "html"] as const;

/** How many files and statements are listed without `--all`. */
const LISTED = 20;

const asJson = (value: object): string => `${JSON.stringify(value, undefined, 2)}\n`;

function checkFlags(flags: SizeFlags): void {
  if (flags.update && !flags.baseline)
    throw new BuildError({
      cause: "--update needs a baseline to write.",
      advice: "Name it, as in --baseline size.json --update.",
    });
  const printed = FORMATS.filter((name) => flags[name] === true).map((name) => `--${name}`);
  if (printed.length > 1)
    throw new BuildError({
      cause: `${printed.join(" and ")} would share standard output.`,
      advice: "Give a file to all but one, as in --html size.html.",
    });
  const paths = [...FORMATS.map((name) => flags[name]), flags.baseline].filter(
    (path) => typeof path === "string",
  );
  const twice = paths.find(
    (path, i) => paths.findIndex((other) => resolve(other) === resolve(path)) < i,
  );
  if (twice)
    throw new BuildError({
      cause: `${twice} is named for two things.`,
      advice: "Give each a file of its own.",
    });
}

export async function runSize(entry: string, flags: SizeFlags, progress: Progress): Promise<void> {
  checkFlags(flags);
  const baseline = flags.baseline && !flags.update ? readBaseline(flags.baseline) : undefined;
  const { report, sources } = await progress.during(() => measure(entry, flags, progress));
  const judged: CheckedReport = {
    ...report,
    max: flags.max,
    baseline,
    failures: failuresOf(report, flags.max, baseline),
  };
  const limit = flags.all ? Infinity : LISTED;
  const render = {
    json: () => asJson(judged),
    markdown: () => asMarkdown(judged, limit),
    html: () => asHtml(judged),
  };

  const files = new Map(
    FORMATS.flatMap((name) =>
      typeof flags[name] === "string" ? [[flags[name], render[name]()] as const] : [],
    ),
  );
  if (flags.baseline && flags.update) files.set(flags.baseline, asJson(baselineOf(report)));
  const source = [...files.keys()].find(
    (path) => isCodeFile(path) || (existsSync(path) && sources.includes(realpathSync(path))),
  );
  if (source)
    throw new BuildError({
      cause: `${source} is no place for a report: it is, or is named like, a source file.`,
      advice: "Name another file.",
    });
  writeFiles(files);

  const { stdout } = process;
  // A reader that stops early, such as `head`, must not hide the verdict.
  stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  const printed = FORMATS.find((name) => flags[name] === true);
  stdout.write(
    printed ? render[printed]() : asText(judged, limit, stdout.columns || 120, painterFor(stdout)),
  );
  if (!judged.failures.length) return;
  const advice = baseline
    ? [`  If that is meant, record it with --baseline ${flags.baseline} --update.`]
    : [];
  printProblem(
    [...judged.failures.map((failure) => `${report.entry}: ${failure}`), ...advice].join("\n"),
    "red",
  );
  process.exitCode = 1;
}
