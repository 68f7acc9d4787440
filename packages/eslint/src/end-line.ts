import type { Rule, SourceCode } from "eslint";
import {
  forEslint,
  isDiscarded,
  memberName,
  type Node,
  outermost,
  unwrap,
  variableOf,
} from "./nodes.js";
import { originOf } from "./origins.js";

const LINE_METHODS = new Set(["put", "field", "when", "every", "after", "times"]);

interface Chain {
  /** The last call of a line's methods, or the start if there is none. */
  readonly last: Node;
  /** The `.endl` after that, if there is one, and whether it is called. */
  readonly endl: Node | undefined;
  readonly isEnded: boolean;
}

function chainFrom(start: Node): Chain {
  for (let last = start; ;) {
    const receiver = outermost(last);
    const member = receiver.parent;
    const name = member.object === receiver ? memberName(member) : undefined;
    const call = name === undefined ? undefined : outermost(member).parent;
    const isCalled = call?.callee === outermost(member);
    if (name === "endl") return { last, endl: member, isEnded: isCalled };
    if (!call || !isCalled || !LINE_METHODS.has(name ?? ""))
      return { last, endl: undefined, isEnded: false };
    last = call;
  }
}

const isLost = ({ last, endl, isEnded }: Chain): boolean => !isEnded && isDiscarded(endl ?? last);

/** Whether a line is put in a variable, and all that is done with that is to add to it. */
function isStoredAndLost(code: SourceCode, { last }: Chain): boolean {
  const { type, id, parent: declaration } = outermost(last).parent;
  if (type !== "VariableDeclarator" || id?.type !== "Identifier") return false;
  if (declaration.parent.type === "ExportNamedDeclaration") return false;
  const uses = variableOf(code, id)?.references.filter(({ init }) => !init) ?? [];
  return uses.every(({ identifier }) => isLost(chainFrom(identifier as unknown as Node)));
}

/** An `emit` of another file's has no type here, so it is known by how it is used. */
function startsLine(code: SourceCode, call: Node, chain: Chain): boolean {
  const callee = unwrap(call.callee as Node);
  if (originOf(code, callee) === "emit") return true;
  const [value, second] = call.arguments ?? [];
  if (chain.last === call || second) return false;
  const [type] = call.typeArguments?.params ?? [];
  if (originOf(code, value ?? type) === "level") return true;
  const isNamedEmit = (callee.name ?? memberName(callee)) === "emit";
  return isNamedEmit && (value ? value.name === "Error" : !!type);
}

export const endLine: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Require .endl() at the end of a log line", recommended: true },
    fixable: "code",
    schema: [],
    messages: { notEnded: "This line is never ended, so it would be lost. End it with .endl()." },
  },
  create(context) {
    const code = context.sourceCode;
    const unended: { call: Node; chain: Chain; fix: Rule.ReportFixer | undefined }[] = [];
    /** What is called elsewhere in the file to start a line that does end. */
    const starters = new Set<string>();
    const calleeText = (call: Node): string => code.getText(forEslint(call.callee as Node));
    return {
      CallExpression(node) {
        const call = node as unknown as Node;
        if (LINE_METHODS.has(memberName(unwrap(call.callee as Node)) ?? "")) return;
        const chain = chainFrom(call);
        const { last, endl, isEnded } = chain;
        const fix: Rule.ReportFixer = (fixer) =>
          fixer.insertTextAfter(forEslint(endl ?? last), endl ? "()" : ".endl()");
        if (isEnded) starters.add(calleeText(call));
        else if (isLost(chain)) unended.push({ call, chain, fix });
        // Where a stored line should end is for its author to say.
        else if (isStoredAndLost(code, chain)) unended.push({ call, chain, fix: undefined });
      },
      "Program:exit"() {
        for (const { call, chain, fix } of unended) {
          const isLine = starters.has(calleeText(call)) && chain.last !== call;
          if (isLine || startsLine(code, call, chain))
            context.report({ node: forEslint(chain.last), messageId: "notEnded", fix });
        }
      },
    };
  },
};
