import MagicString from "magic-string";
import { ts } from "../typescript.js";
import { type Code, isNode } from "./code.js";

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: (string | null)[];
  names: string[];
  mappings: string;
}

/** Text of ours, or a range of the original. */
type OutputRun = string | readonly [start: number, end: number];

function substituted(code: Code, node: ts.Node, replacement: Code): Code {
  if (code === node) return replacement;
  if (typeof code === "string" || isNode(code)) return code;
  return code.map((part) => substituted(part, node, replacement));
}

/** The replacements in one file. Within its own replacement, a node stands for what it was. */
export class Edits {
  private readonly replacements = new Map<ts.Node, Code>();
  /** The nodes that have a replacement somewhere inside. */
  private readonly touched = new Set<ts.Node>();

  constructor(private readonly source: ts.SourceFile) {}

  has(node: ts.Node): boolean {
    return this.replacements.has(node);
  }

  /** If the node has a replacement already, it stands for that within the new one. */
  replace(node: ts.Node, code: Code): void {
    const earlier = this.replacements.get(node);
    this.replacements.set(node, earlier === undefined ? code : substituted(code, node, earlier));
    for (let each = node.parent; each && !this.touched.has(each); each = each.parent)
      this.touched.add(each);
  }

  /**
   * The new text. `header` goes before the first statement that is no directive, so pragmas and
   * `#!` keep their place.
   */
  print(header: string, footer: string): { code: string; map: () => SourceMap } {
    const { source } = this;
    const segments: OutputRun[] = [];
    const first = source.statements.find(
      (each) => !(ts.isExpressionStatement(each) && ts.isStringLiteral(each.expression)),
    );
    const start = first?.getStart(source) ?? source.end;
    segments.push([0, start], header && first !== source.statements[0] ? `;${header}` : header);
    this.children(source, start, segments);
    if (footer) segments.push(`\n${footer}`);
    const { text, fileName } = source;
    const code = segments
      .map((segment) => (typeof segment === "string" ? segment : text.slice(...segment)))
      .join("");
    return { code, map: () => mapOf(fileName, text, segments) };
  }

  private flatten(code: Code, out: OutputRun[], replacing?: ts.Node): void {
    if (typeof code === "string") {
      out.push(code);
    } else if (!isNode(code)) {
      for (const part of code) this.flatten(part, out, replacing);
    } else if (code !== replacing && this.replacements.has(code)) {
      this.flatten(this.replacements.get(code) as Code, out, code);
    } else {
      this.children(code, code.getStart(this.source), out);
    }
  }

  private children(node: ts.Node, start: number, out: OutputRun[]): void {
    let position = start;
    if (this.touched.has(node)) {
      node.forEachChild((child) => {
        if (!this.touched.has(child) && !this.replacements.has(child)) return;
        out.push([position, child.getStart(this.source)]);
        this.flatten(child, out);
        position = child.end;
      });
    }
    out.push([position, node.end]);
  }
}

/**
 * Generated text maps to the text that it replaces. A range that is repeated or out of order counts
 * as generated.
 */
function mapOf(fileName: string, text: string, segments: readonly OutputRun[]): SourceMap {
  const edited = new MagicString(text);
  let position = 0;
  let pending = "";
  const replaceUpTo = (start: number): void => {
    if (start > position) edited.update(position, start, pending);
    else if (pending) edited.appendLeft(start, pending);
    pending = "";
  };
  for (const segment of segments) {
    if (typeof segment === "string" || segment[0] < position) {
      pending += typeof segment === "string" ? segment : text.slice(...segment);
    } else if (segment[1] > segment[0]) {
      replaceUpTo(segment[0]);
      position = segment[1];
    }
  }
  replaceUpTo(text.length);
  const { version, names, mappings } = edited.generateMap({ hires: "boundary" });
  return { version, sources: [fileName], sourcesContent: [text], names, mappings };
}
