// Reading and editing JavaScript, for the steps of `tacet build`. It is an entry of its own because
// it loads a parser, which code that only looks up a target need not wait for.
export { mapOf, unchanged } from "./code.js";
export { namingOf } from "./function-names.js";
export {
  FOR_BUNDLER,
  FOR_MINIFIER,
  mention,
  withoutBundlerMarkers,
  withoutMinifierMarkers,
} from "./markers.js";
export {
  afterDirectives,
  contains,
  declaredBy,
  type FunctionNode,
  isDiscarded,
  isFunction,
  isNamed,
  isVariable,
  keyOf,
  namesIn,
  type Node,
  type NodeOf,
  parse,
  requiredBy,
  walk,
  withoutBrackets,
} from "./tree.js";
