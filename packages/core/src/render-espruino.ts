// The renderer for Espruino, where code takes RAM. It prints what render.ts prints, and leaves out what the engine cannot
// have: BigInt, symbols, Map, Set, AggregateError, and values so large that they must be cut.

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it looks at values of every shape
type Anything = any;

const MAX_DEPTH = 32;

/** The objects that are being rendered. A line that one of them logs shares the list, so it cannot go on forever. */
const parents: unknown[] = [];

/**
 * What stands for `owner[key]`. It is read here, so that a getter that throws spoils only its own part.
 * @param quoted Whether it goes inside JSON. Then it is text, except that a function and `undefined` have none.
 * @param method If given, what this returns for `owner` is shown instead.
 */
function renderMember(
  owner: Anything,
  key: Anything,
  quoted?: unknown,
  method?: Anything,
): unknown {
  let shown: Anything = "[Too deep]";
  try {
    // The first of the parents is only a holder for the value that was put.
    if (parents.push(owner) <= MAX_DEPTH + 1) shown = method ? method.call(owner) : owner[key];
    const value = shown;
    if (typeof value == "function") shown = quoted ? undefined : "[Function]";
    else if (value && typeof value == "object") {
      const isInstance = value.constructor != Object;
      const isList = value.join && value.map;
      const toLog = value.toLog;
      if (parents.indexOf(value) >= 0) shown = "[Circular]";
      else if (!toLog && isInstance && typeof value.stack == "string") {
        shown =
          (value.name || value.type || "Error") +
          (value.message ? ": " + value.message : "") +
          ("cause" in value ? " (cause: " + renderMember(value, "cause") + ")" : "");
      } else if ((method = toLog || value.toJSON)) {
        shown = renderMember(value, 0, quoted || !(toLog || isInstance), method);
        quoted = 0;
      } else if (isList || !isInstance || (shown = "" + value) == "" + {}) {
        const keys = isList ? value : Object.keys(value);
        const parts = [];
        for (key = 0; key < keys.length; key++) {
          shown = renderMember(value, isList ? key : keys[key], 1);
          if (isList) parts.push(shown || "null");
          else if (shown) parts.push(renderMember(keys, key, 1) + ":" + shown);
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
}

/** The text of an object. */
export function renderOnEspruino(value: unknown): string {
  return "" + renderMember([value], 0);
}

/** The text of any value that can be put, a lazy one included. */
export function showOnEspruino(value: unknown): string {
  return "" + renderMember([value], 0, 0, typeof value == "function" && value);
}
