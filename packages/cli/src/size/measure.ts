import { gzipSync } from "node:zlib";
import { type Options, projectPath, type StatementReport } from "@tacet/compiler";
import { Severity } from "@tacet/core";
import { Builder, type BuildResult } from "../build/builder.js";
import { listOf } from "../list-flags.js";
import type { Progress } from "../progress.js";
import { bytesByStatement } from "./attribute.js";
import { helperCosts } from "./helper-costs.js";
import {
  type BundleSize,
  type FileCost,
  FORMAT,
  placeText,
  type Report,
  type StatementCost,
  VERSION,
} from "./report.js";

export interface MeasureOptions extends Options {
  disableInTurn?: string;
}

interface LevelBuild {
  readonly level: string;
  readonly options: Options;
  /** Set if it leaves out no more statements than the build before it, and so need not be made. */
  readonly same?: boolean;
}

const sizeOf = ({ bytes }: BuildResult): BundleSize => ({
  bytes: bytes.length,
  gzip: gzipSync(bytes, { level: 9 }).length,
});

/**
 * A continuation or a checkpoint is part of a statement that is counted already, and a switch
 * writes nothing.
 */
const isCounted = ({ kind }: StatementReport): boolean =>
  kind !== "continuation" && kind !== "checkpoint" && kind !== "switch" && kind !== "guard";

const keyOf = ({ start, end }: StatementReport): string =>
  `${placeText(start)} ${end.line}:${end.column}`;

function thresholds(statements: readonly StatementReport[]): LevelBuild[] {
  const named = Object.entries(Severity).filter(
    ([, severity]) => severity > Severity.trace && severity < Severity.off,
  );
  const atRunTime = statements.some(({ severity }) => severity === undefined);
  return named.map(([level, lowest], i) => {
    const above = named[i - 1]?.[1] ?? -Infinity;
    const drops = statements.some(({ severity = 0 }) => severity >= above && severity < lowest);
    // The first threshold is always built. Once any level is off, the compiler may treat code
    // differently than with all on, even if no statement has that level.
    return { level, options: { level }, same: i > 0 && !atRunTime && !drops };
  });
}

function inTurn(list: string, disabled: Options["disable"]): LevelBuild[] {
  const names = listOf(list);
  return names.map((_, i) => ({
    level: `without ${names.slice(0, i + 1).join(", ")}`,
    options: { disable: [disabled ?? [], names.slice(0, i + 1)].flat() },
  }));
}

function costsOf(
  all: BuildResult,
  off: BuildResult,
  asked: BuildResult,
  root: string,
): StatementCost[] {
  const on = bytesByStatement(all, root);
  // Bytes that remain with the statement off, such as an argument's side effects or the work in a
  // `timed`, belong to the program and are not counted.
  const stays = new Map(
    [...bytesByStatement(off, root)].map(([statement, bytes]) => [keyOf(statement), bytes]),
  );
  const isOff = new Set(asked.statements.filter((each) => each.off).map(keyOf));
  const costs = all.statements.map((statement) => {
    const bytes = Math.max(0, (on.get(statement) ?? 0) - (stays.get(keyOf(statement)) ?? 0));
    return {
      ...statement.start,
      level: statement.level,
      bytes,
      off: isOff.has(keyOf(statement)),
      text: statement.text,
    };
  });
  return costs.sort((a, b) => b.bytes - a.bytes);
}

function byFile(
  costs: readonly StatementCost[],
  statements: readonly StatementReport[],
): FileCost[] {
  const files = new Map(costs.map(({ file }) => [file, { file, statements: 0, bytes: 0 }]));
  for (const { file, bytes } of costs) (files.get(file) as { bytes: number }).bytes += bytes;
  for (const { start } of statements.filter(isCounted))
    (files.get(start.file) as { statements: number }).statements++;
  return [...files.values()].sort((a, b) => b.bytes - a.bytes);
}

/**
 * Builds a program as the options say and at each level, all in memory. Gives the files of the
 * program too.
 */
export async function measure(
  entry: string,
  options: MeasureOptions,
  progress: Progress,
): Promise<{ report: Report; sources: readonly string[] }> {
  let [done, total] = [0, 8];
  let root = "";
  const build = (label: string, own: Options, sourcemap = false): Promise<BuildResult> => {
    const builder = new Builder(entry, {
      ...options,
      level: "all",
      strict: false,
      ...own,
      sourcemap,
    });
    root = builder.compiler.root;
    const step = done++;
    return builder.build((phase) => progress.show(`${label}: ${phase}`, step, total));
  };
  const isPlain = options.level === undefined && !process.env.TACET_LEVEL;
  const asked = await build("as asked", { level: options.level, strict: options.strict }, isPlain);
  const all = isPlain ? asked : await build("all", {}, true);
  const levelBuilds = options.disableInTurn
    ? inTurn(options.disableInTurn, options.disable)
    : thresholds(all.statements);
  total = done + levelBuilds.filter(({ same }) => !same).length + 1;

  const summary = (built: BuildResult): BundleSize & { statements: number } => ({
    ...sizeOf(built),
    statements: built.statements.filter((each) => isCounted(each) && !each.off).length,
  });
  const rows = [{ level: "all", ...summary(all) }];
  for (const { level, options: own, same } of levelBuilds)
    rows.push({
      ...(same ? (rows.at(-1) as (typeof rows)[0]) : summary(await build(level, own))),
      level,
    });
  const off = await build("off", { level: "off", enable: undefined }, true);
  rows.push({ level: "off", ...summary(off) });

  const floor = sizeOf(off).bytes;
  const statements = costsOf(all, off, asked, root);
  const report: Report = {
    format: FORMAT,
    version: VERSION,
    entry: projectPath(root, entry).replace(/^\.\//, ""),
    target: options.target ?? "node",
    ...sizeOf(asked),
    levels: rows.map((row) => ({ ...row, logging: row.bytes - floor })),
    files: byFile(statements, all.statements),
    statements,
    shared: statements.reduce((rest, { bytes }) => rest - bytes, sizeOf(all).bytes - floor),
    helpers: helperCosts(all, off, root),
    leftovers: off.notes
      .filter(({ kind }) => kind === "leftover")
      .map(({ place, cause, advice }) => ({ ...place, cause, advice })),
  };
  return { report, sources: all.files };
}
