// Takes a script's imports out of it. What it uses of them becomes a library, which is bundled
// apart.
import type { Identifier } from "acorn";
import type MagicString from "magic-string";
import { type MappedCode, withEdits } from "../../code.js";
import { isTacet } from "../../specifiers.js";
import {
  isFunction,
  keyOf,
  type Node,
  type NodeOf,
  parse,
  requiredBy,
  stringOf,
  walk,
} from "../../tree.js";
import { type Mention, mentionsIn, rename } from "./variables.js";

/**
 * The source of a module that exports what a script needs, under names that start with `tacet$`.
 */
class LibrarySource {
  readonly lines: string[] = [];
  private readonly names = new Map<string, string>();

  /** `name` is `*` for the whole module. */
  exportOf(specifier: string, name: string): string {
    const from = `from ${JSON.stringify(specifier)};`;
    return this.add(`${name} ${from}`, (local) =>
      name === "*"
        ? `export * as ${local} ${from}`
        : `export { ${JSON.stringify(name)} as ${local} } ${from}`,
    );
  }

  /** A function, so that the module runs when the script asks for it and no sooner. */
  loaderOf(specifier: string): string {
    const call = `require(${JSON.stringify(specifier)})`;
    return this.add(call, (local) => `export function ${local}() { return ${call}; }`);
  }

  private add(key: string, line: (local: string) => string): string {
    const known = this.names.get(key);
    if (known) return known;
    const local = `tacet$linked${this.names.size}`;
    this.names.set(key, local);
    this.lines.push(line(local));
    return local;
  }
}

interface ImportedName {
  readonly local: Identifier;
  readonly specifier: string;
  readonly name: string;
}

function importedBy({ specifiers, source }: NodeOf<"ImportDeclaration">): ImportedName[] {
  return specifiers.map((each) => {
    const binding = { local: each.local, specifier: stringOf(source) ?? "" };
    if (each.type === "ImportNamespaceSpecifier") return { ...binding, name: "*" };
    if (each.type === "ImportDefaultSpecifier") return { ...binding, name: "default" };
    const { imported } = each;
    return {
      ...binding,
      name: imported.type === "Identifier" ? imported.name : `${imported.value}`,
    };
  });
}

/**
 * `t = require("tacet")`, `x = require("tacet").x` and `{ x } = require("tacet")` are imports too.
 */
function requiredFromTacet({ id, init }: NodeOf<"VariableDeclarator">): ImportedName[] | undefined {
  const isMember = init?.type === "MemberExpression";
  const specifier = requiredBy(isMember ? init.object : init);
  const name = isMember ? keyOf(init) : "*";
  if (!specifier || !isTacet(specifier) || !name) return undefined;
  if (id.type === "Identifier") return [{ local: id, specifier, name }];
  if (id.type !== "ObjectPattern" || isMember) return undefined;
  const bindings = id.properties.flatMap((each) => {
    const key = keyOf(each);
    const local = each.type === "Property" ? each.value : undefined;
    return key && local?.type === "Identifier" ? [{ local, specifier, name: key }] : [];
  });
  return bindings.length === id.properties.length ? bindings : undefined;
}

function removeDeclarators(
  text: MagicString,
  node: NodeOf<"VariableDeclaration">,
  gone: Set<Node>,
): void {
  const { declarations } = node;
  const lastKept = declarations.findLast((each) => !gone.has(each));
  if (!lastKept) return void text.update(node.start, node.end, ";");
  declarations.forEach((each, i) => {
    if (!gone.has(each)) return;
    if (each.start < lastKept.start) text.remove(each.start, (declarations[i + 1] as Node).start);
    else text.remove((declarations[i - 1] as Node).end, each.end);
  });
}

/** `isBundled` tells a file or a package from a module that is on the board. */
export function withoutImports(
  given: MappedCode,
  isBundled: (specifier: string) => boolean,
): { script: MappedCode; library: string } {
  const library = new LibrarySource();
  const program = parse(given.code);
  let mentions: Mention[] | undefined;

  const script = withEdits(given, (text) => {
    const bind = ({ local, specifier, name }: ImportedName, scope: Node): void => {
      const isInScope = ({ start }: Node): boolean => scope.start <= start && start < scope.end;
      for (const mention of (mentions ??= mentionsIn(program))) {
        const { node, parent, declaration = local } = mention;
        if (node.name !== local.name || node.start === local.start || !isInScope(node)) continue;
        if (declaration !== local) continue;
        const isRead = name === "*" && parent.type === "MemberExpression" && parent.object === node;
        const member = isRead ? keyOf(parent) : undefined;
        if (member) text.update(parent.start, parent.end, library.exportOf(specifier, member));
        else rename(text, mention, library.exportOf(specifier, name));
      }
    };

    const gone = new Set<Node>();
    walk(program, (node, ancestors) => {
      if (gone.has(node)) return false;
      if (node.type === "ExportNamedDeclaration") text.update(node.start, node.end, ";");
      if (node.type === "ImportDeclaration") {
        if (!isTacet(stringOf(node.source) ?? "")) library.lines.push(`import ${node.source.raw};`);
        for (const binding of importedBy(node)) bind(binding, program);
        text.update(node.start, node.end, ";");
      }
      if (node.type === "VariableDeclaration") {
        for (const declarator of node.declarations) {
          const bindings = requiredFromTacet(declarator);
          if (bindings) gone.add(declarator);
          for (const each of bindings ?? []) bind(each, ancestors.findLast(isFunction) ?? program);
        }
        removeDeclarators(text, node, gone);
      }
      const member = node.type === "MemberExpression" ? keyOf(node) : undefined;
      const specifier = requiredBy(member && "object" in node ? node.object : node);
      if (specifier === undefined) return true;
      if (isTacet(specifier))
        text.update(node.start, node.end, library.exportOf(specifier, member ?? "*"));
      else if (member || !isBundled(specifier)) return true;
      else text.update(node.start, node.end, `${library.loaderOf(specifier)}()`);
      return false;
    });
  });
  return { script, library: library.lines.join("\n") };
}
