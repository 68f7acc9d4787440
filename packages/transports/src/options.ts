import { integer } from "@tacet/node";

/** A timer given more than 2^31 - 1 fires at once. */
export const milliseconds = (place: string, value: unknown, least = 0): number =>
  integer(place, value, least, 2 ** 31 - 1);

/** One of `choices`, in any letter case. The first is the default. */
export function choice<Choice extends string>(
  place: string,
  value: unknown,
  choices: readonly [Choice, ...Choice[]],
): Choice {
  const chosen = choices.find((name) => name === String(value ?? choices[0]).toLowerCase());
  if (chosen) return chosen;
  throw new TypeError(`tacet: ${place} is "${String(value)}". Use one of ${choices.join(", ")}.`);
}
