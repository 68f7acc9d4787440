// What users are told of each export of `tacet/internal` that generated code calls.
import type { StatementReport } from "@tacet/compiler";

interface HelperDescription {
  readonly name: string;
  /** How to do without the helper. Missing if a flag asked for it, as `--checksum` does. */
  readonly wayOut?: string;
}

const DESCRIPTIONS: readonly (HelperDescription & { readonly helpers: readonly string[] })[] = [
  {
    name: "the renderer",
    helpers: [
      "show",
      "showBy",
      "render",
      "renderOnEspruino",
      "showOnEspruino",
      "formatOf",
      "withColors",
    ],
    wayOut:
      "Give each value a type that is a primitive, plain data or an error, or make text of it, as in put(JSON.stringify(value)).",
  },
  {
    name: "the line builder",
    helpers: ["open", "LineBuilder"],
    wayOut: "Write the line as one chain, with its conditions first and constant keys.",
  },
  {
    name: "the test of a level that is chosen at run time",
    helpers: ["admitLevel"],
    wayOut: "Write one statement for each level, as in emit<Warning>().",
  },
  {
    name: "the checksum",
    helpers: ["seal", "sealOnConsole", "sealOnEspruino", "sealOnEspruinoConsole"],
  },
  {
    name: "the packing of a value of no known type",
    helpers: ["pack", "packOnEspruino"],
    wayOut: "Give each value a type that is a primitive, plain data or an error.",
  },
  {
    name: "the stopwatch",
    helpers: ["stopwatch"],
    wayOut: "Read the clock before and after the work, and put the difference.",
  },
  {
    name: "the counter",
    helpers: ["every", "after", "times"],
    wayOut: "Give it a count that is a constant.",
  },
  {
    name: "the test of verbosity",
    helpers: ["verbose", "verboseIn"],
    wayOut: "Use Debug or Trace in place of Verbose, with a RuntimeSwitch.",
  },
  {
    name: "the guard against a device that logs in turn",
    helpers: ["send", "write", "guarded"],
    wayOut: "Make the emit in a const, over a stack whose functions do not log.",
  },
  {
    name: "the guard against a value that throws",
    helpers: ["attempt", "force", "showConverted"],
    wayOut: "Put the value itself, and not a function or an object that gives it.",
  },
  {
    name: "the spelling of numbers in a base",
    helpers: ["inBase", "inBaseIfNumber"],
    wayOut: "Put value.toString(16).",
  },
  {
    name: "a part of the renderer",
    helpers: ["showError", "showMap", "showSet", "showOptional", "showWithTypedArrays"],
    wayOut: "Put the members that you need one by one.",
  },
];

/** For these helpers, a statement's report says why it needs them. */
const EXPLAINED = new Set(["the renderer", "the line builder"]);

export function describeHelper(helper: string, { reason }: StatementReport): HelperDescription {
  const found = DESCRIPTIONS.find(({ helpers }) => helpers.includes(helper));
  if (!found) return { name: helper, wayOut: "tacet size shows what else each statement costs." };
  const { name, wayOut } = found;
  return { name, wayOut: reason && EXPLAINED.has(name) ? `${reason}. ${wayOut}` : wayOut };
}
