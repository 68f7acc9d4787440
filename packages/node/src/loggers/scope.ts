import type { Appender } from "../appenders/appender.js";
import type { Fields } from "../event.js";
import { type Piece, piece } from "../layouts/json-bytes.js";
import { isReserved, membersJson, originJson } from "../layouts/json.js";
import { origin } from "../origin.js";
import type { Policy } from "../values/policy.js";

export const NO_FIELDS: Fields = {};

/** All that a logger adds to its lines and where it sends them, worked out once for each change of the configuration. */
export class Scope {
  readonly name: string;
  readonly policy: Policy;
  /** Its bindings, redacted. */
  readonly fields: Fields;
  /** What its messages start with. */
  readonly prefix: string;
  /** Its own appenders, then those that it inherits. */
  readonly appenders: readonly Appender[];
  #piece: Piece | null | undefined;

  constructor(
    name: string,
    policy: Policy,
    fields: Fields,
    prefix: string,
    appenders: readonly Appender[],
  ) {
    this.name = name;
    this.policy = policy;
    this.fields = fields;
    this.prefix = prefix;
    this.appenders = appenders;
  }

  /** Its part of a JSON line, or `null` if a binding needs a new name. */
  get piece(): Piece | null {
    if (this.#piece !== undefined) return this.#piece;
    if (Object.keys(this.fields).some(isReserved)) return (this.#piece = null);
    return (this.#piece = piece(originJson(origin(), this.name) + membersJson(this.fields)));
  }
}
