// Terser joins the constants in `x + "a" + "b"` by trying out `"a" + "b"` apart. That goes wrong in two
// ways. It does not check that either is a string, so `"v" + n + 1 + 2` becomes `"v" + n + 3`. And a
// trial that it gives up may have changed a template literal, whose text then comes out twice.
// The only option that reaches this is `evaluate`, without which no constant is folded and no dead
// branch goes. So the trial is limited here to constants, one of them a string. This rests on
// terser's inner parts, which is why its version is pinned.
import { minify_sync as minifySync, type MinifyOptions } from "terser";

interface Operand {
  readonly TYPE: string;
  is_constant(): boolean;
}

interface Binary {
  readonly operator: string;
  readonly left: Operand;
  readonly right: Operand;
  optimize(this: Binary, compressor: unknown): unknown;
}

function prototypeOfBinaries(): Binary {
  const options = { compress: false, mangle: false, format: { ast: true, code: false } };
  const result = minifySync("a + b", options as MinifyOptions);
  const { ast } = result as { ast: { body: [{ body: Binary }] } };
  return Object.getPrototypeOf(ast.body[0].body) as Binary;
}

function joinsConstantText({ left, right }: Binary): boolean {
  return left.is_constant() && right.is_constant() && [left.TYPE, right.TYPE].includes("String");
}

let isDone = false;

export function keepSumsInOrder(): void {
  if (isDone) return;
  isDone = true;
  const prototype = prototypeOfBinaries();
  const { optimize } = prototype;
  // A sum that is optimized from within another is one that terser has put together to try out.
  let depth = 0;
  prototype.optimize = function (compressor) {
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
