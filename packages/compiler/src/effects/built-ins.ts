// What the language's own functions do. Anything not listed here cannot be seen into.
import { isBuiltIn, type Semantics } from "../analyze/semantics.js";
import { accessedName, isAccess, isAmbient } from "../analyze/syntax.js";
import { ts } from "../typescript.js";

export interface BuiltIn {
  /** What it changes: its receiver, or its first argument. */
  readonly changes?: "receiver" | "argument";
  /** The index of an argument that it calls, if given a function. */
  readonly calls?: number;
  /** What it does to its first argument. */
  readonly takes?: "items" | "properties";
  /** Nothing else refers to its result. */
  readonly fresh?: boolean;
  /** Programs call it to see whether it throws. */
  readonly validates?: boolean;
  readonly readsClock?: boolean;
  /** It moves `lastIndex` if the expression is global or sticky. */
  readonly scans?: boolean;
}

const words = (text: string): Set<string> => new Set(text.split(" "));

const TYPED_ARRAY = /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/;
const VALUES = words(
  "Math String Number Boolean BigInt Symbol Object StringConstructor NumberConstructor NumberFormat DateTimeFormat URL",
);
const CONTAINERS = words(
  "Array ReadonlyArray Map ReadonlyMap Set ReadonlySet WeakMap WeakSet Date DataView ArrayBuffer URLSearchParams Buffer",
);
const MUTATOR =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|add|delete|clear|append|resize|(copy|set|getOrInsert|transfer|write|swap).*)$/;
const HIGHER_ORDER = words(
  "map flatMap filter forEach some every find findIndex findLast findLastIndex reduce reduceRight sort toSorted",
);
const COPIES = words(
  "map flatMap flat filter slice concat split toSorted toReversed toSpliced with",
);
const REFLECTION = words(
  "keys getOwnPropertyNames getOwnPropertySymbols getPrototypeOf is hasOwn isFrozen isSealed isExtensible",
);

const FUNCTIONS: Record<string, BuiltIn> = {
  "JSON.stringify": { calls: 1 },
  "JSON.parse": { calls: 1, fresh: true, validates: true },
  "DateConstructor.now": { readsClock: true },
  "DateConstructor.parse": {},
  "DateConstructor.UTC": {},
  "ArrayConstructor.isArray": {},
  "ArrayConstructor.of": { fresh: true },
  "ArrayConstructor.from": { takes: "items", calls: 1, fresh: true },
  "ObjectConstructor.values": { takes: "properties", fresh: true },
  "ObjectConstructor.entries": { takes: "properties", fresh: true },
  "ObjectConstructor.fromEntries": { takes: "items", fresh: true },
  "ObjectConstructor.create": { fresh: true },
  "ObjectConstructor.assign": { changes: "argument", takes: "properties" },
  "ObjectConstructor.freeze": { changes: "argument" },
  "CallableFunction.bind": {},
  "RegExp.test": { scans: true },
  "RegExp.exec": { scans: true },
  "TextEncoder.encode": { fresh: true },
  "TextDecoder.decode": { changes: "receiver" },
};

/** By the text of the callee, since they may have no declarations. `getTime` is Espruino's. */
const GLOBALS = new Map<string, BuiltIn>(
  Object.entries<BuiltIn>({
    "String Number Boolean Symbol parseInt parseFloat isNaN isFinite encodeURI encodeURIComponent btoa DataView Intl.NumberFormat Intl.DateTimeFormat":
      {},
    "Object.prototype.toString.call Object.prototype.hasOwnProperty.call Reflect.has Reflect.getPrototypeOf Buffer.from Buffer.byteLength":
      {},
    "util.inspect util.format path.basename path.dirname path.extname path.join path.relative path.resolve":
      {},
    "Error TypeError RangeError SyntaxError ReferenceError EvalError URIError": { fresh: true },
    "Array TextEncoder TextDecoder Reflect.ownKeys process.cwd process.memoryUsage": {
      fresh: true,
    },
    "BigInt RegExp URL decodeURI decodeURIComponent atob": { validates: true },
    "Date getTime performance.now process.uptime process.hrtime.bigint": {
      readsClock: true,
      fresh: true,
    },
    "Map Set WeakMap WeakSet AggregateError": { takes: "items", fresh: true },
  }).flatMap(([names, builtIn]) => [...words(names)].map((name) => [name, builtIn] as const)),
);

