// The functions that lowered code calls, as text. Those that start with `__` stand in for
// TypeScript's, which are several times the size and need Symbol, WeakMap or inherited statics.
import assign from "./assign.js?raw";
import construct from "./construct.js?raw";
import errorBase from "./error-base.js?raw";
import extend from "./extends.js?raw";
import mixinBase from "./mixin-base.js?raw";
import nativeBase from "./native-base.js?raw";
import privateStore from "./private.js?raw";
import read from "./read.js?raw";
import rest from "./rest.js?raw";
import spreadArray from "./spread-array.js?raw";
import toArray from "./to-array.js?raw";
import values from "./values.js?raw";

const FILES = [
  assign,
  construct,
  errorBase,
  extend,
  mixinBase,
  nativeBase,
  toArray,
  privateStore,
  read,
  rest,
  spreadArray,
  values,
];

/** Each file's code, by the name that its first line exports. */
export const SUPPORT: ReadonlyMap<string, string> = new Map(
  FILES.map((text) => {
    const [header, name] = /^\/\* exported (\S+) \*\/\s*/.exec(text) as RegExpExecArray;
    return [name as string, text.slice(header.length).trimEnd()];
  }),
);
