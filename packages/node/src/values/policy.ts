import { KeySieve } from "./key-sieve.js";
import { type Redact, Redaction } from "./redaction.js";

// The parameters are `any` so that a function of the user's own type fits.
/* eslint-disable @typescript-eslint/no-explicit-any */

/** A class, and what is logged in place of its instances, wherever they occur. */
export type Renderer = readonly [
  type: abstract new (...args: any[]) => unknown,
  render: (value: any) => unknown,
];

/** For a field's key, what is logged in place of its value. */
export type Serializers = Readonly<Record<string, (value: any) => unknown>>;

/* eslint-enable @typescript-eslint/no-explicit-any */

const NO_PARENTS: readonly string[] = [];

/** How users' values become what is logged. */
export class Policy {
  readonly redactions: readonly Redaction[];
  /** By the prototype of the class. */
  readonly renderers: ReadonlyMap<object, Renderer[1]> | undefined;
  readonly serializers: ReadonlyMap<string, Serializers[string]> | undefined;
  /** Whether the values are copies, to which a policy and the limits have been applied. */
  readonly copied: boolean;
  /** Whether what becomes of a field may depend on its key. */
  readonly looksAtKeys: boolean;
  /** Whether the key `msg`, which stands for the message, is redacted or has a serializer. */
  readonly changesMessage: boolean;
  readonly #mayBeSecret: KeySieve;

  constructor(
    redactions: Policy["redactions"] = [],
    renderers?: Policy["renderers"],
    serializers?: Policy["serializers"],
    copied = false,
  ) {
    this.redactions = redactions;
    this.renderers = renderers;
    this.serializers = serializers;
    this.copied = copied;
    const lastSteps = redactions.flatMap((redaction) => redaction.lastSteps);
    this.#mayBeSecret = new KeySieve(lastSteps.includes("*") ? undefined : lastSteps);
    this.looksAtKeys = redactions.length > 0 || serializers !== undefined;
    this.changesMessage = this.changes("msg");
  }

  /** The redaction to which the value of `key` is a secret, if any. */
  redactionOf(key: string, parents: readonly string[] = NO_PARENTS): Redaction | undefined {
    if (!this.#mayBeSecret.mayHave(key)) return undefined;
    const { redactions } = this;
    for (let i = 0; i < redactions.length; i++) {
      const redaction = redactions[i] as Redaction;
      if (redaction.hides(key, parents)) return redaction;
    }
    return undefined;
  }

  /** Whether a field of this key is a secret or has a serializer. */
  changes(key: string): boolean {
    if (!this.looksAtKeys) return false;
    return this.serializers?.has(key) === true || this.redactionOf(key) !== undefined;
  }

  /** This policy with what a child logger adds. */
  with(redaction: Redaction | undefined, serializers?: Policy["serializers"]): Policy {
    if (redaction === undefined && serializers === undefined) return this;
    return new Policy(
      redaction ? [...this.redactions, redaction] : this.redactions,
      this.renderers,
      serializers ? new Map([...(this.serializers ?? []), ...serializers]) : this.serializers,
    );
  }

  /** This policy with other secrets. */
  redacting(redactions: Policy["redactions"]): Policy {
    return new Policy(redactions, this.renderers, this.serializers);
  }
}

export const PLAIN_POLICY: Policy = /*#__PURE__*/ new Policy();

/** For values that are already an event's data. */
export const COPIED: Policy = /*#__PURE__*/ new Policy([], undefined, undefined, true);

export function checkSerializers(serializers: Serializers): Policy["serializers"] {
  const entries = Object.entries(serializers);
  for (const [key, serializer] of entries) {
    if (typeof serializer !== "function") {
      throw new TypeError(`tacet: the serializer of "${key}" must be a function.`);
    }
  }
  return new Map(entries);
}

function checkRenderer(renderer: Renderer, index: number): [object, Renderer[1]] {
  if (typeof renderer?.[0] === "function" && typeof renderer[1] === "function") {
    return [renderer[0].prototype, renderer[1]];
  }
  throw new TypeError(`tacet: renderers[${index}] must be a pair of a class and a function.`);
}

export function makePolicy(options: {
  redact?: Redact;
  renderers?: Iterable<Renderer>;
  serializers?: Serializers;
}): Policy {
  const { redact, renderers, serializers } = options;
  if (!redact && !renderers && !serializers) return PLAIN_POLICY;
  return new Policy(
    redact ? [new Redaction(redact)] : [],
    renderers ? new Map([...renderers].map(checkRenderer)) : undefined,
    serializers ? checkSerializers(serializers) : undefined,
  );
}
