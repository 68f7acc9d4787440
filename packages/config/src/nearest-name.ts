import { distance } from "fastest-levenshtein";

/**
 * The known name that is closest to `name`, if it is close enough: one starts the other, or the
 * edits between them are at most `reach` of the longer one's length.
 */
export function nearestName(
  name: string,
  known: Iterable<string>,
  reach = 0.3,
): string | undefined {
  const wanted = name.slice(0, 120).toLowerCase();
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of known) {
    const edits = distance(wanted, candidate.slice(0, 120).toLowerCase());
    const [longer, shorter] = [
      Math.max(wanted.length, candidate.length),
      Math.min(wanted.length, candidate.length),
    ];
    const prefix =
      shorter > 2 &&
      edits < shorter &&
      candidate.slice(0, shorter).toLowerCase() === wanted.slice(0, shorter);
    if (edits < least && (prefix || edits <= longer * reach)) [best, least] = [candidate, edits];
  }
  return best;
}
