// tacet's declarations tell the compiler what they are by a `@tacet` tag in their doc comment.
// A tag follows its symbol through every import, alias and re-export, as a name would not.
import { isRuntime } from "../program/packages.js";
import { ts } from "../typescript.js";

/** The tags that are one word, and what each marks. */
const PLAIN_TAGS = {
  check: "the function `check`",
  checkpoint: "the type of the function that `timed` hands to its work",
  color: "the type of a color",
  createEmit: "the function `createEmit`",
  defaultEmit: "the `emit` that tacet exports",
  emit: "the type of every `emit`",
  enabled: "the method `enabled` of an `emit`",
  format: "the method `format` of an output",
  line: "the type of a line that is being built",
  logger: "the class of loggers",
  loggerEmit: "the type of a logger's `emit`",
  manipulator: "the type of `hex`, `tab` and their kin",
  output: "the type of an output",
  pure: "a function whose call can go if nothing uses its result",
  timed: "the function `timed`",
  verbose: "the type and the function `Verbose`",
} as const;

/** The logging methods of a logger, and the level struct of each. */
export const METHOD_LEVELS = {
  trace: "Trace",
  debug: "Debug",
  info: "Info",
  warn: "Warning",
  error: "ErrorLevel",
  fatal: "Fatal",
} as const;

export type LoggerMethod = keyof typeof METHOD_LEVELS;

export const isMethodName = (name: string): name is LoggerMethod =>
  Object.hasOwn(METHOD_LEVELS, name);

export type Tag =
  | { readonly kind: keyof typeof PLAIN_TAGS }
  /** `@tacet level Debug`: a built-in level struct. */
  | { readonly kind: "level"; readonly name: string }
  /** `@tacet layer Colorizer`: a built-in output or mixin. */
  | { readonly kind: "layer"; readonly name: string }
  /** `@tacet method debug`: a logging method of a logger. */
  | { readonly kind: "method"; readonly name: LoggerMethod }
  /** `@tacet switch`, or `@tacet switch verbosity`: a call that turns lines on and off. */
  | { readonly kind: "switch"; readonly ofVerbosity: boolean };

export type TagKind = Tag["kind"];

/** The tag in a comment, if it has one that the compiler knows. */
export function parseTag(comment: string): Tag | undefined {
  const [, kind = "", name] = /@tacet (\w+)(?: (\w+))?/.exec(comment) ?? [];
  if (Object.hasOwn(PLAIN_TAGS, kind)) return { kind: kind as keyof typeof PLAIN_TAGS };
  if (kind === "switch") return { kind, ofVerbosity: name === "verbosity" };
  if (name === undefined) return undefined;
  if (kind === "level" || kind === "layer") return { kind, name };
  return kind === "method" && isMethodName(name) ? { kind, name } : undefined;
}

const ownFiles = new WeakMap<ts.SourceFile, boolean>();
const tags = new WeakMap<ts.Node, Tag | undefined>();

/** Whether a declaration is one of tacet's own. A tag anywhere else is only a comment. */
export function isOwnDeclaration(declaration: ts.Node): boolean {
  const source = declaration.getSourceFile();
  if (!ownFiles.has(source)) {
    ownFiles.set(source, source.isDeclarationFile && isRuntime(source.fileName));
  }
  return ownFiles.get(source) as boolean;
}

function commentBefore(declaration: ts.Node): string {
  const holder = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return declaration.getSourceFile().text.slice(holder.pos, holder.getStart());
}

export function tagOf(declaration: ts.Node | undefined): Tag | undefined {
  if (!declaration) return undefined;
  if (!tags.has(declaration)) {
    const tag = isOwnDeclaration(declaration) ? parseTag(commentBefore(declaration)) : undefined;
    tags.set(declaration, tag);
  }
  return tags.get(declaration);
}

export function tagOfSymbol(symbol: ts.Symbol | undefined): Tag | undefined {
  for (const declaration of symbol?.declarations ?? []) {
    const tag = tagOf(declaration);
    if (tag) return tag;
  }
  return undefined;
}

export function tagOfType(type: ts.Type): Tag | undefined {
  return type.isIntersection() ? type.types.map(tagOfType).find(Boolean) : tagOfSymbol(type.symbol);
}

/** The tag of a value's type, past `undefined`, `null` and the constraint of a type parameter. */
export function tagOfValueType(checker: ts.TypeChecker, type: ts.Type): Tag | undefined {
  return tagOfType(checker.getNonNullableType(checker.getApparentType(type)));
}
