// The scripts of a Vue or Svelte component, as one file of its own with every position unchanged.
import { BuildError, type Place } from "@tacet/compiler/light";

export interface ComponentScript {
  /** The name that it is compiled under, which tells its language. */
  readonly name: string;
  /** The component up to the end of its last script, with all but the scripts made blank. */
  readonly text: string;
  /** The component with compiled text in place of `text`. */
  restore(compiled: string): string;
}

export const isComponentFile = (file: string): boolean => /\.(vue|svelte)$/.test(file);

const SCRIPT_OR_COMMENT =
  /<!--[^]*?-->|(<script(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?(?<!\/)>)([^]*?)<\/script\s*>/g;

const blank = (text: string): string => text.replace(/[^\r\n]/g, " ");

function placeIn(file: string, text: string, position: number): Place {
  const lines = text.slice(0, position).split("\n");
  return { file, line: lines.length, column: (lines.at(-1) as string).length + 1 };
}

/**
 * Matches what looks like a statement, such as `log().put(x).endl()`. The callee may have any name,
 * since Vue has an `emit` of its own and its users rename tacet's.
 */
const CHAIN =
  /[\w$]+(<[^<>]*(<[^<>]*>)?>)?\((?:[^()]|\([^()]*\)){0,200}\)\s*(\.(put|field|when|every|after|times)\([^]{0,2000}?)?\.endl\(\s*\)/g;

/**
 * Whether a position in markup is code: in an attribute or between braces. Elsewhere it is text to
 * show.
 */
function isRun(markup: string, position: number): boolean {
  const before = markup.slice(Math.max(0, position - 2000), position);
  if (/(="[^"]*|='[^']*)$/.test(before)) return true;
  let depth = 0;
  for (const [brace] of before.matchAll(/[{}]/g))
    depth = Math.max(0, depth + (brace === "{" ? 1 : -1));
  return depth > 0;
}

function refuseStatementsInMarkup(shown: string, text: string): void {
  const markup = text.replace(SCRIPT_OR_COMMENT, blank);
  if (!markup.includes(".endl")) return;
  const stray = [...markup.matchAll(CHAIN)].find(({ index }) => isRun(markup, index));
  if (!stray) return;
  throw new BuildError({
    place: placeIn(shown, text, stray.index),
    cause: "a statement in a component's markup cannot be compiled.",
    advice: "Move it into a function in the script.",
  });
}

interface ScriptBlock {
  readonly tag: string;
  readonly tagStart: number;
  readonly start: number;
  readonly end: number;
}

function blocksOf(text: string): ScriptBlock[] {
  return [...text.matchAll(SCRIPT_OR_COMMENT)].flatMap(({ index, 1: tag, 2: body = "" }) => {
    if (!tag || !body.trim() || /\btype=["'](?!module|text\/\w+script)/.test(tag)) return [];
    const start = index + tag.length;
    return [{ tag, tagStart: index, start, end: start + body.length }];
  });
}

/**
 * Whether a block is Vue's plain script or Svelte's module script. Such a block runs once, and the
 * component's other script can use what it declares, so generated imports go there.
 */
function runsOnce(file: string, { tag }: ScriptBlock): boolean {
  const names = tag.replace(/\s(?!context\b)[\w-]+=("[^"]*"|'[^']*')/g, "");
  return file.endsWith(".vue") ? !/\bsetup\b/.test(names) : /\bmodule\b/.test(names);
}

/**
 * Written over the start of each script tag and the end of each script but the last, so that the
 * compiled text can be cut into its scripts again. A tag has no line break in its first characters,
 * so no line moves.
 */
const MARK = "/*\0*/";

/** `shown` is the file's name in messages. The result is undefined if there is no script. */
export function scriptOf(file: string, shown: string, text: string): ComponentScript | undefined {
  refuseStatementsInMarkup(shown, text);
  const blocks = blocksOf(text);
  if (!blocks.length) return undefined;
  const tags = blocks.map(({ tag }) => tag).join();
  const [, lang = "mjs"] = /\blang=["']?(tsx|jsx|ts|typescript)\b/.exec(tags) ?? [];
  const endOfPrevious = (index: number): number => blocks[index - 1]?.end ?? 0;

  // The semicolon ends the previous script. For the first script it is the file's first statement,
  // so whatever the compiler adds at the top of the file lands before the first mark.
  const opening = `;${MARK}`;
  const pieces = blocks.map(({ tag, tagStart, start, end }, index) => {
    const between = blank(text.slice(endOfPrevious(index), tagStart));
    const marked = index ? MARK + between.slice(MARK.length) : between;
    return marked + opening + blank(tag.slice(opening.length)) + text.slice(start, end);
  });

  const restore = (compiled: string): string => {
    const [top = "", ...rest] = compiled.split(MARK);
    const header = top.trim().replace(/;$/, "");
    const home = Math.max(
      0,
      blocks.findIndex((block) => runsOnce(file, block)),
    );
    const restored = blocks.map(({ tag, start }, index) => {
      const body = (rest[2 * index] as string).slice(tag.length - opening.length);
      return text.slice(endOfPrevious(index), start) + (index === home ? header : "") + body;
    });
    return restored.join("") + text.slice(endOfPrevious(blocks.length));
  };
  // The name has `.script` in it because `App.svelte.ts` may be a real file.
  const name = `${file}.script.${lang.replace("typescript", "ts")}`;
  return { name, text: pieces.join(""), restore };
}

/**
 * Gives `App.vue` for `App.vue.script.ts`, and likewise for a page. Any other name stays as it is.
 */
export const ownerFileOf = (name: string): string =>
  name.replace(/(\.vue|\.svelte|\.html)\.script\d*\.\w+$/, "$1");

export const withoutScriptName = <T extends { place?: Place }>(problem: T): T =>
  problem.place
    ? { ...problem, place: { ...problem.place, file: ownerFileOf(problem.place.file) } }
    : problem;
