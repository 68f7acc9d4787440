import { ALIASING } from "./aliasing.js";
import { BUILT_INS } from "./built-ins.js";
import { CLASSES } from "./classes.js";
import { CONSOLE } from "./console.js";
import { CONTROL_FLOW } from "./control-flow.js";
import { EXPRESSIONS } from "./expressions.js";
import { FUNCTIONS } from "./functions.js";
import { ITERATION } from "./iteration.js";
import { LOGGERS } from "./loggers.js";
import { EMIT, LOG_PLACES } from "./logging.js";
import { OBJECTS } from "./objects.js";
import { PROMISES } from "./promises.js";
import { STACKS, SWITCHES } from "./stacks.js";
import { VALUES } from "./values.js";
import { VARIABLES } from "./variables.js";

export const BASICS = [...EXPRESSIONS, ...VARIABLES, ...CONTROL_FLOW, ...FUNCTIONS];

/** A program has the basics and a few of these, so that each of them is dense where it occurs. */
export const TOPICS = {
  objects: OBJECTS,
  classes: [...OBJECTS, ...CLASSES],
  decorators: [...OBJECTS, ...CLASSES],
  aliasing: ALIASING,
  iteration: ITERATION,
  promises: PROMISES,
  "built-ins": BUILT_INS,
  emit: [...LOG_PLACES, ...EMIT],
  console: [...LOG_PLACES, ...CONSOLE],
  loggers: [...LOG_PLACES, ...LOGGERS],
  switches: SWITCHES,
  stacks: STACKS,
  values: VALUES,
};
