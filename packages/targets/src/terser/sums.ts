// Terser joins the constants in `x + "a" + "b"` by trying out `"a" + "b"` apart. That goes wrong in
// two ways. It does not check that either is a string, so `"v" + n + 1 + 2` becomes `"v" + n + 3`.
// And a trial that it gives up may have changed a template literal, whose text then comes out
// twice. The only option that reaches this is `evaluate`, without which no constant is folded and
// no dead branch goes. So the trial is limited here to constants, one of them a string.
import { prototypeOf, type TerserNode } from "./nodes.js";

interface Operand extends TerserNode {
  is_constant(): boolean;
}

interface Binary extends TerserNode {
  readonly operator: string;
  readonly left: Operand;
  readonly right: Operand;
}

function joinsConstantText({ left, right }: Binary): boolean {
  return left.is_constant() && right.is_constant() && [left.TYPE, right.TYPE].includes("String");
}

export function keepSumsInOrder(): void {
  const prototype = prototypeOf<Binary>("a + b");
  const { optimize } = prototype;
  // A sum that is optimized from within another is one that terser has put together to try out.
  let depth = 0;
  prototype.optimize = function (this: Binary, compressor) {
    if (this.operator !== "+") return optimize.call(this, compressor);
    if (depth > 0 && !joinsConstantText(this)) return this;
    depth++;
    try {
      return optimize.call(this, compressor);
    } finally {
      depth--;
    }
  };
}
