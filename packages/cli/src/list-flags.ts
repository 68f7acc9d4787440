// Flags that take a list, which may be given with commas, by repeating the flag, or both.

/** Commander's parser for a flag that may be repeated. */
export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** The names in an option such as `a,b`, which may be given several times. */
export const listOf = (option: string | readonly string[] = []): string[] =>
  [option]
    .flat()
    .flatMap((each) => each.split(","))
    .map((name) => name.trim())
    .filter(Boolean);
