/** Node gives an empty message when every address of a host has failed. */
export function failureText(error: unknown): string {
  if (error instanceof AggregateError && error.errors.length) return failureText(error.errors[0]);
  return (error instanceof Error ? error.message : String(error)).trim().split("\n")[0]!;
}
