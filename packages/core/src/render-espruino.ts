// The renderer for Espruino, where code takes RAM. It prints what render.ts prints, and leaves out
// what the engine cannot have: BigInt, symbols, Map, Set, AggregateError, and values so large that
// they must be cut.

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it looks at values of every shape
type Anything = any;

const MAX_DEPTH = 32;

/**
 * The objects that are being rendered. If a `toLog` logs in turn, that line uses the same list, so
 * the depth limit ends the recursion.
 */
const underWay: unknown[] = [];

/**
 * With one argument, the text of any value that can be put, a lazy one included.
 *
 * The other arguments are for its calls of itself, since a second function would cost a script some
 * fifty bytes of names. It then gives what stands for `owner[key]`, which it reads itself, so that
 * a getter that throws spoils only its own part.
 * @param quoted Whether that goes inside JSON. Then it is text, except that a function and
 * `undefined` have none.
 * @param method If given, what this returns for `owner` is shown instead.
 */
export const showOnEspruino = function show(
  owner: Anything,
  key?: Anything,
  quoted?: unknown,
  method?: Anything,
): Anything {
  if (key == null) return "" + show([owner], 0, 0, typeof owner == "function" && owner);
  const parents = underWay;
  let shown: Anything = "[Too deep]";
  try {
    // The first of the parents is only a holder for the value that was put.
    if (parents.push(owner) < MAX_DEPTH + 2) shown = method ? method.call(owner) : owner[key];
    if (typeof shown == "function") shown = quoted ? undefined : "[Function]";
    else if (shown && typeof shown == "object") {
      const value = shown;
      const isInstance = value.constructor != Object;
      const isList = value.join && value.map;
      const toLog = value.toLog;
      if (~parents.indexOf(value)) shown = "[Circular]";
      else if (!toLog && isInstance && typeof value.stack == "string") {
        shown =
          (value.name || value.type || "Error") +
          (value.message ? ": " + value.message : "") +
          ("cause" in value ? " (cause: " + show(value, "cause") + ")" : "");
      } else if ((method = toLog || value.toJSON)) {
        shown = show(value, 0, quoted || !(toLog || isInstance), method);
        quoted = 0;
      } else if (isList || !isInstance || (shown = value.toString()) == "" + {}) {
        const keys = isList ? value : Object.keys(value);
        const parts = [];
        for (key = 0; key < keys.length; key++) {
          shown = show(value, isList ? key : keys[key], 1);
          if (isList || shown)
            parts.push(isList ? shown || "null" : show(keys, key, 1) + ":" + shown);
        }
        shown = isList ? "[" + parts + "]" : "{" + parts + "}";
        quoted = 0;
      }
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- ES5 needs the binding
  } catch (_error) {
    shown = "[Unreadable]";
  }
  parents.pop();
  return quoted && shown !== undefined ? JSON.stringify(shown) : shown;
};

/** The text of an object, for an output's `format`. */
export function renderOnEspruino(value: unknown): string {
  return "" + showOnEspruino([value], 0);
}
