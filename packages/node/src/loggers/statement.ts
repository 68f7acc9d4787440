import type { Severity } from "@tacet/core/levels";
import type { Site } from "@tacet/core/site";
import type { SourceLocation } from "../event.js";
import { type Piece, piece } from "../layouts/json-bytes.js";
import { callerJson, headJson, isReserved, jsonText } from "../layouts/json.js";
import { levelName } from "../levels.js";
import { redactionOf, serializerOf } from "../values/policy.js";
import type { Scope } from "./scope.js";

/** Keys may come from data, so only so many shapes are remembered. The rest still work, more slowly. */
const MAX_SHAPES = 4096;
const MAX_REMEMBERED_KEY = 100;
const MAX_LEVELS = 256;

let shapes = 0;

/** The keys of a line's fields, in order, with what can be prepared from them alone. */
export class Shape {
  readonly count: number;
  readonly #parent: Shape | undefined;
  readonly #key: string;
  readonly #remembered: boolean;
  #keys: readonly string[] | undefined;
  #next: Map<string, Shape> | undefined;
  #last: Shape | undefined;
  #scope: Scope | undefined;
  /** `,"key":` for each. */
  pieces: readonly Piece[] = [];
  size = 0;
  /** As of `fit`: whether a key is a secret or has a serializer. */
  special = false;
  /** As of `fit`: whether its keys can be written as they are, as none repeats another key of the line. */
  distinct = false;

  constructor(parent?: Shape, key = "", remembered = true) {
    this.count = parent ? parent.count + 1 : 0;
    this.#parent = parent;
    this.#key = key;
    this.#remembered = remembered;
  }

  /** The shape with one more key. */
  with(key: string): Shape {
    if (this.#last !== undefined && this.#last.#key === key) return this.#last;
    let next = this.#next?.get(key);
    if (!next) {
      const remembered =
        this.#remembered && shapes < MAX_SHAPES && key.length <= MAX_REMEMBERED_KEY;
      next = new Shape(this, key, remembered);
      if (!remembered) return next;
      shapes++;
      (this.#next ??= new Map()).set(key, next);
    }
    return (this.#last = next);
  }

  get keys(): readonly string[] {
    if (this.#keys) return this.#keys;
    const keys = this.#parent ? [this.#key] : [];
    for (let shape = this.#parent; shape && shape.#parent; shape = shape.#parent)
      keys.push(shape.#key);
    return (this.#keys = keys.reverse());
  }

  /** Holds the keys against a logger's bindings and policy. */
  fit(scope: Scope): void {
    if (this.#scope !== scope) this.#refit(scope);
  }

  #refit(scope: Scope): void {
    const { keys } = this;
    if (
      this.#scope === undefined &&
      this.#remembered &&
      new Set(keys).size === keys.length &&
      !keys.some(isReserved)
    ) {
      this.pieces = keys.map((key) => piece(`,${jsonText(key)}:`));
      this.size = this.pieces.reduce((sum, each) => sum + each.length, 0);
    }
    const { policy, fields } = scope;
    if (this.#scope?.policy !== policy)
      this.special = keys.some((key) => serializerOf(policy, key) || redactionOf(policy, key, []));
    this.distinct =
      this.pieces.length === keys.length && !keys.some((key) => Object.hasOwn(fields, key));
    this.#scope = scope;
  }

  /** A shape for a compiled statement, of which a program has only so many. */
  static of(keys: readonly string[]): Shape {
    return keys.reduce((shape, key) => new Shape(shape, key), new Shape());
  }
}

let empty: Shape | undefined;

/** The shape from which those of uncompiled lines grow. */
export function noFields(): Shape {
  return (empty ??= new Shape());
}

/** What stays the same from one hit of a statement to the next. Uncompiled statements of one level share one. */
export class Statement {
  readonly severity: Severity;
  readonly level: string;
  readonly verbosity: number;
  readonly location: SourceLocation | undefined;
  readonly shape: Shape;
  /** `{"level":30,"time":` */
  readonly head: Piece;
  /** The constant message, if there is one, and the end of a line that has it. */
  readonly text: string | undefined;
  readonly tail: Piece | undefined;
  #caller: Piece | undefined;

  constructor(severity: Severity, desc: string, verbosity: number, site?: Partial<Site>) {
    this.severity = severity;
    this.level = levelName(severity, desc);
    this.verbosity = verbosity;
    this.location = site?.file
      ? { file: site.file, line: site.line ?? 0, func: site.func ?? "" }
      : undefined;
    this.shape = site?.keys ? Shape.of(site.keys) : noFields();
    this.head = piece(headJson(severity));
    this.text = site?.text;
    this.tail = this.text === undefined ? undefined : piece(`,"msg":${jsonText(this.text)}}\n`);
  }

  /** `,"caller":"file:line"` */
  get caller(): Piece {
    return (this.#caller ??= piece(callerJson(this.location)));
  }
}

export function statementAt(site: Site): Statement {
  return (site.cache ??= new Statement(
    site.severity,
    site.desc,
    site.verbosity ?? 0,
    site,
  )) as Statement;
}

const byDesc = /*#__PURE__*/ new Map<string, Statement>();

/** The statement of a level that is known only at run time, at a site or at none. */
export function statementOf(
  severity: Severity,
  desc: string,
  verbosity = 0,
  site?: Site,
): Statement {
  const known = site
    ? ((site.cache as Map<string, Statement> | undefined) ??
      (site.cache = new Map<string, Statement>()))
    : byDesc;
  let statement = known.get(desc);
  if (statement?.severity !== severity) {
    if (known.size >= MAX_LEVELS) known.clear();
    statement = new Statement(
      severity,
      desc,
      verbosity,
      site && { file: site.file, line: site.line, func: site.func },
    );
    known.set(desc, statement);
  }
  return statement;
}
