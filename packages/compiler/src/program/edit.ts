// What an edit to one file can mean to the others, so that a rebuild compiles no more than it must.
import { INDEX_KINDS, indexOf } from "../analyze/file-index.js";
import { ts } from "../typescript.js";
import { isTypeScript } from "./file-kinds.js";
import { ANY, declarationsIn, namesDeclaredBy, wordsIn } from "./outline.js";
import { partOf, partsIn, textOfPart } from "./parts.js";

/** The keys under which a file defines what other files look up by name, such as `getters size`. */
export function definitionKeys(
  source: ts.SourceFile,
  counts: (node: ts.Node) => boolean = () => true,
): string[] {
  const index = indexOf(source);
  return INDEX_KINDS.flatMap((kind) =>
    [...index[kind]].filter(([, nodes]) => nodes.some(counts)).map(([name]) => `${kind} ${name}`),
  );
}

/** Sets each node's `parent`. TypeScript does that only once the file is in a program. */
function linkParents(parent: ts.Node): void {
  parent.forEachChild((child) => {
    (child as { parent: ts.Node }).parent = parent;
    linkParents(child);
  });
}

/**
 * The top-level names whose declarations differ, and those whose declarations mention one of them.
 */
function changedNames(old: ts.SourceFile, current: ts.SourceFile): Set<string> {
  // JavaScript has its types in comments and bodies, so it has no outline.
  if (!isTypeScript(current.fileName)) return new Set([ANY]);
  const [before, after] = [declarationsIn(old), declarationsIn(current)];
  const differing = [...before, ...after].filter(([text]) => !before.has(text) || !after.has(text));
  const changed = new Set(differing.flatMap(([, names]) => names));
  let count = 0;
  while (count < changed.size) {
    count = changed.size;
    for (const [text, names] of after) {
      if (wordsIn(text).some((word) => changed.has(word)))
        names.forEach((name) => changed.add(name));
    }
  }
  return changed;
}

/**
 * `import * as`, `export *`, `import()` and `require()` take a module's exports without naming
 * them.
 */
const TAKES_WHOLE_MODULE = /\b(import|export)\s*(type\s*)?(\w+\s*,\s*)?[*(]|\brequire\(/;

/** How a file differs from its earlier self. */
export class Edit {
  /** The top-level names that may now have another type or value. */
  private readonly names: ReadonlySet<string>;
  private readonly parts: ReadonlySet<string>;
  /**
   * The names that the file declares or exports. One that it only imports is out of other files'
   * sight.
   */
  private readonly own: ReadonlySet<string>;

  constructor(
    readonly old: ts.SourceFile,
    readonly current: ts.SourceFile,
  ) {
    const declared = (source: ts.SourceFile): string[] =>
      source.statements.flatMap((each) => namesDeclaredBy(each, source));
    linkParents(old);
    linkParents(current);
    this.parts = partsIn(current);
    this.own = new Set([...declared(old), ...declared(current)]);
    this.names = changedNames(old, current);
  }

  get changesTypes(): boolean {
    return this.names.size > 0;
  }

  /** Whether a file that imports this one may see a difference. */
  reaches({ text }: ts.SourceFile): boolean {
    if (!this.changesTypes) return false;
    if (this.names.has(ANY) || TAKES_WHOLE_MODULE.test(text)) return true;
    return [...this.names].some((name) => this.own.has(name) && text.includes(name));
  }

  /** Whether a part that was read is gone, or may mean something else. */
  invalidates(part: string): boolean {
    return (
      !this.parts.has(part) ||
      this.names.has(ANY) ||
      (this.changesTypes && wordsIn(part).some((word) => this.names.has(word)))
    );
  }

  /** The keys of the definitions that may be new, or belong to another type than they did. */
  definitionKeys(): string[] {
    const before = partsIn(this.old);
    return definitionKeys(this.current, (node) => {
      if (this.hasNewOwner(node)) return true;
      const part = partOf(node);
      if (part === node) return false;
      return !before.has(textOfPart(part)) || this.invalidates(textOfPart(part));
    });
  }

  /** Whether the top-level declaration that a node is in may have another type now. */
  private hasNewOwner(node: ts.Node): boolean {
    const isTopLevel = ({ parent }: ts.Node): boolean => !parent || ts.isSourceFile(parent);
    const statement = ts.findAncestor(node, isTopLevel) as ts.Statement;
    return [ANY, ...namesDeclaredBy(statement, this.current)].some((name) => this.names.has(name));
  }
}

/** Whether a file can change what names mean in files that do not import it. */
export const declaresGlobals = (source: ts.SourceFile): boolean =>
  (source.isDeclarationFile && !ts.isExternalModule(source)) ||
  /\bdeclare\s+(global|module)\b/.test(source.text);
