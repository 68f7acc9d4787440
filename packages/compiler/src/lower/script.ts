import MagicString from "magic-string";
import type { SourceMap } from "../generate/edits.js";
import { ts } from "../typescript.js";

/** A bundle on its way to an engine, with the maps of the steps that made it, last first. */
export interface Script {
  readonly code: string;
  readonly maps: readonly (SourceMap | string)[];
}

export const parseScript = (code: string): ts.SourceFile =>
  ts.createSourceFile("bundle.js", code, ts.ScriptTarget.ESNext, true, ts.ScriptKind.JS);

export function forEachNode(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  node.forEachChild((child) => forEachNode(child, visit));
}

/** One more step: `edit` is given the parsed script and its text to change. */
export function edited(
  script: Script,
  edit: (source: ts.SourceFile, text: MagicString) => void,
): Script {
  const text = new MagicString(script.code);
  edit(parseScript(script.code), text);
  if (!text.hasChanged()) return script;
  const maps = script.maps.length
    ? [text.generateMap({ hires: "boundary", source: "bundle.js" }).toString(), ...script.maps]
    : [];
  return { code: text.toString(), maps };
}
