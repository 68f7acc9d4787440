import { type NodeOf, parse } from "@tacet/targets/syntax";
import MagicString from "magic-string";
import type { TransformResult } from "rollup";

export const isOwnFile = (id: string): boolean =>
  !id.startsWith("\0") && !/[\\/]node_modules[\\/]/.test(id);

/** The result of a rollup plugin's `transform`, from changes to the module's text. */
export function editModule(
  code: string,
  sourceMap: boolean,
  edit: (program: NodeOf<"Program">, text: MagicString) => void,
): TransformResult {
  let program: NodeOf<"Program">;
  try {
    program = parse(code);
  } catch {
    // Rollup reads the module next, and says what is wrong with it.
    return null;
  }
  const text = new MagicString(code);
  edit(program, text);
  if (!text.hasChanged()) return null;
  const map = sourceMap ? text.generateMap({ hires: "boundary" }).toString() : null;
  return { code: text.toString(), map };
}
