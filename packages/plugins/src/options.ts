import { BuildError, type Options } from "@tacet/compiler/light";
import { closest } from "fastest-levenshtein";

type Kind = "string" | "boolean" | "number" | "list of names";

const KINDS: Record<keyof Options, Kind> = {
  level: "string",
  disable: "list of names",
  enable: "list of names",
  maxVerbosity: "number",
  sink: "string",
  console: "boolean",
  strict: "boolean",
  intern: "string",
  checksum: "boolean",
  target: "string",
  root: "string",
};

/**
 * Flags of `tacet build` that a bundler has its own settings for. They are accepted and ignored.
 */
const BUNDLERS_OWN = ["output", "sourcemap", "watch"];

function fits(value: unknown, kind: Kind): boolean {
  return kind === "list of names"
    ? [value].flat().every((each) => typeof each === "string")
    : typeof value === kind;
}

/**
 * A bundler's configuration is seldom type-checked, and a mistyped option would leave the wrong
 * lines in.
 */
export function checkPluginOptions(options: Options): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new BuildError({
      cause: "the tacet plugin takes an object of options.",
      advice: 'Write it as in tacet({ level: "warning" }).',
    });
  }
  const names = Object.keys(KINDS);
  for (const [name, value] of Object.entries(options)) {
    if (
      value === undefined ||
      BUNDLERS_OWN.includes(name) ||
      (name === "level" && typeof value === "number")
    )
      continue;
    if (!names.includes(name)) {
      throw new BuildError({
        cause: `the tacet plugin has no option ${name}. Did you mean ${closest(name, names)}?`,
        advice: `It has ${names.join(", ")}.`,
      });
    }
    const kind = KINDS[name as keyof Options];
    if (!fits(value, kind))
      throw new BuildError({
        cause: `the option ${name} of the tacet plugin must be a ${kind}, and is ${JSON.stringify(value)}.`,
      });
  }
}

/**
 * For a tool that gives the compiler one file at a time, in several processes, and never says that
 * it has ended.
 */
export function refuseInterning({ intern }: Options, tool: string): void {
  if (!intern) return;
  throw new BuildError({
    cause: `${tool} cannot write an intern table, since it never sees a whole build.`,
    advice: "Leave the option intern out here, and use it with tacet build or a bundler's plugin.",
  });
}
