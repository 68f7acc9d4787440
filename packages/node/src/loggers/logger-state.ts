import type { Output, Severity } from "@tacet/core";
import type { Appender } from "../appenders/appender.js";
import type { LevelFormatter } from "../event.js";
import { type Origin, origin } from "../origin.js";
import { NO_FIELDS, type SharedFields, type LineSource } from "../record.js";
import { PLAIN_POLICY, type Policy } from "../values/policy.js";
import type { Scope } from "./scope.js";

// These stand in for the infinities, since V8 compares small integers without allocating.
const LOWEST = -1e9;
const HIGHEST = 1e9;
const NO_APPENDERS: readonly Appender[] = [];

/** The levels that a build has turned off, in the terms of the core's `admitLevel`. */
export interface BuildLevels {
  readonly lowest: number;
  readonly named: Record<string, boolean> | undefined;
}

/** What a logger needs of the repository. */
export interface SetUp {
  /** Counts changes. A logger that has seen an earlier count works out its state again. */
  readonly epoch: number;
  readonly threshold: Severity;
  readonly policy: Policy;
  /** Gives a program that has not configured itself the chance to be configured from outside. */
  prepare(): void;
  /** The nearest ancestor of a name that exists. The root has none. */
  ancestorOf(name: string): LoggerState | undefined;
  /** Where the root writes while it has no appender. */
  defaultAppenders(): readonly Appender[];
}

/**
 * What has been set on a logger, and what follows from that and from its ancestors. Each copy of
 * tacet has a `Logger` of its own for a name, and all of those have one state.
 */
export class LoggerState implements LineSource {
  readonly name: string;
  /** A child's parent. */
  readonly base: LoggerState | undefined;
  scope: Scope;
  ownLevel: Severity | undefined = undefined;
  ownAppenders: readonly Appender[] = NO_APPENDERS;
  additive = true;
  ownBuildLevels: BuildLevels | undefined = undefined;
  hasChildren = false;
  /** Renders the objects in its messages. It is made when first needed. */
  output: Output | undefined = undefined;

  // The rest are worked out by `current`, which `admits` calls too.
  /** Its own level or the inherited one. */
  level: Severity = LOWEST;
  /** Its own appenders, then those that it inherits. */
  appenders: readonly Appender[] = NO_APPENDERS;
  buildLevels: BuildLevels | undefined = undefined;
  policy: Policy = PLAIN_POLICY;
  bindings: SharedFields = NO_FIELDS;
  formatLevel: LevelFormatter | undefined = undefined;
  readonly #setUp: SetUp;
  /**
   * Lines below this are off, with no further check. A change of the set-up resets it. That cannot
   * reach a child, which is in no list, so a child's stays at the lowest.
   */
  #floor = LOWEST;
  /** The higher of its level and the repository's threshold. */
  #least = LOWEST;
  #epoch = 0;

  constructor(setUp: SetUp, name: string, scope: Scope, base?: LoggerState) {
    this.#setUp = setUp;
    this.name = name;
    this.scope = scope;
    this.base = base;
  }

  get origin(): Origin {
    return origin();
  }

  get parent(): LoggerState | undefined {
    return this.base ?? this.#setUp.ancestorOf(this.name);
  }

  /** Whether lines of this severity pass its level and the threshold. */
  admits(severity: Severity): boolean {
    return severity >= this.#floor && severity >= this.current().#least;
  }

  current(): this {
    if (this.#epoch !== this.#setUp.epoch) this.#refresh();
    return this;
  }

  /** Has it work out its state again when that is next needed. */
  forget(): void {
    this.#floor = LOWEST;
    this.#epoch = 0;
  }

  #refresh(): void {
    this.#setUp.prepare();
    const { epoch } = this.#setUp;
    const { parent } = this;
    if (parent !== undefined && parent.#epoch !== epoch) {
      // A loop, since a chain of children may be longer than the stack is deep.
      const stale: LoggerState[] = [];
      let next: LoggerState | undefined = parent;
      for (; next && next.#epoch !== epoch; next = next.parent) stale.push(next);
      for (const state of stale.reverse()) state.#inherit(state.parent);
    }
    this.#inherit(parent);
  }

  #inherit(parent: LoggerState | undefined): void {
    const setUp = this.#setUp;
    const { ownAppenders } = this;
    let appenders = parent && this.additive ? parent.appenders : NO_APPENDERS;
    if (ownAppenders.length > 0) appenders = [...ownAppenders, ...appenders];
    else if (!parent) appenders = setUp.defaultAppenders();
    this.appenders = appenders;
    this.level = this.ownLevel ?? parent?.level ?? -Infinity;
    this.#least = Math.min(HIGHEST, Math.max(LOWEST, this.level, setUp.threshold));
    if (this.base === undefined) this.#floor = Math.floor(this.#least) | 0;
    this.buildLevels = this.ownBuildLevels ?? this.base?.buildLevels;
    this.#epoch = setUp.epoch;

    const scope = this.scope.under(setUp.policy);
    this.policy = scope.policy;
    this.bindings = scope.bindings;
    this.formatLevel = scope.style.formatLevel;
  }
}
