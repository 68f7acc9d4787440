import { outlineOfWord } from "../analyze/occurrences.js";
import type { ts } from "../typescript.js";
import type { Dependencies } from "./dependencies.js";
import { definitionKeys, type Edit } from "./edit.js";
import type { Workspace } from "./workspace.js";

/**
 * Gives a test of whether a file's result is stale after some edits.
 * @param moved The files that joined or left the program with those edits.
 */
export function staleAfter(
  workspace: Workspace,
  edits: readonly Edit[],
  moved: readonly ts.SourceFile[],
): (file: string, dependencies: Dependencies) => boolean {
  const sourcesOf = (files: Iterable<string>): ts.SourceFile[] =>
    [...files].flatMap((file) => workspace.sources.peek(file) ?? []);
  const edited = new Map(edits.map((edit) => [edit.current.fileName, edit]));
  const importers = edits.some(({ changesTypes }) => changesTypes)
    ? workspace.importers()
    : new Map<string, string[]>();
  const reached = new Set(
    edits.flatMap((edit) =>
      sourcesOf(importers.get(edit.current.fileName) ?? [])
        .filter((each) => edit.reaches(each))
        .map(({ fileName }) => fileName),
    ),
  );
  for (const file of reached)
    for (const importer of importers.get(file) ?? []) reached.add(importer);
  for (const { fileName } of moved) reached.add(fileName);

  const keys = new Set([
    ...edits.flatMap((edit) => edit.definitionKeys()),
    ...sourcesOf(reached).flatMap((source) => definitionKeys(source)),
  ]);
  const answers = new Map<string, boolean>();
  const differs = (word: string, onlyMembers: boolean): boolean => {
    const key = `${onlyMembers} ${word}`;
    const outline = (source: ts.SourceFile): string => outlineOfWord(source, word, onlyMembers);
    if (!answers.has(key)) {
      const isEdited = edits.some(({ old, current }) => outline(old) !== outline(current));
      answers.set(key, isEdited || moved.some(({ text }) => text.includes(word)));
    }
    return answers.get(key) as boolean;
  };
  return (file, { consulted, names, words, members }) =>
    edited.has(file) ||
    reached.has(file) ||
    [...consulted].some(
      ([other, parts]) =>
        reached.has(other) ||
        (edited.has(other) && [...parts].some((part) => edited.get(other)?.invalidates(part))),
    ) ||
    [...names].some((name) => keys.has(name)) ||
    [...words].some((word) => differs(word, false)) ||
    [...members].some((word) => differs(word, true));
}
