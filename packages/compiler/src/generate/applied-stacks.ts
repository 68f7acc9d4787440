// The functions that an applied stack comes to: `write`, and where it needs them, `enabled` and
// `format`.
import { soleResultOf, unwrap } from "../analyze/syntax.js";
import type { AppliedLayer, Argument } from "../decide/applied-layers.js";
import type { AppliedStack, Remainder } from "../decide/applied-stacks.js";
import { mayDecline, rendersColors } from "../decide/stack-traits.js";
import type { Inline, WriteStep } from "../decide/write-steps.js";
import { PREFIX, type Prelude } from "./prelude.js";
import { nameBeside, type StackVariable } from "./stack-names.js";
import { switchTest } from "./switches.js";
import { argumentText, functionText, operandText } from "./templates.js";
import { PURE } from "./code.js";

const LINE = `${PREFIX}line`;
const SEVERITY = `${PREFIX}severity`;
const VALUE = `${PREFIX}value`;

/** A variable to declare. Other files may import those that have a `purpose`. */
export interface Declarator {
  readonly name: string;
  readonly value: string;
  readonly purpose?: StackVariable;
}

export function remainderText({ namedIn, expression }: Remainder): string {
  return namedIn ? nameBeside(namedIn, "base") : unwrap(expression).getText();
}

function clockText(prelude: Prelude, { owner }: AppliedStack, clock: Argument | undefined): string {
  if (!clock)
    return prelude.isGlobal("Date", owner)
      ? "new Date().toISOString()"
      : `${prelude.helper("isoTime")}()`;
  if (clock.kind !== "function" || clock.takes) return `${argumentText(clock)}()`;
  const result = soleResultOf(clock.template.body.parent);
  return result
    ? operandText(clock.template, result, { parameters: [] })
    : `${argumentText(clock)}()`;
}

class StackPrinter {
  readonly declarators: Declarator[] = [];
  private readonly parameters: string[];
  /** By layer, what stands for each argument of a mixin. */
  private readonly arguments: string[][];

  constructor(
    private readonly prelude: Prelude,
    private readonly stack: AppliedStack,
  ) {
    this.parameters = stack.takesSeverity ? [LINE, SEVERITY] : [LINE];
    this.arguments = stack.layers.map((layer, index) =>
      layer.kind === "mixin"
        ? layer.arguments.map((each, i) => this.named(each, `${index}_${i}`))
        : [],
    );
  }

  share(purpose: StackVariable, value: string): void {
    this.declarators.push({ name: nameBeside(this.stack.owner, purpose), value, purpose });
  }

  /** A function that takes a line through these steps. */
  write(steps: readonly WriteStep[]): string {
    const [first] = steps;
    if (first?.kind === "call") return first.name;
    if (first?.kind === "function") {
      const base = steps.length > 1 ? this.step(steps.slice(1)) : undefined;
      const { parameters } = this;
      return functionText(first.template, {
        parameters,
        base,
        arguments: this.arguments[first.layer],
      });
    }
    const body = this.onward(steps, LINE);
    const isSequence = body.startsWith(`${LINE} = `);
    return `(${this.parameters.join(", ")}) => ${isSequence ? `(${body})` : body}`;
  }

  /**
   * A function that tells whether the layers from `from` down take a severity. Nothing if they take
   * all.
   */
  enabled(from: number): string | undefined {
    const test = this.test(from);
    return test && `(${SEVERITY}) => ${test}`;
  }

  /** A function that gives the text of an object, by the layers from `from` down. */
  format(from: number): string {
    const { prelude, stack } = this;
    const layer = stack.layers[from];
    if (layer?.kind === "colors") return this.withColors(this.format(from + 1));
    const template = layer?.kind === "mixin" ? layer.members.format : undefined;
    if (template) {
      const base = this.declared(`step${from}format`, this.format(from + 1));
      return functionText(template, { parameters: [VALUE], base, arguments: this.arguments[from] });
    }
    if (layer) return this.format(from + 1);
    const renderer = prelude.helper(stack.renderer);
    if (!stack.remainder) return renderer;
    if (stack.remainder.usesRenderer)
      return rendersColors(stack.remainder.stack) ? this.withColors(renderer) : renderer;
    return `${PURE}${prelude.helper("formatOf")}(${remainderText(stack.remainder)}, ${renderer})`;
  }

  private withColors(format: string): string {
    return `${PURE}${this.prelude.helper("withColors")}(${format})`;
  }

