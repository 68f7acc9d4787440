import { LEVELS, type LevelSetting } from "../levels.js";
import { report } from "../report.js";
import type { Serializers } from "../values/policy.js";
import type { Redact } from "../values/redaction.js";

// The parameters are `any` so that a function of the user's own type fits.
/* eslint-disable @typescript-eslint/no-explicit-any */

/** What a child may have of its own. */
export interface ChildOptions {
  /** Without one, it follows its parent. */
  level?: LevelSetting;
  /** Added to those of its parent. */
  serializers?: Serializers;
  /** Added to that of its parent. */
  redact?: Redact;
  /** What each of its messages starts with. */
  msgPrefix?: string;
  /** As in pino. What `log` and `bindings` return goes through serializers and redaction. */
  formatters?: {
    /** Gives the keys and values that `JsonLayout` writes for a level. Its children inherit it. */
    level?: (label: string, severity: number) => object;
    /** Gives the fields of each line. Its children inherit it. */
    log?: (fields: any) => object;
    /** Gives this child's bindings. */
    bindings?: (bindings: any) => object;
  };
  /** Severities by name. The child and its children get a method for each. */
  customLevels?: Readonly<Record<string, number>>;
}

/* eslint-enable @typescript-eslint/no-explicit-any */

const OPTIONS: readonly string[] = [
  "level",
  "serializers",
  "redact",
  "msgPrefix",
  "formatters",
  "customLevels",
] satisfies (keyof ChildOptions)[];
const FORMATTERS: readonly string[] = ["level", "log", "bindings"];

/** pino-http passes its own options on to `child`, along with those that are meant for it. */
const OF_PINO_HTTP = /^(?:custom[A-Z]\w+|quiet(?:Req|Res)Logger|useLevel|genReqId|logger)$/;
/** Names may come from data, so only so many are reported. */
const MAX_WARNINGS = 20;

const warned = /*#__PURE__*/ new Set<string>();

/** It does not throw as `configure` does, since a child is often made while a request is served. */
function warnOfUnknown(what: string, name: string, known: readonly string[]): void {
  if (warned.has(name) || warned.size >= MAX_WARNINGS) return;
  warned.add(name);
  report(`child() has no ${what} "${name}", so it is ignored. It has ${known.join(", ")}.`);
}

export function checkChildOptions(options: ChildOptions): void {
  for (const name in options) {
    if (OPTIONS.includes(name) || options[name as keyof ChildOptions] === undefined) continue;
    if (!("logger" in options && OF_PINO_HTTP.test(name))) warnOfUnknown("option", name, OPTIONS);
  }
  if (options.formatters) checkFormatters(options.formatters);
  if (options.customLevels) checkCustomLevels(options.customLevels);
}

function checkFormatters(formatters: object): void {
  for (const [name, formatter] of Object.entries(formatters)) {
    if (!FORMATTERS.includes(name)) warnOfUnknown("formatter", name, FORMATTERS);
    else if (formatter !== undefined && typeof formatter !== "function") {
      throw new TypeError(`tacet: formatters.${name} of a child must be a function.`);
    }
  }
}

function checkCustomLevels(levels: object): void {
  for (const [name, severity] of Object.entries(levels)) {
    if (!Number.isFinite(severity) || Object.hasOwn(LEVELS, name)) {
      throw new TypeError(
        `tacet: the custom level "${name}" needs a name of its own, and a number.`,
      );
    }
  }
}
