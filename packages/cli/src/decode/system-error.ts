/** Node's message, less the code before it and the call after it. */
export const systemErrorText = (error: unknown): string =>
  (error as Error).message.replace(/^(?:Error|E[A-Z]+):? /, "").replace(/, \w+(?: '.*')?$/, "");
