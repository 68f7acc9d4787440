import { attempt } from "@tacet/core/shared";
import type { Data, LevelFormatter } from "../event.js";
import { NO_FIELDS, SharedFields } from "../record.js";
import { type Bag, isSimple } from "../values/kinds.js";
import { checkSerializers, PLAIN_POLICY, type Policy } from "../values/policy.js";
import { Redaction } from "../values/redaction.js";
import { fieldData } from "../values/snapshot.js";
import type { ChildOptions } from "./child.js";
import { type FieldList, fieldsOf } from "./field-list.js";

/** What a child's options add up to, with those of the children that it descends from. */
interface ChildStyle {
  /** What its messages start with. */
  readonly prefix: string;
  readonly formatLog: ((fields: Bag) => object) | undefined;
  readonly formatLevel: LevelFormatter | undefined;
  readonly customLevels: Readonly<Record<string, number>> | undefined;
}

const PLAIN_STYLE: ChildStyle = {
  prefix: "",
  formatLog: undefined,
  formatLevel: undefined,
  customLevels: undefined,
};

function styleOver(
  parent: ChildStyle,
  { msgPrefix, formatters, customLevels }: ChildOptions,
): ChildStyle {
  if (!msgPrefix && !formatters && !customLevels) return parent;
  return {
    prefix: parent.prefix + (msgPrefix ?? ""),
    formatLog: formatters?.log ?? parent.formatLog,
    formatLevel: formatters?.level ?? parent.formatLevel,
    customLevels: customLevels ? { ...parent.customLevels, ...customLevels } : parent.customLevels,
  };
}

/**
 * The fields that a formatter gives. If it throws there are none, since it may be there to hide
 * one.
 */
export function formatted(formatter: (fields: Bag) => object, fields: FieldList): FieldList {
  const result = attempt(() => formatter(fields.toObject()));
  return fieldsOf(typeof result === "string" ? { value: "[Unreadable]" } : result);
}

/**
 * What a logger adds to its lines, and how it treats their values. A child's scope is its parent's
 * and a little more.
 */
export class Scope {
  readonly style: ChildStyle;
  /** This and `bindings` follow from the policy that was last given to `under`. */
  policy: Policy = PLAIN_POLICY;
  bindings: SharedFields = NO_FIELDS;
  readonly #parent: Scope | undefined;
  /**
   * The bindings as they were given. They are copied again when the configuration brings other
   * serializers or secrets, since a child at the top of a module is made before `configure` runs.
   */
  readonly #given: FieldList | undefined;
  readonly #redaction: Redaction | undefined;
  readonly #serializers: Policy["serializers"];
  #configured: Policy | undefined;

  /** With no arguments, it is the scope of a logger that adds nothing. */
  constructor(parent?: Scope, bindings?: object, options?: ChildOptions) {
    this.#parent = parent;
    this.#given = bindings && fieldsOf(bindings);
    this.style = parent?.style ?? PLAIN_STYLE;
    if (options === undefined) return;
    const { formatters, redact, serializers } = options;
    this.style = styleOver(this.style, options);
    if (formatters?.bindings && this.#given) {
      this.#given = formatted(formatters.bindings, this.#given);
    }
    if (redact) this.#redaction = new Redaction(redact);
    if (serializers) this.#serializers = checkSerializers(serializers);
  }

  /** Brings it up to date with the policy of the configuration. */
  under(configured: Policy): this {
    if (this.#configured === configured) return this;
    const parent = this.#parent;
    if (parent !== undefined && parent.#configured !== configured) {
      // A loop, since a chain of children may be longer than the stack is deep.
      const stale = parent.#lineage().filter((scope) => scope.#configured !== configured);
      for (const scope of stale) scope.#update(configured);
    }
    this.#update(configured);
    return this;
  }

  /** Its ancestors, the oldest first, and itself. */
  #lineage(): Scope[] {
    const lineage: Scope[] = [this];
    for (let scope = this.#parent; scope; scope = scope.#parent) lineage.push(scope);
    return lineage.reverse();
  }

  #update(configured: Policy): void {
    const parent = this.#parent;
    this.#configured = configured;
    this.policy = (parent?.policy ?? configured).with(this.#redaction, this.#serializers);
    let inherited = parent?.bindings ?? NO_FIELDS;
    if (parent && this.#redaction && inherited.keys.length > 0) {
      inherited = parent.#bindingsUnder(this.policy.redactions);
    }
    this.bindings = this.#given ? added(inherited, this.#given, this.policy) : inherited;
  }

  /** Its bindings, copied again for a child that redacts more. The serializers stay the same. */
  #bindingsUnder(redactions: Policy["redactions"]): SharedFields {
    let bindings = NO_FIELDS;
    for (const scope of this.#lineage()) {
      if (scope.#given) {
        bindings = added(bindings, scope.#given, scope.policy.redacting(redactions));
      }
    }
    return bindings;
  }
}

/** Bindings with copies of more, which win over those of the same key. */
function added(inherited: SharedFields, given: FieldList, policy: Policy): SharedFields {
  if (given.keys.length === 0) return inherited;
  if (inherited.keys.length === 0 && !policy.looksAtKeys && given.values.every(isSimple)) {
    return new SharedFields(given.keys, given.values);
  }
  const keys = inherited.keys.slice();
  const values: Data[] = inherited.values.slice();
  for (let i = 0; i < given.keys.length; i++) {
    const key = given.keys[i] as string;
    const data = fieldData(policy, key, given.values[i]);
    if (data === undefined && given.values[i] !== undefined) continue;
    const index = inherited.keys.indexOf(key);
    if (index < 0) {
      keys.push(key);
      values.push(data);
    } else if (data !== undefined) {
      values[index] = data;
    }
  }
  return new SharedFields(keys, values);
}
