import type MagicString from "magic-string";
import { ts } from "ts-morph";
import { type MappedCode, withEdits } from "../code.js";

export const parseBundle = (code: string): ts.SourceFile =>
  ts.createSourceFile("bundle.js", code, ts.ScriptTarget.ESNext, true, ts.ScriptKind.JS);

/** One more step: `edit` is given the parsed bundle and its text to change. */
export function edited(
  bundle: MappedCode,
  edit: (source: ts.SourceFile, text: MagicString) => void,
): MappedCode {
  return withEdits(bundle, (text) => edit(parseBundle(bundle.code), text));
}
