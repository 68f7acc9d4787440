import { parseAddress } from "@tacet/transports";
import type { AdaptContext, OptionValues } from "./class-info.js";

/** A syslog tag at the start of a pattern, such as `app: ` or `app[12] `. */
const TAG = /^([A-Za-z][\w./-]*)(?:\[[^\]]*\])?(?:: ?| )/;
/** A tag with a conversion in it, such as `%c: `. */
const VARYING_TAG = /^[^\s:]*%[^\s:]+:/;

/**
 * log4j sends no tag of its own, so a daemon takes the first word of the pattern for the program.
 */
function takeTagFromPattern(
  options: OptionValues,
  warn: (message: string) => void,
  { layout }: AdaptContext,
): void {
  if (layout?.type !== "PatternLayout" || options.appName !== undefined) return;
  const pattern = String(layout.pattern);
  const tag = TAG.exec(pattern);
  if (tag) {
    options.appName = tag[1];
    layout.pattern = pattern.slice(tag[0].length) || "%m";
  } else if (VARYING_TAG.test(pattern.replace(/\{[^}]*\}/g, ""))) {
    warn(
      "the daemon sees the program's file name as the tag, and not the start of the pattern as with log4j. Give the tag as Tag.",
    );
  }
}

export function adaptSyslog(
  options: OptionValues,
  warn: (message: string) => void,
  context: AdaptContext,
): void {
  if (typeof options.host === "string") {
    const { host, port } = parseAddress(options.host);
    Object.assign(options, { host }, port !== undefined && { port });
  }
  // log4j's header is that of RFC 3164.
  if (options.header) options.format ??= "rfc3164";
  delete options.header;
  if (context.log4j) takeTagFromPattern(options, warn, context);
}
