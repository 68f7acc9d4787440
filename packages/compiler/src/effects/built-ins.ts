// What the functions of the language and of its engines do. One that is not listed cannot be seen
// into.
import { isBuiltIn, type Semantics } from "../analyze/semantics.js";
import { type Access, accessedName, isAccess, isAmbient } from "../analyze/syntax.js";
import { ts } from "../typescript.js";

/** With no member set, a built-in only computes. */
export interface BuiltIn {
  /** What it changes: its receiver, or its first argument. */
  readonly changes?: "receiver" | "argument";
  /** The index of an argument that it calls, if that is a function. */
  readonly calls?: number;
  /** It hands its second argument, and then each result, to its callback. */
  readonly accumulates?: boolean;
  /** What it does to its first argument: goes through it, reads all of it, or converts it. */
  readonly takes?: "items" | "properties" | "primitive" | "json";
  /** A `fresh` object and an `iterator` are new, so that nothing else has them. */
  readonly gives?: "fresh" | "iterator" | "receiver" | "argument";
  /** When it may throw. `by-shape` is on a cycle or a bigint, and `by-date` on an invalid date. */
  readonly throws?: "always" | "by-arguments" | "by-date" | "by-shape";
  /** Programs call it to see whether it throws. */
  readonly validates?: boolean;
  readonly readsClock?: boolean;
  /** Which of the two is a regular expression that it matches. */
  readonly matches?: "receiver" | "argument";
}

const words = (text: string): string[] => text.split(" ");

function table(entries: Record<string, BuiltIn>): Map<string, BuiltIn> {
  const rows = Object.entries(entries);
  return new Map(rows.flatMap(([names, builtIn]) => words(names).map((name) => [name, builtIn])));
}

const COMPUTES: BuiltIn = {};
const MAKES: BuiltIn = { gives: "fresh" };
const VALIDATES: BuiltIn = { throws: "always", validates: true };
const CHECKS_RANGE: BuiltIn = { throws: "by-arguments" };
const CHECKS_LOCALE: BuiltIn = { throws: "by-arguments", validates: true };
const READS_CLOCK: BuiltIn = { readsClock: true, gives: "fresh" };

/** By the callee's path, since it may have no declaration. `getTime` and `E` are Espruino's. */
const GLOBALS = table({
  "String Number": { takes: "primitive" },
  "Boolean Symbol parseInt parseFloat isNaN isFinite DataView": COMPUTES,
  "Object.prototype.toString.call Object.prototype.hasOwnProperty.call": COMPUTES,
  "Reflect.has Reflect.getPrototypeOf ArrayBuffer.isView": COMPUTES,
  "Error TypeError RangeError SyntaxError ReferenceError EvalError URIError": MAKES,
  Array: { ...CHECKS_RANGE, gives: "fresh" },
  "TextEncoder TextDecoder Reflect.ownKeys": MAKES,
  "Map Set WeakMap WeakSet AggregateError": { takes: "items", gives: "fresh" },
  "BigInt RegExp URL decodeURI decodeURIComponent atob": VALIDATES,
  "encodeURI encodeURIComponent btoa": CHECKS_RANGE,
  "Intl.NumberFormat Intl.DateTimeFormat": CHECKS_LOCALE,
  structuredClone: { takes: "json", gives: "fresh", throws: "always" },
  "Date getTime performance.now process.uptime process.hrtime process.hrtime.bigint": READS_CLOCK,
  "Buffer.from Buffer.byteLength Buffer.isBuffer Buffer.compare": COMPUTES,
  "Buffer.alloc Buffer.concat process.cwd process.memoryUsage process.cpuUsage": MAKES,
  "console.trace.bind console.debug.bind console.log.bind": COMPUTES,
  "console.info.bind console.warn.bind console.error.bind": COMPUTES,
  "util.inspect util.format": COMPUTES,
  "path.basename path.dirname path.extname path.join path.relative path.resolve": COMPUTES,
  "os.arch os.freemem os.homedir os.hostname os.loadavg os.platform os.release": COMPUTES,
  "os.tmpdir os.totalmem os.type os.uptime": COMPUTES,
  "crypto.createHash": { ...CHECKS_RANGE, gives: "fresh" },
  "E.clip E.CRC32 E.getSizeOf E.sum E.toJS E.toString E.variance": COMPUTES,
});

