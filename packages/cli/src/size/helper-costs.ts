// Which helpers a bundle holds, what each takes, and which statement brought it.
import type { Note, StatementReport } from "@tacet/compiler";
import type { BuildResult } from "../build/options.js";
import { grouped } from "../terminal.js";
import { bytesByStatement } from "./attribute.js";
import { describeHelper } from "./helper-names.js";
import type { HelperCost } from "./report.js";
import { type Declaration, runtimeCodeOf } from "./runtime-code.js";

/** A device build names each helper that is larger than this. */
const LARGEST_UNANNOUNCED = 200;

type MappedBuild = Pick<BuildResult, "code" | "map" | "statements">;

interface BundledHelper {
  readonly name: string;
  readonly wayOut?: string;
  readonly statement?: StatementReport;
  bytes: number;
}

/** Takes a declaration and all that it uses out of `unclaimed`, and gives their bytes. */
function claim(unclaimed: Map<string, Declaration>, name: string): number {
  const declaration = unclaimed.get(name);
  if (!declaration) return 0;
  unclaimed.delete(name);
  return [...declaration.uses].reduce(
    (sum, used) => sum + claim(unclaimed, used),
    declaration.bytes,
  );
}

/**
 * What the program imports itself, such as an output: the declarations that no other in the bundle
 * uses.
 */
function rootsOf(unclaimed: Map<string, Declaration>): string[] {
  const present = [...unclaimed.values()].filter(({ bytes }) => bytes > 0);
  const isUsed = (name: string): boolean =>
    present.some((other) => other.name !== name && other.uses.has(name));
  const names = present.map(({ name }) => name);
  // Those that use each other in a circle come last, when nothing else has claimed them.
  return [...names.filter((name) => !isUsed(name)), ...names];
}

/**
 * Code that two helpers share is charged to the first. `without` is a build whose helpers are not
 * counted.
 */
function broughtInto(bundle: MappedBuild, root: string, without?: MappedBuild): BundledHelper[] {
  const unclaimed = runtimeCodeOf(bundle);
  for (const { name, bytes } of without ? runtimeCodeOf(without).values() : []) {
    const declaration = unclaimed.get(name);
    if (declaration) declaration.bytes = Math.max(0, declaration.bytes - bytes);
  }
  // A statement in a function that nothing calls is not in the bundle, and has brought nothing.
  const traced = bytesByStatement(bundle, root);
  const statements = bundle.statements.filter((statement) => traced.get(statement));

  const brought: BundledHelper[] = [];
  for (const statement of statements) {
    for (const helper of statement.helpers) {
      const bytes = claim(unclaimed, helper);
      const description = describeHelper(helper, statement);
      const same = brought.find(
        (each) => each.statement === statement && each.name === description.name,
      );
      if (same) same.bytes += bytes;
      else if (bytes) brought.push({ ...description, statement, bytes });
    }
  }
  for (const name of rootsOf(unclaimed)) {
    const bytes = claim(unclaimed, name);
    if (bytes) brought.push({ name, bytes });
  }
  return brought;
}

/**
 * The helpers that logging adds to a program, the largest first. Both builds need their source
 * maps.
 */
export function helperCosts(all: MappedBuild, off: MappedBuild, root: string): HelperCost[] {
  return broughtInto(all, root, off)
    .map(({ name, bytes, statement }) => ({ name, bytes, broughtBy: statement?.start }))
    .sort((a, b) => b.bytes - a.bytes);
}

/** A note for each large helper that a statement has brought. The bundle needs its source map. */
export function notesOnHelpers(bundle: MappedBuild, root: string): Note[] {
  if (bundle.statements.every(({ helpers }) => !helpers.length)) return [];
  return broughtInto(bundle, root).flatMap(({ name, bytes, statement, wayOut }): Note[] => {
    if (!statement || !wayOut || bytes <= LARGEST_UNANNOUNCED) return [];
    const cause = `this statement brings ${name} into the build, which takes ${grouped(bytes)} bytes.`;
    return [{ kind: "cost", place: statement.start, cause, advice: wayOut }];
  });
}
