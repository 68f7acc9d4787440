import { attempt } from "@tacet/core/shared";
import { type Bag, read } from "./kinds.js";

/**
 * What the walker offers for writing an error. Each applies the policy to the member that it reads.
 */
export interface MemberWalk {
  /** Writes `value`, found under `name`, as a member that is called `key`. */
  member(name: string, value: unknown, key?: string): boolean;
  /** The text of `value`, found under `name`, unless it is left out. */
  memberText(name: string, value: unknown, bare?: boolean): string | undefined;
  isSecret(name: string): boolean;
  /** Writes the members of an object but for some. */
  members(owner: object, skips: (key: string) => boolean): void;
  /** Writes a member that the policy has already been applied to. */
  finished(key: string, text: string): void;
}

function isFixedKey(key: string): boolean {
  return (
    key === "name" || key === "type" || key === "message" || key === "stack" || key === "cause"
  );
}

function partText(walk: MemberWalk, name: string, given: unknown): string {
  const value = given ?? "";
  if (typeof value === "string" && !walk.isSecret(name)) return value;
  return walk.memberText(name, value) ?? "";
}

/** The parts that every error may have. Reading them by name is much quicker than by `read`. */
function partsOf(error: Error): Record<"name" | "message" | "stack" | "errors", unknown> {
  try {
    const { name, message, stack, errors } = error as AggregateError;
    return { name, message, stack, errors };
  } catch {
    const [name, message, stack, errors] = ["name", "message", "stack", "errors"].map((key) =>
      read(error, key),
    );
    return { name, message, stack, errors };
  }
}

/**
 * HTTP clients hang whole sockets on their errors, and give them a `toJSON` that leaves those out.
 */
function propertiesOf(error: Error): object {
  const { toJSON } = error as { toJSON?: () => unknown };
  const json = typeof toJSON === "function" ? attempt(() => toJSON.call(error)) : undefined;
  return typeof json === "object" && json ? json : error;
}

/** Writes the members of an error, under pino's keys. */
export function writeErrorMembers(walk: MemberWalk, error: Error): void {
  const parts = partsOf(error);
  const name = partText(walk, "name", parts.name) || "Error";
  // A subclass that does not set its name still has that of its class.
  const className: unknown = name === "Error" && error.constructor?.name;
  walk.finished("type", (typeof className === "string" && className) || name);
  const message = partText(walk, "message", parts.message);
  walk.finished("message", message);
  // The stack repeats the message, so one is as secret as the other.
  walk.finished("stack", walk.isSecret("message") ? message : partText(walk, "stack", parts.stack));

  const { errors } = parts;
  const isAggregate = Array.isArray(errors) && !Object.keys(error).includes("errors");
  const hasType = "type" in error && Object.hasOwn(error, "type");
  walk.members(
    propertiesOf(error),
    (key) =>
      isFixedKey(key) || (hasType && key === "_type") || (isAggregate && key === "aggregateErrors"),
  );
  if (hasType) walk.member("type", read(error, "type"), "_type");
  if (isAggregate) walk.member("errors", errors, "aggregateErrors");
  if ("cause" in error) walk.member("cause", read(error, "cause"));
}

/** An error in a message, as the core's `render` has it: `TypeError: bad port (cause: ...)`. */
export function errorHeadline(walk: MemberWalk, error: Bag): string {
  let text = walk.memberText("name", error.name || error.type || "Error") ?? "Error";
  const message = read(error, "message");
  const shownMessage = message === "" ? undefined : walk.memberText("message", message);
  if (shownMessage !== undefined) text += ": " + shownMessage;
  const errors = read(error, "errors");
  const shownErrors = Array.isArray(errors) ? walk.memberText("errors", errors, false) : undefined;
  if (shownErrors !== undefined) text += " " + shownErrors;
  const cause = "cause" in error ? walk.memberText("cause", read(error, "cause")) : undefined;
  return cause === undefined ? text : `${text} (cause: ${cause})`;
}
