// What must hold whatever the baselines say, so that `--update` cannot wave it through.

/** The order in which the article switches its levels off. */
export const IN_TURN = ["Error", "Trace", "Warning", "Info"];

/**
 * `yardstick` is the size of the empty program for the article, and of the lines written by hand
 * for the thermostat.
 */
export function brokenClaims({ name, target, bytes, levels, yardstick }) {
  const broken = [];
  if (name === "article") {
    const off = levels.at(-1).bytes;
    for (const [i, row] of levels.entries()) {
      if (i && row.bytes >= levels[i - 1].bytes)
        broken.push(
          `"${row.level}" is ${row.bytes} bytes, no smaller than "${levels[i - 1].level}".`,
        );
    }
    if (off !== yardstick)
      broken.push(`with logging off it is ${off} bytes, and the empty program is ${yardstick}.`);
  }
  if (name === "thermostat" && bytes > yardstick)
    broken.push(`it is ${bytes} bytes, and ${yardstick} when written by hand.`);
  return broken.map((claim) => `${name} for ${target}: ${claim}`);
}

/** A line that is on costs what it costs by hand, give or take its program's allowance. */
export function excessOverHand({ name, target, bytes, hand, allowance }) {
  if (bytes <= hand + allowance) return [];
  return [
    `${name} for ${target}: it is ${bytes} bytes, by hand ${hand}, and ${allowance} more are allowed.`,
  ];
}
