// What a small engine cannot run, and the way out. Both are phrases for an error message.

export type Limitation = readonly [what: string, advice: string] | undefined;

export const NEEDS_MODERN_ENGINE = {
  bigInt: ["a BigInt", "Use a number."],
  importMeta: ["import.meta", "The bundle is a plain script, with no URL."],
  topLevelAwait: ["await outside a function", "Move it into an async function."],
} satisfies Record<string, Limitation>;

export const LABEL: Limitation = [
  "a label",
  "Use a flag, or move the loop into a function and return from it.",
];

export const ASYNC_ITERATION: Limitation = [
  "asynchronous iteration",
  "It needs Symbol. Await each value in a plain loop.",
];
