/** The option wins, then the environment, then the terminal. */
export function wantsColor(option: boolean | undefined, isTerminal: () => boolean): boolean {
  if (option !== undefined) return option;
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  // Node too lets FORCE_COLOR win over NO_COLOR.
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return !NO_COLOR && TERM !== "dumb" && isTerminal();
}
