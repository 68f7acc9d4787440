import type { Severity } from "@tacet/core";
import type { Site } from "@tacet/core/shared";
import { remember } from "../bounded-cache.js";
import { levelName } from "../levels.js";
import { StatementInfo } from "../record.js";

function newStatement(
  severity: Severity,
  desc: string,
  verbosity: number,
  site?: Site,
): StatementInfo {
  const location = site?.file ? { file: site.file, line: site.line, func: site.func } : undefined;
  const statement = new StatementInfo(severity, levelName(severity, desc), verbosity, location);
  // Without a site, it stands for every statement of its level, and those have many messages.
  if (site) statement.onlyMessage = "";
  return statement;
}

function prepare(site: Site): StatementInfo {
  const statement = newStatement(site.severity, site.desc, site.verbosity ?? 0, site);
  statement.keys = site.keys ?? statement.keys;
  statement.repeatsKey = new Set(statement.keys).size < statement.keys.length;
  return (site.cache = statement);
}

export function statementAt(site: Site): StatementInfo {
  return (site.cache as StatementInfo | undefined) ?? prepare(site);
}

const withoutSite = /*#__PURE__*/ new Map<string, StatementInfo>();

/** The statement of a level that is known only at run time, at a site or at none. */
export function statementOf(
  severity: Severity,
  desc: string,
  verbosity = 0,
  site?: Site,
): StatementInfo {
  const known = site ? ((site.cache ??= new Map()) as Map<string, StatementInfo>) : withoutSite;
  const statement = known.get(desc);
  if (statement?.severity === severity) return statement;
  return remember(known, desc, newStatement(severity, desc, verbosity, site));
}

const bySeverity: (StatementInfo | undefined)[] = [];

/** The statement of an uncompiled call of one of pino's methods. */
export function methodStatement(severity: Severity): StatementInfo {
  return (bySeverity[severity] ??= newStatement(severity, "", 0));
}

let erased: StatementInfo | undefined;

/** The statement of `log.emit<Level>()` in code that was not compiled. It is shown as info. */
export function erasedStatement(): StatementInfo {
  return (erased ??= Object.assign(newStatement(30, "", 0), { levelErased: true }));
}
