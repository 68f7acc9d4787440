import { constantOf } from "../analyze/constants.js";
import { isKnown } from "../analyze/levels.js";
import { operandsOf, type Timed } from "../analyze/statements.js";
import { isAccess, isFunctionValue, unwrap } from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import { bound, call, type Code, js, operand } from "./code.js";
import type { Context } from "./context.js";
import type { Piece } from "./draft.js";
import { type Report, residueOf, sequence } from "./side-effects.js";
import { PREFIX } from "./scope.js";
import { Writer } from "./writer.js";

const [LEVEL, NAME, WORK, LABEL, ELAPSED, SINCE] = [
  "timedLevel",
  "name",
  "work",
  "label",
  "elapsed",
  "since",
].map((name) => PREFIX + name) as [string, string, string, string, string, string];

/** Whether `work` may do something with a checkpoint function if it is given one. */
function takesCheckpoint({ analysis }: Context, work: ts.Expression): boolean {
  const inline = unwrap(work);
  if (isFunctionValue(inline)) return inline.parameters.length > 0;
  const signatures = analysis.semantics.typeOf(work).getCallSignatures();
  return !signatures.length || signatures.some(({ parameters }) => parameters.length);
}

export function untimed(context: Context, statement: Timed, report: Report): Code {
  const { work, checkpoint } = statement;
  const before = operandsOf(statement)
    .slice(0, -1)
    .flatMap((each) => residueOf(context.effects, each, report));
  // `timed` calls its function with no `this`.
  const callee = isAccess(unwrap(work)) ? js`(0, ${work})` : operand(work);
  const run = js`${callee}(${!checkpoint && takesCheckpoint(context, work) ? "() => {}" : ""})`;
  return before.length ? sequence([...before, run]) : run;
}

export function timed(context: Context, { node, destination, level, name, work }: Timed): Code {
  const bindings: [string, Code][] = isKnown(level) ? [] : [[LEVEL, level.expression]];
  const constant = constantOf(context.analysis.semantics, name);
  if (constant === undefined) bindings.push([NAME, name]);
  if (bindings.length) bindings.push([WORK, work]);
  const number = (code: string): Piece => ({ code, kind: "number" });
  const report = (parameters: string[], ...pieces: Piece[]): Code => {
    const writer = new Writer(context, node, destination, isKnown(level) ? level : { code: LEVEL });
    const title: Piece = constant === undefined ? { code: NAME, kind: "string" } : `${constant}`;
    return js`(${parameters.join(", ")}) => { ${writer.finish(writer.line({ pieces: [title, ...pieces], fields: [] }))}; }`;
  };
  const reports = [
    report([ELAPSED], " took ", number(ELAPSED), " ms"),
    report([ELAPSED], " failed after ", number(ELAPSED), " ms"),
  ];
  if (takesCheckpoint(context, work)) {
    reports.push(
      report(
        [LABEL, ELAPSED, SINCE],
        ": ",
        { code: LABEL, kind: "string" },
        " at ",
        number(ELAPSED),
        " ms (+",
        number(SINCE),
        " ms)",
      ),
    );
  }
  return bound(
    bindings,
    call(context.scope.helper("stopwatch"), bindings.length ? WORK : work, ...reports),
  );
}

/** The checkpoint parameter of a `timed` that is off, whose calls are gone. */
export function withoutParameter(parameter: ts.ParameterDeclaration): Code {
  const bare =
    ts.isArrowFunction(parameter.parent) &&
    !parameter.parent.getChildren().some(({ kind }) => kind === ts.SyntaxKind.OpenParenToken);
  return bare ? "()" : parameter.parent.parameters.hasTrailingComma ? parameter : "";
}