export const isNodeType = (declaration: ts.Node): boolean =>
  declaration.getSourceFile().fileName.includes("/@types/node/");

function method(owner: string, name: string): BuiltIn | undefined {
  if (Object.hasOwn(FUNCTIONS, `${owner}.${name}`)) return FUNCTIONS[`${owner}.${name}`];
  if (owner === "ObjectConstructor")
    return REFLECTION.has(name) ? { fresh: name === "keys" } : undefined;
  if (VALUES.has(owner))
    return { calls: name.startsWith("replace") ? 1 : undefined, fresh: name === "split" };
  if (!CONTAINERS.has(owner) && !TYPED_ARRAY.test(owner)) return undefined;
  // These two write to something other than their receiver.
  if (name === "getOrInsertComputed" || name === "copy") return undefined;
  return {
    changes: MUTATOR.test(name) ? "receiver" : undefined,
    calls: HIGHER_ORDER.has(name) ? 0 : undefined,
    fresh: COPIES.has(name) && owner !== "Buffer",
  };
}

function globalPath(semantics: Semantics, node: ts.Expression): string | undefined {
  if (ts.isPropertyAccessExpression(node)) {
    const owner = globalPath(semantics, node.expression);
    return owner && `${owner}.${node.name.text}`;
  }
  if (!ts.isIdentifier(node)) return undefined;
  const declarations = semantics.checker.getSymbolAtLocation(node)?.declarations ?? [];
  const [first] = declarations;
  const from = first && ts.findAncestor(first, ts.isImportDeclaration)?.moduleSpecifier;
  if (!from) return declarations.every(isAmbient) ? node.text : undefined;
  const module = /^(?:node:)?(util|path)$/.exec((from as ts.StringLiteral).text)?.[1];
  return module && ts.isImportSpecifier(first)
    ? `${module}.${(first.propertyName ?? first.name).text}`
    : module;
}

/** What calling or constructing `callee` does, if it is built in and known. */
export function builtInOf(semantics: Semantics, callee: ts.Expression): BuiltIn | undefined {
  const path = globalPath(semantics, callee);
  if (path && GLOBALS.has(path)) return GLOBALS.get(path);
  if (path && TYPED_ARRAY.test(path)) return { takes: "items" };
  const name = isAccess(callee) ? accessedName(callee) : undefined;
  const declarations = name ? (semantics.symbolOf(callee)?.declarations ?? []) : [];
  // A union has a declaration for each of its members, and all must be known.
  const found = declarations.map(({ parent }) =>
    ts.isInterfaceDeclaration(parent) && (isBuiltIn(parent) || isNodeType(parent))
      ? method(parent.name.text, name as string)
      : undefined,
  );
  return found.includes(undefined) ? undefined : found[0];
}

const COLLECTIONS = words(
  "Array ReadonlyArray Map ReadonlyMap Set ReadonlySet String IArguments RegExpMatchArray RegExpExecArray ArrayBuffer ArrayLike",
);

/** Whether going through a value of this type runs no code of the user's and uses nothing up. */
export function isPlainCollection(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (type.isUnion()) return type.types.every((each) => isPlainCollection(checker, each));
  const { Null, Undefined, NumberLike, Never, Any } = ts.TypeFlags;
  if (type.flags & Any) return false;
  if (type.flags & (Null | Undefined | NumberLike | Never) || checker.isTupleType(type))
    return true;
  const { symbol } = checker.getApparentType(type);
  return (
    !!symbol?.declarations?.some(isBuiltIn) &&
    (COLLECTIONS.has(symbol.name) || TYPED_ARRAY.test(symbol.name))
  );
}
