// A logger or an emit that is handed to code which the compiler cannot follow takes the build's
// level along, so that a level which is off is never written.
import { type HandedOn, handedOnAt } from "../analyze/handed-on.js";
import { builtInLevel } from "../analyze/levels.js";
import { accessedName } from "../analyze/syntax.js";
import { isMethodName, METHOD_LEVELS } from "../analyze/tags.js";
import { excerpt, type NodeNote } from "../diagnostics.js";
import type { KnownLevel } from "../policy.js";
import type { ts } from "../typescript.js";
import type { Held } from "./decisions.js";
import type { Inputs } from "./inputs.js";
import { type BuildLevels, namedLevels } from "./levels.js";

/** Which file will do the logging is not known, so only what is off in all of them is held back. */
function levelsEverywhere(inputs: Inputs): BuildLevels {
  const { policy } = inputs.analysis;
  return {
    lowest: policy.lowestAnywhere(),
    named: namedLevels(inputs).map((level) => [level.desc, policy.keepsSomewhere(level)]),
  };
}

/** The levels of the methods that may be called through what is handed on. */
function levelsReached({ member }: HandedOn): KnownLevel[] {
  const name = (member && accessedName(member)) ?? "";
  const names = isMethodName(name) ? [METHOD_LEVELS[name]] : Object.values(METHOD_LEVELS);
  return names.map(builtInLevel);
}

function notesOn({ analysis, path }: Inputs, node: ts.Node, handedOn: HandedOn): NodeNote[] {
  const { policy } = analysis;
  const { isLogger, member, losesType } = handedOn;
  const off = levelsReached(handedOn).filter((level) => !policy.keeps(level, path));
  if (!losesType || (isLogger && !off.length)) return [];

  const what = member
    ? `${excerpt(member)} is not called by its name`
    : `${excerpt(node)} is passed on as something else`;
  const outcome = off.some((level) => policy.keepsSomewhere(level))
    ? "A level that is on in some other file is written through it."
    : "They write nothing at a level that is off.";
  const cause = `${what}, so the calls through it and their text stay. ${outcome}`;
  const advice = isLogger
    ? "To have them removed, give it the type Logger and call its methods by name."
    : "Give it the type Emit, so that its statements can be found.";
  return [{ kind: "leftover", node, cause, advice }];
}

export function decideHold(inputs: Inputs, node: ts.Expression): Held | undefined {
  const handedOn = handedOnAt(inputs.analysis, node);
  if (!handedOn) return undefined;
  // A logger always takes the level along, since the object or function that gets it may lose its
  // type later. An emit does so only where its type is lost, since on a device that costs bytes.
  const { isLogger, losesType } = handedOn;
  if (!isLogger && !losesType) return undefined;
  const notes = notesOn(inputs, node, handedOn);
  return { kind: "held", node, isLogger, levels: levelsEverywhere(inputs), notes };
}
