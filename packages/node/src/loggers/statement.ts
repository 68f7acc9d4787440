import type { Severity } from "@tacet/core";
import type { Site } from "@tacet/core/shared";
import { levelName } from "../levels.js";
import type { Statement } from "../record.js";

/** Levels that are chosen at run time may come from data, so only so many are remembered. */
const MAX_LEVELS = 256;

/** A statement with what the compiler knows of its fields. */
export interface CompiledStatement extends Statement {
  readonly keys: readonly string[];
  /** Whether one of the keys is there twice. */
  readonly repeatsKey: boolean;
}

function newStatement(
  severity: Severity,
  desc: string,
  verbosity: number,
  site: Partial<Site> | undefined,
  levelErased = false,
): CompiledStatement {
  const keys = site?.keys ?? [];
  return {
    severity,
    level: levelName(severity, desc),
    verbosity,
    location: site?.file
      ? { file: site.file, line: site.line ?? 0, func: site.func ?? "" }
      : undefined,
    levelErased,
    // Uncompiled statements of one level are not told apart.
    onlyMessage: site ? "" : undefined,
    encodedEnd: undefined,
    keys,
    repeatsKey: new Set(keys).size < keys.length,
  };
}

export function statementAt(site: Site): CompiledStatement {
  site.cache ??= newStatement(site.severity, site.desc, site.verbosity ?? 0, site);
  return site.cache as CompiledStatement;
}

const withoutSite = /*#__PURE__*/ new Map<string, Statement>();

/** The statement of a level that is known only at run time, at a site or at none. */
export function statementOf(
  severity: Severity,
  desc: string,
  verbosity = 0,
  site?: Site,
): Statement {
  const known = site ? ((site.cache ??= new Map()) as Map<string, Statement>) : withoutSite;
  let statement = known.get(desc);
  if (statement?.severity !== severity) {
    if (known.size >= MAX_LEVELS) known.clear();
    const place = site && { file: site.file, line: site.line, func: site.func };
    known.set(desc, (statement = newStatement(severity, desc, verbosity, place)));
  }
  return statement;
}

const bySeverity: (Statement | undefined)[] = [];

/** The statement of an uncompiled call of one of pino's methods. */
export function methodStatement(severity: Severity): Statement {
  return (bySeverity[severity] ??= newStatement(severity, "", 0, undefined));
}

let erased: Statement | undefined;

/** The statement of `log.emit<Level>()` in code that was not compiled. It is shown as info. */
export function erasedStatement(): Statement {
  return (erased ??= newStatement(30, "", 0, undefined, true));
}
