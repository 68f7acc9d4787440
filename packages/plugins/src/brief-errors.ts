// Node, Bun and Jest print an error with its stack and its properties, which would bury the message
// of a `BuildError`. These throw a plain error that has only the message.
import { BuildError } from "@tacet/compiler/light";

export function rethrowBriefly(error: unknown): never {
  if (!(error instanceof BuildError)) throw error;
  throw Object.assign(new Error(error.message), { stack: error.message });
}

export function briefly<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    return rethrowBriefly(error);
  }
}
