// A program of the size gate also describes two variants of itself, in the comments at the ends of
// its lines: one that logs by hand, and one that does not log.

const LOGS = /^.*\/\/ log\n/gm;

/**
 * The program with CODE in place of each line that ends in `// by hand: CODE`, and no line that
 * ends in `// log`.
 */
export const byHand = (source) => source.replace(LOGS, "").replace(/^.*\/\/ by hand: /gm, "");

/** The program with neither kind of line. */
export const withoutLogging = (source) =>
  source.replace(LOGS, "").replace(/^.*\/\/ by hand: .*\n/gm, "");
