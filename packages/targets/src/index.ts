import { browser } from "./browser.js";
import { es5 } from "./es5/target.js";
import { espruino } from "./espruino/target.js";
import { node } from "./node.js";
import type { Target, TargetName } from "./target.js";

export { decodeBytes, encodeBytes } from "./bytes.js";
export type { MappedCode } from "./code.js";
export { isTacet } from "./specifiers.js";
export {
  type ScriptForm,
  type FrameCode,
  PORTABLE_VALUES,
  type ValueCode,
  type Target,
  TARGET_NAMES,
  type TargetName,
  type Unsupported,
} from "./target.js";

const TARGETS: Record<TargetName, Target> = { node, browser, es5, espruino };

/**
 * The default is Node, whose generated code suits every engine. The compiler refuses unknown names.
 */
export const targetNamed = (name: TargetName = "node"): Target => TARGETS[name] ?? node;
