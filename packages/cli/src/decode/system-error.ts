/** Shortens "ENOENT: no such file or directory, open 'a'" to "no such file or directory". */
export const systemErrorText = (error: unknown): string =>
  (error as Error).message.replace(/^(?:Error|E[A-Z]+):? /, "").replace(/, \w+(?: '.*')?$/, "");
