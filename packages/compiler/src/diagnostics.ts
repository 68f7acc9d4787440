import { isAbsolute, relative } from "node:path";
import type { ts } from "./typescript.js";

/** A position in a user's file. The path is relative to the project; line and column start at 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** Why a build cannot go on, and the way out. */
export interface Problem {
  readonly place?: Place;
  readonly cause: string;
  readonly advice?: string;
}

/** Something that the user should know of a build that succeeded. */
export interface Note extends Problem {
  readonly place: Place;
  /**
   * `leftover`: code stays although its statement is off. `plain`: a statement was not interned.
   * `run-time`: it was not compiled. `early`: a module runs sooner in the bundle than the source
   * says. `unread`: the compiler failed on code that is no statement, and left it as it is.
   * `target`: a module cannot run on the build's engine. `cost`: a statement brings a large helper
   * to a device.
   */
  readonly kind: "leftover" | "plain" | "run-time" | "early" | "unread" | "target" | "cost";
}

/** A note as a pass gives it, before its node is turned into a place. */
export interface NodeNote extends Omit<Note, "place"> {
  readonly node: ts.Node;
}

export function formatProblem({ place, cause, advice }: Problem): string {
  return `${place ? `${place.file}:${place.line}:${place.column}: ` : ""}${cause}${advice ? `\n  ${advice}` : ""}`;
}

const MAX_SHOWN = 20;

/**
 * The one error that the compiler throws for bad input. Its message is ready to print, and its
 * stack is of no use.
 */
export class BuildError extends Error {
  override readonly name = "BuildError";
  readonly problems: readonly Problem[];

  constructor(problems: Problem | readonly Problem[]) {
    const all = "cause" in problems ? [problems] : problems;
    const more = all.length > MAX_SHOWN ? [`and ${all.length - MAX_SHOWN} more.`] : [];
    super([...all.slice(0, MAX_SHOWN).map(formatProblem), ...more].join("\n"));
    this.problems = all;
  }
}

/**
 * A fault of one statement, thrown within the compiler and turned into a `Problem` where the
 * project's root is known.
 */
export class Refusal extends Error {
  constructor(
    readonly node: ts.Node,
    readonly reason: string,
    readonly advice: string,
  ) {
    super(reason);
  }
}

/** An error of the compiler's own, with the place that it was reading. */
export function internalFailure(node: ts.Node, error: unknown): Refusal {
  const message = error instanceof Error ? error.message : String(error);
  const advice =
    "This is a fault of tacet's. Please report it with this code. Moving a part of it into a variable may get around it.";
  return new Refusal(node, `tacet failed while it was reading this: ${message}.`, advice);
}

export function refusalsAsError(root: string, refusals: readonly Refusal[]): BuildError {
  const problems = refusals
    .toSorted((a, b) => a.node.getStart() - b.node.getStart())
    .map(({ node, reason, advice }) => ({ place: placeOf(root, node), cause: reason, advice }));
  return new BuildError(problems);
}

export const slashes = (path: string): string => path.replaceAll("\\", "/");

/**
 * A file as users know it. A component's script is compiled under a name of its own, such as
 * `App.vue.script.ts`.
 */
export const projectPath = (root: string, path: string): string =>
  slashes(isAbsolute(path) ? relative(root, path) : path).replace(
    /(?<=\.(?:vue|svelte|html))\.script\d*\.\w+$/,
    "",
  );

export function placeAt(root: string, source: ts.SourceFile, position: number): Place {
  const { line, character } = source.getLineAndCharacterOfPosition(position);
  return { file: projectPath(root, source.fileName), line: line + 1, column: character + 1 };
}

export const placeOf = (root: string, node: ts.Node): Place =>
  placeAt(root, node.getSourceFile(), node.getStart());

/** A node's source on one line, for a message. */
export function excerpt(node: ts.Node, width = 60): string {
  const text = node.getText().replace(/\s+/g, " ");
  return text.length > width ? `${text.slice(0, width - 3)}...` : text;
}
