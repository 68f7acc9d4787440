// The script of a Vue or Svelte component, as a file of its own with every position unchanged.
import { BuildError, type Place } from "@tacet/compiler";

export interface ComponentScript {
  /** The name that it is compiled under, which tells its language. */
  readonly name: string;
  /** The component up to the script's end, with all before the script made blank. */
  readonly text: string;
  /** The component with compiled text in place of `text`. */
  restore(compiled: string): string;
}

export const isComponent = (file: string): boolean => /\.(vue|svelte)$/.test(file);

const SCRIPT_OR_COMMENT =
  /<!--[^]*?-->|(<script(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?(?<!\/)>)([^]*?)<\/script\s*>/g;

const blank = (text: string): string => text.replace(/[^\r\n]/g, " ");

function placeIn(file: string, text: string, position: number): Place {
  const lines = text.slice(0, position).split("\n");
  return { file, line: lines.length, column: (lines.at(-1) as string).length + 1 };
}

/** `shown` is the file's name in messages. The script is undefined if there is none. */
export function scriptOf(
  file: string,
  shown: string,
  text: string,
): { script?: ComponentScript; second?: Place } {
  const markup = text.replace(SCRIPT_OR_COMMENT, blank);
  const stray =
    /\bemit(<[^<>]*(<[^<>]*>)?>)?\(\w*\)\s*\.(put|field|when|every|after|times)\([^]{0,2000}?\.endl\(\)/.exec(
      markup,
    );
  // An example that a page shows is text; only what stands in an attribute or between braces is run.
  if (
    stray &&
    /(="[^"]*|='[^']*|\{[^}]*)$/.test(markup.slice(Math.max(0, stray.index - 500), stray.index))
  ) {
    const place = placeIn(shown, text, stray.index);
    throw new BuildError({
      place,
      cause: "a statement in a component's markup cannot be compiled.",
      advice: "Move it into a function in the script.",
    });
  }
  const blocks = [...text.matchAll(SCRIPT_OR_COMMENT)].filter(
    ([, tag, body]) => tag && body?.trim() && !/\btype=["'](?!module|text\/\w+script)/.test(tag),
  );
  const ranges = blocks.map(
    ({ index, 1: tag = "", 2: body = "" }) =>
      [index + tag.length, index + tag.length + body.length] as const,
  );
  const [first, second] = ranges;
  if (!first) return {};
  const language =
    /\blang=["']?(tsx|jsx|ts|typescript)\b/
      .exec(blocks.map(([, tag]) => tag).join())?.[1]
      ?.replace("typescript", "ts") ?? "mjs";
  const code = ranges
    .map(
      ([start, end], i) =>
        blank(text.slice(ranges[i - 1]?.[1] ?? 0, start)) + text.slice(start, end),
    )
    .join("");
  const restore = (compiled: string): string =>
    text.slice(0, first[0]) + compiled.slice(first[0]) + text.slice(first[1]);
  // `App.svelte.ts` may be a real file.
  return {
    script: { name: `${file}.script.${language}`, text: code, restore },
    second: second && placeIn(shown, text, second[0]),
  };
}

/** The component or page that a script's name was made from. Any other name is its own owner. */
export const ownerOf = (name: string): string =>
  name.replace(/(\.vue|\.svelte|\.html)\.script\d*\.\w+$/, "$1");

export const withoutScriptName = <T extends { place?: Place }>(problem: T): T =>
  problem.place
    ? { ...problem, place: { ...problem.place, file: ownerOf(problem.place.file) } }
    : problem;
