// Lowers the syntax that the interpreter lacks, and leaves all around it as it was written.
import { type MappedCode, withEdits } from "../../../code.js";
import { SUPPORT } from "../../../support/index.js";
import {
  afterDirectives,
  contains,
  type FunctionNode,
  isFunction,
  type Node,
  type NodeOf,
  parse,
  walk,
} from "../../../tree.js";
import { endsEitherWay, tokenize } from "../minify.js";
import { OPERATOR_RULES } from "./operators.js";
import { PATTERN_RULES } from "./patterns.js";
import { type Parts, rewrite, type LoweringRule, type RuleContext } from "./rewriter.js";
import { SPREAD_RULES } from "./spread.js";
import { isLoweredWhole, lowerWhole } from "./whole.js";

const RULES: readonly LoweringRule[] = [...PATTERN_RULES, ...SPREAD_RULES, ...OPERATOR_RULES];

/**
 * What one pass over a script found to do. What lies inside a replaced node waits for the next
 * pass.
 */
interface Pass {
  readonly replaced: Map<Node, Parts>;
  readonly whole: Node[];
  /** The variables to declare, by their function or the program. */
  readonly temporaries: Map<FunctionNode | NodeOf<"Program">, string[]>;
}

/** Lowered code may start with a bracket, which would go on from a line that has no semicolon. */
function withSemicolons(script: MappedCode): MappedCode {
  const { tokens, implied } = tokenize(script.code);
  return withEdits(script, (text) =>
    tokens.forEach((token, i) => {
      const next = tokens[i + 1];
      if (next && implied.has(token.end) && endsEitherWay(token, next))
        text.appendLeft(token.end, ";");
    }),
  );
}

function declare(script: MappedCode, { replaced, temporaries }: Pass): MappedCode {
  return withEdits(script, (text) => {
    for (const [node, parts] of replaced) rewrite(text, node, parts);
    for (const [owner, names] of temporaries) {
      const body = owner.type === "Program" ? owner : owner.body;
      if (body.type === "Program" || body.type === "BlockStatement")
        text.appendLeft(afterDirectives(body), `;var ${names};`);
      else text.appendLeft(body.start, `{var ${names};return `).appendLeft(body.end, "}");
    }
  });
}

const hasCaseAfterDefault = (node: Node): boolean =>
  node.type === "SwitchStatement" && node.cases.slice(0, -1).some(({ test }) => !test);

class Lowering {
  readonly support = new Map<string, string>();
  private names = 0;

  constructor(
    private readonly iterates: boolean,
    private readonly isTypeScript: boolean,
  ) {}

  plan(code: string): Pass {
    const pass: Pass = { replaced: new Map(), whole: [], temporaries: new Map() };
    const program = parse(code);
    const hasNewTarget = /\bnew\s*\.\s*target\b/.test(code);
    let context: RuleContext | undefined;
    walk(program, (node, ancestors) => {
      if (isLoweredWhole(node, hasNewTarget, this.isTypeScript)) {
        pass.whole.push(node);
        return false;
      }
      context ??= this.contextOf(ancestors, pass, program);
      for (const rule of RULES) {
        const parts = rule(node, context);
        if (parts === undefined) continue;
        pass.replaced.set(node, parts);
        return false;
      }
      return true;
    });
    return pass;
  }

  /** `ancestors` is the walk's own list, so one context serves for all nodes. */
  private contextOf(
    ancestors: readonly Node[],
    pass: Pass,
    program: NodeOf<"Program">,
  ): RuleContext {
    const freshName = (): string => `tacet$temporary${this.names++}`;
    return {
      ancestors,
      iterates: this.iterates,
      freshName,
      temporary: () => {
        const owner = ancestors.findLast(isFunction) ?? program;
        const name = freshName();
        pass.temporaries.set(owner, [...(pass.temporaries.get(owner) ?? []), name]);
        return name;
      },
      support: (name) => {
        this.support.set(name, SUPPORT.get(name) as string);
        return name;
      },
    };
  }
}

/** Gives the lowered script, and the support code that must go before it. */
export async function lowerScript(
  given: MappedCode,
  isTypeScript: boolean,
): Promise<{ script: MappedCode; support: string }> {
  const program = parse(given.code);
  const iterates = contains(program, (node) => isFunction(node) && node.generator);
  const lowering = new Lowering(iterates, isTypeScript);
  const isEmpty = ({ replaced, whole }: Pass): boolean => !replaced.size && !whole.length;
  let script = given;
  if (!isEmpty(lowering.plan(script.code))) {
    script = withSemicolons(script);
    for (let pass = lowering.plan(script.code); !isEmpty(pass); pass = lowering.plan(script.code)) {
      for (const node of pass.whole) {
        const { parts, support } = await lowerWhole(node, script.code);
        pass.replaced.set(node, parts);
        for (const [name, code] of support) lowering.support.set(name, code);
      }
      script = declare(script, pass);
    }
  }
  if (contains(program, hasCaseAfterDefault))
    script = (await import("../../default-last.js")).withDefaultsLast(script);
  return { script, support: [...lowering.support.values()].map((code) => `${code}\n`).join("") };
}
