import type { Appender } from "../appenders/appender.js";
import type { Fields } from "../event.js";
import type { LevelSetting } from "../levels.js";
import { checkSerializers, type Serializers } from "../values/policy.js";
import { type Redact, Redaction } from "../values/redaction.js";
import { repository } from "./repository.js";
import { NO_FIELDS, Scope } from "./scope.js";
import { fieldsData } from "../values/snapshot.js";

/** What a child may have of its own. */
export interface ChildOptions {
  /** Without one, it follows its parent. */
  level?: LevelSetting;
  /** Added to those of its parent. */
  serializers?: Serializers;
  /** Added to that of its parent. */
  redact?: Redact;
  /** What each of its messages starts with. */
  msgPrefix?: string;
}

function merge(
  base: Serializers | undefined,
  own: Serializers | undefined,
): Serializers | undefined {
  return base && own ? { ...base, ...own } : (own ?? base);
}

function redacted(fields: Fields, redactions: readonly Redaction[]): Fields {
  return redactions.length > 0
    ? fieldsData({ redactions, renderers: undefined, serializers: undefined }, fields)
    : fields;
}

/** What a child logger adds to its parent. */
export class Additions {
  readonly #bindings: Fields;
  readonly #serializers: Serializers | undefined;
  /** Its own serializers over those of the children that it descends from. */
  readonly #allSerializers: Serializers | undefined;
  readonly #redaction: Redaction | undefined;
  readonly #prefix: string;

  constructor(parent: Additions | undefined, bindings: object, options: ChildOptions | undefined) {
    if (typeof bindings !== "object" || !bindings)
      throw new TypeError("tacet: child() takes an object of bindings.");
    this.#serializers = options?.serializers && checkSerializers(options.serializers);
    this.#allSerializers = merge(parent && parent.#allSerializers, this.#serializers);
    this.#redaction = options?.redact && new Redaction(options.redact);
    this.#prefix = options?.msgPrefix ?? "";
    // Secrets are masked later, since the configuration that names them may not have been read yet.
    const { renderers, serializers } = repository.policy;
    this.#bindings = fieldsData(
      { redactions: [], renderers, serializers: merge(serializers, this.#allSerializers) },
      bindings,
    );
  }

  /** The child's scope, given its parent's. */
  over(parent: Scope, appenders: readonly Appender[]): Scope {
    const added = this.#redaction ? [this.#redaction] : [];
    let { policy } = parent;
    if (this.#redaction || this.#serializers) {
      policy = {
        ...policy,
        redactions: [...policy.redactions, ...added],
        serializers: merge(policy.serializers, this.#serializers),
      };
    }
    const own = redacted(this.#bindings, policy.redactions);
    const fields =
      parent.fields === NO_FIELDS ? own : { ...redacted(parent.fields, added), ...own };
    return new Scope(parent.name, policy, fields, parent.prefix + this.#prefix, appenders);
  }
}
