import { type Output, QA, type Severity, Verbose, type Verbosity } from "@tacet/core";
import { LEVELS } from "../levels.js";
import type { StatementInfo } from "../record.js";
import { isError } from "../values/kinds.js";
import { deliverFields } from "./delivery.js";
import { STATE } from "./entry-points.js";
import { FieldList } from "./field-list.js";
import { getLogger } from "./hierarchy.js";
import type { Logger } from "./logger.js";
import { statementOf } from "./statement.js";

/** The statement of the built-in level whose prefix a line has, and the length of that prefix. */
function levelOfLine(line: string, severity: Severity): [StatementInfo, number] {
  const verbosity = Number(/^\[ VERB([1-9]) \] /.exec(line)?.[1] ?? 0);
  const levels = verbosity ? [Verbose(verbosity as Verbosity)] : [...Object.values(LEVELS), QA];
  const level = levels.find((each) => each.level() === severity && line.startsWith(each.desc()));
  if (!level) return [statementOf(severity, ""), 0];
  return [statementOf(severity, level.desc(), verbosity), level.desc().length];
}

/**
 * An output that sends the core's lines into a logger, or the logger of a name. The prefix of a
 * built-in level is taken off, since the layout shows the level.
 * @tacet pure
 */
export function LoggerOutput(target: Logger | string = ""): Output {
  const logger = typeof target === "string" ? getLogger(target) : target;
  const state = logger[STATE];
  // A line asks `enabled` first, then has its objects formatted, and is written last. A mixin may
  // write lines that it held back in between, and those are of other severities.
  let building: { readonly severity: Severity; error?: Error } | undefined;
  return {
    enabled(severity) {
      building = { severity };
      return state.admits(severity);
    },
    format(value) {
      if (building && isError(value)) building.error = value;
      return logger.output.format(value);
    },
    write(line, severity) {
      const fields = new FieldList();
      if (building?.severity === severity) {
        if (building.error) fields.offerError(building.error);
        building = undefined;
      }
      if (!state.admits(severity)) return;
      const [statement, prefixLength] = levelOfLine(line, severity);
      deliverFields(state, statement, line.slice(prefixLength), fields);
    },
  };
}
