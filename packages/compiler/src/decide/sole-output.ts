// With `--checksum`, each output numbers its frames apart, which takes a table of outputs on the
// device. A program that has only one output needs only one counter.
import type { Inputs } from "./inputs.js";
import { isTopLevel, type Route } from "./routes.js";
import { holdsLinesBack } from "./stack-traits.js";

/** Every statement that can write a frame has one of these words in it, or in its import. */
const WORDS = ["endl", "check", "timed", "console"];

/** Whether every frame of the program goes straight to the output of this route. */
export function isSoleOutput({ analysis, host }: Inputs, route: Route): boolean {
  const { semantics } = analysis;
  const { output, stack } = route;
  const isWhole = host.wholeProgram && analysis.build.programs().length === 1;
  if (!isWhole || !route.applied || holdsLinesBack(stack)) return false;
  // An emit that is made in a function is a new output on each call.
  if (output.kind === "declared" && !isTopLevel(output.declaration)) return false;

  // Looking these up makes a rebuild ask again when a statement is added anywhere.
  for (const word of WORDS) analysis.occurrencesOf(word);
  const statements = semantics
    .codeFiles()
    .flatMap((source) => [...analysis.found(source).statements.values()]);
  return statements.every((statement) => {
    if (!("destination" in statement)) return true;
    analysis.consult(statement.node);
    const { destination } = statement;
    if (statement.kind === "console") return false;
    if (destination.kind === "default") return output.kind === "sink";
    const named = semantics.declarationOf(destination.expression);
    return output.kind === "declared" && named === output.declaration;
  });
}
