// Terser drops the call of a function whose body is empty, or has become so. It forgets that a
// pattern among the parameters runs code too: `(([first]) => {})(items)` takes from an iterator.
import { prototypeOf, type TerserNode } from "./nodes.js";

interface Callee extends TerserNode {
  readonly argnames?: readonly Parameter[];
  readonly body?: readonly TerserNode[];
  /** For a variable, the value that it has for good. */
  fixed_value(): Callee | undefined;
}

interface Parameter extends TerserNode {
  /** For a parameter with a default value, its name or its pattern. */
  readonly left?: TerserNode;
}

interface CallNode extends TerserNode {
  readonly expression: Callee;
}

const isPattern = (parameter: Parameter): boolean =>
  (parameter.left ?? parameter).TYPE === "Destructuring";

function onlyTakesApart({ expression }: CallNode): boolean {
  const value = expression.TYPE === "SymbolRef" && expression.fixed_value();
  const { argnames, body } = value || expression;
  return !!argnames?.some(isPattern) && !!body?.every(({ TYPE }) => TYPE === "EmptyStatement");
}

export function keepCallsWithPatterns(): void {
  const prototype = prototypeOf<CallNode>("f()");
  const { optimize } = prototype;
  prototype.optimize = function (this: CallNode, compressor) {
    return onlyTakesApart(this) ? this : optimize.call(this, compressor);
  };
}