  private test(from: number): string | undefined {
    const { prelude, stack } = this;
    const layer: AppliedLayer | undefined = stack.layers[from];
    if (!layer) {
      const { remainder } = stack;
      if (!remainder || !mayDecline(remainder.stack)) return undefined;
      return `${prelude.helper("admit")}(${remainderText(remainder)}, ${SEVERITY})`;
    }
    if (layer.kind === "nothing") return "false";
    const template = layer.kind === "mixin" ? layer.members.enabled : undefined;
    if (template) {
      const lower = this.enabled(from + 1);
      const base = lower && this.declared(`step${from}enabled`, lower);
      const filling = { parameters: [SEVERITY], base, arguments: this.arguments[from] };
      return `${functionText(template, filling)}(${SEVERITY})`;
    }
    const own = layer.kind === "switch" ? switchTest(prelude, layer, SEVERITY) : undefined;
    return [own, this.test(from + 1)].filter(Boolean).join(" && ") || undefined;
  }

  /** The code that takes `line`, which may be any expression, through these steps. */
  private onward(steps: readonly WriteStep[], line: string): string {
    const [step, ...rest] = steps as [WriteStep, ...WriteStep[]];
    // If the next step reads the line twice, or after other code, the line goes into its variable
    // first.
    const stored = (then: () => string): string =>
      line === LINE ? then() : `${LINE} = ${line}, ${then()}`;
    const inlined = (inline: Inline, layer: number, then: (text: string) => string): string => {
      const withLine = (text: string): string => {
        const filling = { parameters: [text, SEVERITY], arguments: this.arguments[layer] };
        return then(operandText(inline.template, inline.expression, filling));
      };
      return inline.readsLineFirst ? withLine(line) : stored(() => withLine(LINE));
    };
    const given = (passesSeverity: boolean): string =>
      passesSeverity ? `${line}, ${SEVERITY}` : line;
    switch (step.kind) {
      case "timestamp":
        return stored(() =>
          this.onward(rest, `(${clockText(this.prelude, this.stack, step.clock)} + " " + ${LINE})`),
        );
      case "color-by-level":
        return stored(() => this.onward(rest, COLORED_BY_LEVEL));
      case "change":
        return inlined(step.inline, step.layer, (text) => this.onward(rest, text));
      case "device":
        return inlined(step.inline, -1, (text) => text);
      case "function":
        return `${this.step(steps)}(${given(this.stack.takesSeverity)})`;
      case "call":
        return `${step.name}(${given(step.passesSeverity)})`;
      case "object":
        return `${remainderText(this.stack.remainder as Remainder)}.write(${given(step.passesSeverity)})`;
      case "console":
        return `${this.prelude.consoleLog(this.stack.owner)}(${line})`;
      case "nothing":
        return "void 0";
    }
  }

  private step(steps: readonly WriteStep[]): string {
    return this.declared(`step${steps.length}`, this.write(steps));
  }

  private declared(purpose: `${"step" | "argument"}${string}`, value: string): string {
    const name = nameBeside(this.stack.owner, purpose);
    this.declarators.push({ name, value });
    return name;
  }

  /**
   * An argument of a mixin gets a generated variable, since a local name in the mixin could shadow
   * the user's.
   */
  private named(argument: Argument | undefined, key: string): string {
    if (!argument) return "";
    const text = argumentText(argument);
    return argument.kind === "constant" ? text : this.declared(`argument${key}`, text);
  }
}

/** What `ColorByLevel` does when it is not told otherwise. */
const COLORED_BY_LEVEL =
  `(${SEVERITY} >= 30 && ${SEVERITY} < 40 ? ${LINE} : ` +
  `"\\x1b[" + (${SEVERITY} >= 50 ? 31 : ${SEVERITY} >= 40 ? 33 : 36) + "m" + ${LINE} + "\\x1b[0m")`;

/** The variables to declare, in order. A bundler drops those that no statement uses. */
export function declaratorsOf(
  prelude: Prelude,
  stack: AppliedStack,
  withFormat: boolean,
): Declarator[] {
  const printer = new StackPrinter(prelude, stack);
  const write = printer.write(stack.steps);
  printer.share("write", stack.isGuarded ? `${PURE}${prelude.helper("guarded")}(${write})` : write);
  if (stack.tests === "function") printer.share("enabled", printer.enabled(0) as string);
  if (stack.remainder && stack.isSealed) printer.share("object", remainderText(stack.remainder));
  if (stack.hasFormat && withFormat) printer.share("format", printer.format(0));
  return printer.declarators;
}
