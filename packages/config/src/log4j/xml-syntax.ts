import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { LIMITS } from "../limits.js";
import type { Problems } from "../problems.js";
import { lineFinder } from "../text/line-finder.js";

export interface Element {
  /** As written, less its namespace prefix. */
  readonly name: string;
  readonly line: number;
  /** By their names in lower case. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly Element[];
  /** The text directly inside it, trimmed. */
  readonly text: string;
}

/**
 * The parser reads no DTD and opens nothing. This gives it the entities that the DOCTYPE itself
 * defines as text.
 */
function entityResolver(
  text: string,
  lineAt: (offset: number) => number,
  problems: Problems,
): (reference: string) => string | undefined {
  const declared = new Map<string, { value: string | undefined; line: number }>();
  const live = text.replace(/<!--[^]*?(-->|$)/g, (comment) => " ".repeat(comment.length));
  for (const match of live.matchAll(
    /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g,
  )) {
    if (!declared.has(`&${match[1]};`))
      declared.set(`&${match[1]};`, { value: match[2] ?? match[3], line: lineAt(match.index) });
  }
  const known = new Map<string, string>();
  let spent = 0;
  const resolve = (reference: string, depth: number): string | undefined => {
    const entity = declared.get(reference);
    if (!entity) return undefined;
    problems.nest(depth, entity.line, "entities");
    if (entity.value === undefined || entity.value.includes("<")) {
      const reason =
        entity.value === undefined
          ? "is external, and is never loaded"
          : "holds markup, which is not expanded";
      problems.lose(
        entity.line,
        `the entity ${reference} ${reason}. Write its content in its place.`,
      );
      // The parser takes an empty replacement for the end of the element.
      return " ";
    }
    const inner = (each: string): string | undefined => resolve(each, depth + 1);
    let value = known.get(reference);
    try {
      value ??= parseXml(`<e>${entity.value}</e>`, { resolveUndefinedEntity: inner }).text;
    } catch (error) {
      if (error instanceof XmlError)
        problems.fail(entity.line, `the entity ${reference} is malformed: ${causeOf(error)}.`);
      throw error;
    }
    known.set(reference, value);
    spent += value.length;
    if (spent > LIMITS.expansion) {
      problems.fail(
        entity.line,
        `the entities expand to more than ${LIMITS.expansion} characters, which is the limit.`,
      );
    }
    return value;
  };
  return (reference) => resolve(reference, 1);
}

const causeOf = (error: XmlError): string =>
  error.message.slice(0, error.message.indexOf(" (line "));

/** The root element of a document. */
export function parseElements(source: string, problems: Problems): Element {
  // The declaration was needed only for decoding. XML allows nothing before it, but real files
  // often have blank lines or a licence there, so it is blanked out.
  const text = source.replace(/<\?xml\s[^<>]*\?>/i, (declaration) =>
    declaration.replace(/./g, " "),
  );
  const lineAt = lineFinder(text);
  const convert = (element: XmlElement, depth: number): Element => {
    const line = lineAt(element.start);
    problems.nest(depth, line, "elements");
    return {
      name: element.name.slice(element.name.indexOf(":") + 1),
      line,
      attributes: new Map(
        Object.entries(element.attributes).map(([name, value]) => [name.toLowerCase(), value]),
      ),
      children: element.children.flatMap((child) =>
        child instanceof XmlElement ? [convert(child, depth + 1)] : [],
      ),
      text: element.children
        .map((child) => (child.type === "text" && "text" in child ? child.text : ""))
        .join("")
        .trim(),
    };
  };
  try {
    const document = parseXml(text, {
      includeOffsets: true,
      resolveUndefinedEntity: entityResolver(text, lineAt, problems),
    });
    return convert(document.root as XmlElement, 1);
  } catch (error) {
    // The parser recurses, so thousands of levels end its stack before they can be counted.
    if (error instanceof RangeError) problems.nest(Infinity, undefined, "elements");
    if (!(error instanceof XmlError)) throw error;
    // The parser counts code points, and `lineAt` counts UTF-16 units.
    const offset = [...text].slice(0, error.pos).join("").length;
    return problems.fail(lineAt(offset), `malformed XML: ${causeOf(error)}.`);
  }
}
