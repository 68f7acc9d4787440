// The patches in this folder change how terser optimizes some of its nodes, where no option does.
// They rest on terser's inner parts, which is why its version is pinned.
import { minify_sync as minifySync, type MinifyOptions } from "terser";

export interface TerserNode {
  readonly TYPE: string;
  optimize(compressor: unknown): unknown;
}

/** The prototype of the node that terser makes of an expression, since it exports no classes. */
export function prototypeOf<Node extends TerserNode>(expression: string): Node {
  const options = { compress: false, mangle: false, format: { ast: true, code: false } };
  const result = minifySync(expression, options as MinifyOptions);
  const { ast } = result as { ast: { body: [{ body: Node }] } };
  return Object.getPrototypeOf(ast.body[0].body) as Node;
}
