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

/** How users' values become an event's data. */
export interface Policy {
  readonly redactions: readonly Redaction[];
  /** By the prototype of the class. */
  readonly renderers: ReadonlyMap<object, Renderer[1]> | undefined;
  readonly serializers: Serializers | undefined;
}

export const PLAIN_POLICY: Policy = {
  redactions: [],
  renderers: undefined,
  serializers: undefined,
};

export function checkSerializers(serializers: Serializers): Serializers {
  for (const key in serializers) {
    if (typeof serializers[key] !== "function")
      throw new TypeError(`tacet: the serializer of "${key}" must be a function.`);
  }
  return serializers;
}

export function makePolicy(options: {
  redact?: Redact;
  renderers?: Iterable<Renderer>;
  serializers?: Serializers;
}): Policy {
  const entry = (renderer: Renderer, index: number): [object, Renderer[1]] => {
    if (typeof renderer?.[0] === "function" && typeof renderer[1] === "function")
      return [renderer[0].prototype, renderer[1]];
    throw new TypeError(`tacet: renderers[${index}] must be a pair of a class and a function.`);
  };
  return {
    redactions: options.redact ? [new Redaction(options.redact)] : [],
    renderers: options.renderers && new Map([...options.renderers].map(entry)),
    serializers: options.serializers && checkSerializers({ ...options.serializers }),
  };
}

export function serializerOf(policy: Policy, key: string): Serializers[string] | undefined {
  return policy.serializers && Object.hasOwn(policy.serializers, key)
    ? policy.serializers[key]
    : undefined;
}

/** The redaction to which the value of `key` is a secret, if any. */
export function redactionOf(
  policy: Policy,
  key: string,
  parents: readonly string[],
): Redaction | undefined {
  for (const redaction of policy.redactions) if (redaction.hides(key, parents)) return redaction;
  return undefined;
}
