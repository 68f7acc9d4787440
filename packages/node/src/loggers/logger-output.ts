import type { Output } from "@tacet/core/output";
import { deliver } from "./delivery.js";
import { getLogger } from "./hierarchy.js";
import type { Logger } from "./logger.js";
import { noFields, statementOf } from "./statement.js";

const PREFIX =
  /^\[(?: TRACE | DEBUG | INFO {2}| {2}QA {3}|Warning| ERROR | FATAL | VERB([1-9]) )\] /;
const SEVERITIES: Readonly<Record<string, number>> = {
  TRA: 10,
  DEB: 20,
  VER: 20,
  INF: 30,
  QA: 30,
  War: 40,
  ERR: 50,
  FAT: 60,
};

/**
 * An output that sends the core's lines into a logger, or the logger of a name. The prefix of a built-in level is taken off,
 * since the layout shows the level.
 * @tacet pure
 */
export function LoggerOutput(target: Logger | string = ""): Output {
  const logger = typeof target === "string" ? getLogger(target) : target;
  return {
    ...logger.output,
    write(line, severity) {
      if (!logger.admits(severity)) return;
      const match = PREFIX.exec(line);
      const desc =
        match && SEVERITIES[/\w{2,3}/.exec(match[0])?.[0] as string] === severity ? match[0] : "";
      const statement = statementOf(severity, desc, desc ? Number(match?.[1] ?? 0) : 0);
      deliver(logger.scope(), statement, noFields(), [], line.slice(desc.length));
    },
  };
}
