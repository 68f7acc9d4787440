import type { Rule, SourceCode } from "eslint";
import {
  forEslint,
  isValueUnused,
  type LintNode,
  propertyNameOf,
  variableOf,
  withoutWrappers,
  withWrappers,
} from "./nodes.js";
import { tacetValueOf } from "./tacet-values.js";

const LINE_METHODS = new Set(["put", "field", "when", "every", "after", "times"]);

interface LineCalls {
  /** The last call of a line's methods, or the start if there is none. */
  readonly last: LintNode;
  /** The `.endl` after that, if there is one, and whether it is called. */
  readonly endl: LintNode | undefined;
  readonly isEnded: boolean;
}

function chainFrom(start: LintNode): LineCalls {
  for (let last = start; ;) {
    const receiver = withWrappers(last);
    const member = receiver.parent;
    const name = member.object === receiver ? propertyNameOf(member) : undefined;
    const call = name === undefined ? undefined : withWrappers(member).parent;
    const isCalled = call?.callee === withWrappers(member);
    if (name === "endl") return { last, endl: member, isEnded: isCalled };
    if (!call || !isCalled || !LINE_METHODS.has(name ?? ""))
      return { last, endl: undefined, isEnded: false };
    last = call;
  }
}

const isLost = ({ last, endl, isEnded }: LineCalls): boolean =>
  !isEnded && isValueUnused(endl ?? last);

/** Whether a line is put in a variable, and all that is done with that is to add to it. */
function isStoredAndLost(code: SourceCode, { last }: LineCalls): boolean {
  const { type, id, parent: declaration } = withWrappers(last).parent;
  if (type !== "VariableDeclarator" || id?.type !== "Identifier") return false;
  if (declaration.parent.type === "ExportNamedDeclaration") return false;
  const uses = variableOf(code, id)?.references.filter(({ init }) => !init) ?? [];
  return uses.every(({ identifier }) => isLost(chainFrom(identifier as unknown as LintNode)));
}

/**
 * Whether a call starts a log line. Without types, an `emit` that is imported from the user's own
 * file is known only by its name and its level.
 */
function startsLine(code: SourceCode, call: LintNode, chain: LineCalls): boolean {
  const callee = withoutWrappers(call.callee as LintNode);
  if (tacetValueOf(code, callee) === "emit") return true;
  const [value, second] = call.arguments ?? [];
  if (chain.last === call || second) return false;
  const [type] = call.typeArguments?.params ?? [];
  if (tacetValueOf(code, value ?? type) === "level") return true;
  const isNamedEmit = (callee.name ?? propertyNameOf(callee)) === "emit";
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
    const unended: { call: LintNode; chain: LineCalls; fix: Rule.ReportFixer | undefined }[] = [];
    /** What is called elsewhere in the file to start a line that does end. */
    const starters = new Set<string>();
    const calleeText = (call: LintNode): string => code.getText(forEslint(call.callee as LintNode));
    return {
      CallExpression(node) {
        const call = node as unknown as LintNode;
        if (LINE_METHODS.has(propertyNameOf(withoutWrappers(call.callee as LintNode)) ?? ""))
          return;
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