/** By the interface that declares the method, and its name. */
const METHODS = table({
  "JSON.stringify": { calls: 1, takes: "json", throws: "by-shape" },
  "JSON.parse": { ...VALIDATES, calls: 1, gives: "fresh" },
  "DateConstructor.now": READS_CLOCK,
  "DateConstructor.parse DateConstructor.UTC ArrayConstructor.isArray": COMPUTES,
  "Date.toISOString": { throws: "by-date" },
  "ArrayConstructor.of ObjectConstructor.create ObjectConstructor.keys": MAKES,
  "ArrayConstructor.from": { takes: "items", calls: 1, gives: "fresh" },
  "ObjectConstructor.values ObjectConstructor.entries": { takes: "properties", gives: "fresh" },
  "ObjectConstructor.fromEntries": { takes: "items", gives: "fresh" },
  "ObjectConstructor.assign": { changes: "argument", takes: "properties", gives: "argument" },
  "ObjectConstructor.freeze": { changes: "argument", gives: "argument" },
  "ObjectConstructor.getOwnPropertyNames ObjectConstructor.getOwnPropertySymbols": COMPUTES,
  "ObjectConstructor.getPrototypeOf ObjectConstructor.hasOwn ObjectConstructor.is": COMPUTES,
  "ObjectConstructor.isExtensible ObjectConstructor.isFrozen ObjectConstructor.isSealed": COMPUTES,
  "CallableFunction.bind": COMPUTES,
  "RegExp.test RegExp.exec": { matches: "receiver" },
  "String.replace String.replaceAll": { matches: "argument", calls: 1 },
  "String.match": { matches: "argument" },
  "String.matchAll": { gives: "iterator" },
  "String.split TextEncoder.encode": MAKES,
  "String.normalize String.repeat StringConstructor.fromCodePoint": CHECKS_RANGE,
  "Number.toExponential Number.toFixed Number.toPrecision Number.toString": CHECKS_RANGE,
  "DateTimeFormat.format TimeRanges.start TimeRanges.end": CHECKS_RANGE,
  "TextDecoder.decode Hash.digest Iterator.next": { changes: "receiver" },
  "Hash.update": { changes: "receiver", gives: "receiver" },
  "Headers.get Headers.has": COMPUTES,
});

/** The methods of these never change anything. */
const VALUES = new Set([
  ...words("Math String Number Boolean BigInt Symbol Object URL"),
  ...words("StringConstructor NumberConstructor NumberFormat DateTimeFormat"),
]);

const TYPED_ARRAY = /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/;

const CONTAINERS = new Set([
  ...words("Array ReadonlyArray Map ReadonlyMap Set ReadonlySet WeakMap WeakSet"),
  ...words("Date DataView ArrayBuffer URLSearchParams Buffer"),
]);

const CONTAINER_METHODS = table({
  "map flatMap filter toSorted": { calls: 0, gives: "fresh" },
  "forEach some every find findIndex findLast findLastIndex": { calls: 0 },
  "reduce reduceRight": { calls: 0, accumulates: true },
  "flat slice concat toReversed toSpliced with": MAKES,
  "keys values entries": { gives: "iterator" },
  sort: { calls: 0, changes: "receiver", gives: "receiver" },
  "reverse fill": { changes: "receiver", gives: "receiver" },
  "push pop shift unshift splice add delete clear append resize": { changes: "receiver" },
});

const CHANGING_PREFIX = /^(copy|set|getOrInsert|transfer|write|swap)/;

function containerMethod(owner: string, name: string): BuiltIn | undefined {
  // These two write to something other than their receiver.
  if (name === "getOrInsertComputed" || name === "copy") return undefined;
  if (CHANGING_PREFIX.test(name)) return { changes: "receiver" };
  // The slice of a Buffer shares its bytes, and a Buffer may be typed as a Uint8Array.
  if (name === "slice" && (owner === "Buffer" || owner === "Uint8Array")) return COMPUTES;
  const readsAtOffset = owner === "DataView" || (owner === "Buffer" && name.startsWith("read"));
  return readsAtOffset ? { throws: "always" } : (CONTAINER_METHODS.get(name) ?? COMPUTES);
}

function methodOf(owner: string, name: string): BuiltIn | undefined {
  const listed = METHODS.get(`${owner}.${name}`);
  if (listed) return listed;
  const isOfTypedArray =
    TYPED_ARRAY.test(owner.replace(/Constructor$/, "")) && owner.endsWith("Constructor");
  if (isOfTypedArray) return METHODS.get(`ArrayConstructor.${name}`);
  const isContainer = CONTAINERS.has(owner) || TYPED_ARRAY.test(owner);
  if (!isContainer && !VALUES.has(owner)) return undefined;
  if (name.startsWith("toLocale")) return CHECKS_LOCALE;
  return isContainer ? containerMethod(owner, name) : COMPUTES;
}

