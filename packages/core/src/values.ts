/// <reference lib="es2015.symbol.wellknown" preserve="true" />

/**
 * Marks a type that only a mixin can render, so that putting it on any other stack is a type error.
 * A class of your own takes the mark with `declare readonly needsMixin: "its name"`.
 */
export interface NeedsMixin<Name extends string = string> {
  readonly needsMixin: Name;
}

/** An object that says how it is logged: what `toLog` returns is rendered in its place. */
export interface Loggable {
  toLog(): Printable;
}

/** What every stack can render: primitives, and objects other than functions and marked types. */
export type Printable =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | { readonly [key: string]: unknown; readonly needsMixin?: never }
  | (object & { readonly needsMixin?: never; readonly [Symbol.hasInstance]?: never });

/** A value, or a function that gives it and is called only if the line is written. */
export type Lazy<T> = T | (() => T);
