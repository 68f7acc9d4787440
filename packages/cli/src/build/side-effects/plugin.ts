import {
  afterDirectives,
  contains,
  FOR_BUNDLER,
  FOR_MINIFIER,
  isFunction,
  mention,
  namesIn,
  namingOf,
  type Node,
  walk,
} from "@tacet/targets/syntax";
import type MagicString from "magic-string";
import type { Plugin } from "rollup";
import { editModule, isOwnFile } from "../edit-module.js";
import { isHook } from "./hooks.js";
import { type Marker, markerFor, waits } from "./rules.js";

/** What the plugin has seen in the modules of one bundle. */
export interface Findings {
  /** Whether the program's own files have a Proxy, or a conversion that does something. */
  hasHooks: boolean;
  readonly functionNames: Set<string>;
}

export interface SideEffectOptions {
  readonly findings: Findings;
  /** Whether an earlier reading of the program has found hooks. */
  readonly assumesHooks: boolean;
  /** Whether the bundle becomes ES5 before it is minified. */
  readonly isLowered: boolean;
  readonly sourceMap: boolean;
  isTacets(id: string): boolean;
}

const suspends = ({ type }: Node): boolean =>
  type === "AwaitExpression" || type === "YieldExpression";

const iterates = (pattern: Node): boolean =>
  contains(pattern, ({ type }) => type === "ArrayPattern");

/** Whether a call has a `__PURE__` comment before it, which allows it to be dropped. */
const isMarkedPure = (code: string, { start }: Node): boolean =>
  /__PURE__\s*\*\/[\s(]*$/.test(code.slice(Math.max(0, start - 40), start));

function wrap(text: MagicString, { type, start, end }: Node, [open, close]: Marker): void {
  // Rollup may make a statement of it, where a brace would start a block.
  if (type === "ObjectExpression")
    text.appendRight(start, `${open}(`).prependLeft(end, `)${close}`);
  else text.appendRight(start, open).prependLeft(end, close);
}

/**
 * Rollup goes wrong where a loop's body has no braces and does nothing. Of `if (false) f();` it
 * leaves nothing, so that the next statement becomes the body. Of `(a, b);` it leaves `();`.
 */
function encloseBody(text: MagicString, node: Node): void {
  const hasBody = /^(For|ForIn|ForOf|While|DoWhile|Labeled)Statement$/.test(node.type);
  const body = hasBody && "body" in node ? (node.body as Node) : undefined;
  if (body?.type !== "IfStatement" && body?.type !== "ExpressionStatement") return;
  text.appendLeft(body.start, "{").appendLeft(body.end, "}");
}

/** Keeps a loop such as `while (Date.now() < end);`, which changes nothing but takes time. */
function keepWaiting(text: MagicString, node: Node): void {
  if (!waits(node)) return;
  const { test, body } = node;
  if (test) wrap(text, test, FOR_BUNDLER);
  else if (body.type === "BlockStatement") text.appendLeft(body.start + 1, `${mention([])};`);
  else text.appendLeft(body.start, `{${mention([])};`).appendLeft(body.end, "}");
}

/** The variables of a pattern. One that only skips, as `[,]` does, is given a variable. */
function namesToKeep(text: MagicString, pattern: Node): string[] {
  const names = namesIn(pattern).map(({ name }) => name);
  walk(pattern, (node) => {
    if (node.type !== "ArrayPattern" || namesIn(node).length || node.elements[0] !== null) return;
    const name = `tacet$skipped${node.start}`;
    text.appendLeft(node.start + 1, name);
    names.push(name);
  });
  return names;
}

/**
 * Keeps two kinds of unused variable that rollup would drop. `const [a] = iterator` advances the
 * iterator. And a decorated class hands itself out from a static block, and would lose its name
 * without its variable.
 */
function keepVariables(text: MagicString, node: Node, parent: Node | undefined): void {
  const isInList = /^(Program|BlockStatement|SwitchCase)$/.test(parent?.type ?? "");
  if (node.type !== "VariableDeclaration" || !isInList) return;
  const kept = node.declarations.filter(({ id, init }) => {
    const members = init?.type === "ClassExpression" ? init.body.body : [];
    const hasStaticBlock = members.some(({ type }) => type === "StaticBlock");
    return hasStaticBlock || iterates(id);
  });
  const names = kept.flatMap(({ id }) => namesToKeep(text, id));
  if (kept.length) text.appendLeft(node.end, `;${mention(names)};`);
}

/**
 * Rollup drops an unused call of `([first]) => first`, though the call takes a value from an
 * iterator.
 */
function keepIteration(text: MagicString, node: Node): void {
  if (!isFunction(node) || !node.params.some(iterates)) return;
  const { body } = node;
  if (body.type === "BlockStatement") text.appendLeft(afterDirectives(body), `;${mention([])};`);
  else wrap(text, body, FOR_BUNDLER);
}

const mayRunCode = ({ type }: Node): boolean =>
  /^((Call|New|Update|Assignment|Member|TaggedTemplate)Expression|SpreadElement)$/.test(type);

/**
 * Terser drops a parameter once nothing reads it, and with it a default value that does something.
 * So the function gets a read that cannot be dropped.
 */
function keepDefaults(text: MagicString, node: Node): void {
  if (!isFunction(node)) return;
  const { params, body } = node;
  const names = params.filter((each) => contains(each, mayRunCode)).flatMap(namesIn);
  if (!names.length) return;
  const reading = names.map(({ name }) => FOR_MINIFIER.join(name)).join();
  if (body.type === "BlockStatement") text.appendLeft(afterDirectives(body), `;${reading};`);
  else text.appendLeft(body.start, `(${reading},`).appendLeft(body.end, ")");
}

/**
 * Rollup and terser assume that nothing throws, that no loop matters unless it changes something,
 * and that converting or spreading a value does nothing. This marks the code for which that may be
 * untrue. Tacet's own code is written for those assumptions, and gets no marks.
 */
export function keepSideEffects({
  findings,
  assumesHooks,
  isLowered,
  sourceMap,
  isTacets,
}: SideEffectOptions): Plugin {
  return {
    name: "tacet-side-effects",
    transform(code, id) {
      if (id.startsWith("\0") || id.endsWith(".json")) return null;
      const isOwn = isOwnFile(id);
      const isMarked = !isTacets(id);
      return editModule(code, sourceMap, (program, text) =>
        walk(program, (node, ancestors) => {
          encloseBody(text, node);
          if (!isMarked) return;
          const name = namingOf(node)?.name;
          if (name && !name.startsWith("tacet$")) findings.functionNames.add(name);
          findings.hasHooks ||= isOwn && isHook(node);
          keepVariables(text, node, ancestors.at(-1));
          // Lowering moves a default value into the body, where it is safe.
          if (!isLowered) keepDefaults(text, node);
          keepIteration(text, node);
          keepWaiting(text, node);
          const marker = markerFor(node, ancestors, assumesHooks && isOwn);
          if (!marker || isMarkedPure(code, node)) return;
          // Lowering to ES5 splits a call that has an `await` or a `yield` in it, so a marker for
          // the minifier could not be found and removed afterwards.
          wrap(text, node, isLowered && contains(node, suspends) ? FOR_BUNDLER : marker);
        }),
      );
    },
  };
}