export const isNodeType = (declaration: ts.Node): boolean =>
  /\/(@types\/node|undici-types)\//.test(declaration.getSourceFile().fileName);

const NODE_MODULE = /^(?:node:)?(crypto|os|path|util)$/;

/**
 * `performance.now` or `os.hostname`, for a callee that starts at a global or at a module of Node.
 */
function pathOf(semantics: Semantics, node: ts.Expression): string | undefined {
  if (ts.isPropertyAccessExpression(node)) {
    const owner = pathOf(semantics, node.expression);
    return owner && `${owner}.${node.name.text}`;
  }
  if (!ts.isIdentifier(node)) return undefined;
  const declarations = semantics.checker.getSymbolAtLocation(node)?.declarations ?? [];
  const [first] = declarations;
  const from = first && ts.findAncestor(first, ts.isImportDeclaration)?.moduleSpecifier;
  if (!from) return declarations.every(isAmbient) ? node.text : undefined;
  const specifier = (from as ts.StringLiteral).text;
  const imported = ts.isImportSpecifier(first)
    ? (first.propertyName ?? first.name).text
    : undefined;
  if (imported === "performance" && /^(node:)?perf_hooks$/.test(specifier)) return imported;
  const module = NODE_MODULE.exec(specifier)?.[1];
  return module && imported ? `${module}.${imported}` : module;
}

function declaredMethod({ parent }: ts.Declaration, name: string): BuiltIn | undefined {
  if (!ts.isInterfaceDeclaration(parent) && !ts.isClassDeclaration(parent)) return undefined;
  const isStandard = isBuiltIn(parent) || isNodeType(parent);
  return isStandard && parent.name ? methodOf(parent.name.text, name) : undefined;
}

/** What calling or constructing `callee` does, if it is built in and known. */
export function builtInOf(semantics: Semantics, callee: ts.Expression): BuiltIn | undefined {
  const path = pathOf(semantics, callee);
  if (path && GLOBALS.has(path)) return GLOBALS.get(path);
  if (path && TYPED_ARRAY.test(path)) return { takes: "items" };
  const name = isAccess(callee) ? accessedName(callee) : undefined;
  if (!name) return undefined;
  // A union has a declaration for each of its members, and all must be known.
  const declarations = semantics.symbolOf(callee)?.declarations ?? [];
  const found = declarations.map((declaration) => declaredMethod(declaration, name));
  return found.includes(undefined) ? undefined : found[0];
}

/**
 * Methods that only compute on every standard type that has them, and that libraries hardly use for
 * anything else. `join`, `trim` and `replace` are left out, since sockets, caches and routers have
 * those.
 */
const UNMISTAKABLE = new Set([
  ...words("toFixed toPrecision toExponential toUpperCase toLowerCase padStart padEnd"),
  ...words("slice substring substr charAt charCodeAt codePointAt"),
  ...words("startsWith endsWith includes indexOf lastIndexOf"),
  ...words("toISOString toUTCString toDateString toTimeString"),
  ...words("getFullYear getMonth getDay getHours getMinutes getSeconds getMilliseconds"),
]);

/** Whether a method of a value of no known type can be taken for the standard one of its name. */
export function isStandardOnUntyped(semantics: Semantics, callee: Access): boolean {
  if (!UNMISTAKABLE.has(accessedName(callee) ?? "")) return false;
  return !!(semantics.typeOf(callee.expression).flags & ts.TypeFlags.Any);
}

const COLLECTIONS = new Set([
  ...words("Array ReadonlyArray Map ReadonlyMap Set ReadonlySet String IArguments"),
  ...words("RegExpMatchArray RegExpExecArray ArrayBuffer ArrayLike"),
]);

/** Whether going through a value of this type runs no code of the user's and uses nothing up. */
export function isPlainCollection(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (type.isUnion()) return type.types.every((each) => isPlainCollection(checker, each));
  const { Null, Undefined, NumberLike, Never, Any } = ts.TypeFlags;
  if (type.flags & Any) return false;
  if (type.flags & (Null | Undefined | NumberLike | Never)) return true;
  if (checker.isTupleType(type)) return true;
  const { symbol } = checker.getApparentType(type);
  if (!symbol?.declarations?.some((each) => isBuiltIn(each) || isNodeType(each))) return false;
  return symbol.name === "Buffer" || COLLECTIONS.has(symbol.name) || TYPED_ARRAY.test(symbol.name);
}
