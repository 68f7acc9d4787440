// One layer of a stack, as it is applied at build time.
import { type Constant, constantOf } from "../analyze/constants.js";
import { functionNamed, type Mixin, type OutputMember } from "../analyze/mixins.js";
import { reentryOf } from "../analyze/reentry.js";
import type { StackHolder, Layer } from "../analyze/stacks.js";
import { isAmbient, isConst, isFunctionValue, unwrap } from "../analyze/syntax.js";
import { type Membership, type Template, templateOf } from "../analyze/templates.js";
import { ts } from "../typescript.js";
import { type Inputs, valueCodeOf } from "./inputs.js";

/** An argument of a layer, in a form that can be written again beside the stack. */
export type Argument =
  | { readonly kind: "constant"; readonly value: Constant }
  /** `takes` is how many arguments it can see, if it is a function. */
  | { readonly kind: "name"; readonly name: string; readonly takes: number }
  | { readonly kind: "function"; readonly template: Template; readonly takes: number };

/** A `RuntimeSwitch`, whose state is in variables that are named after its holder. */
export interface AppliedSwitch {
  readonly kind: "switch";
  readonly holder: StackHolder;
  /** Whether the program may call `setEnabled`. */
  readonly hasOverrides: boolean;
}

export type AppliedLayer =
  /** It changes how a statement is compiled, and does nothing when the program runs. */
  | { readonly kind: "spacing" | "colors" }
  | { readonly kind: "timestamp"; readonly clock?: Argument }
  | { readonly kind: "color-by-level" }
  | AppliedSwitch
  | {
      readonly kind: "mixin";
      readonly members: Readonly<Partial<Record<OutputMember, Template>>>;
      /** By the index of the mixin's parameter. The first is its base, and is missing. */
      readonly arguments: readonly (Argument | undefined)[];
    }
  | { readonly kind: "console" | "nothing" }
  | { readonly kind: "device"; readonly write: Argument };

/**
 * Turns the layers of one declaration into their applied form, and notes whether their functions
 * may log.
 */
export class LayerReader {
  /** Set once a layer calls code that cannot be seen. */
  callsUnseenCode = false;

  constructor(
    private readonly inputs: Inputs,
    private readonly site: StackHolder,
  ) {}

  /** Gives nothing for a layer that must stay an object. */
  read(layer: Layer): AppliedLayer | undefined {
    const [first, second] = ts.isCallExpression(layer.node) ? layer.node.arguments : [];
    if (layer.mixin) return this.readMixin(layer.mixin, layer.node as ts.CallExpression);
    switch (layer.name) {
      case "ConsoleOutput":
        return { kind: "console" };
      case "NullOutput":
        return { kind: "nothing" };
      case "AutoSpacing":
        return { kind: "spacing" };
      case "Colorizer":
        return { kind: "colors" };
      case "ColorByLevel":
        return second ? undefined : { kind: "color-by-level" };
      case "RuntimeSwitch":
        return this.readSwitch(layer);
      case "Timestamp": {
        const clock = second && this.readFunction(second);
        return second && !clock ? undefined : { kind: "timestamp", clock };
      }
      case "OutputStream": {
        const write = first && this.readFunction(first);
        return write && { kind: "device", write };
      }
      default:
        return undefined;
    }
  }

  /**
   * A switch becomes variables beside its declaration. So it must have a declaration of its own, in
   * a file or a block.
   */
  private readSwitch({ node }: Layer): AppliedLayer | undefined {
    const { analysis, host } = this.inputs;
    const holder = this.site;
    const value = analysis.semantics.initializerOf(holder);
    const { parent } = ts.isExportAssignment(holder) ? holder : holder.parent.parent;
    const hasPlace = ts.isSourceFile(parent) || (ts.isBlock(parent) && isConst(holder));
    if (!value || unwrap(value) !== node || !hasPlace) return undefined;
    // A script's switch may be a global, which is there to be set from the board's prompt.
    if (host.isScript?.(holder.getSourceFile().fileName)) return undefined;
    return {
      kind: "switch",
      holder,
      hasOverrides: analysis.occurrencesOf("setEnabled").length > 0,
    };
  }

  private readMixin(
    { declaration, members, isPlain }: Mixin,
    call: ts.CallExpression,
  ): AppliedLayer | undefined {
    if (!isPlain || call.arguments.length < declaration.parameters.length) return undefined;
    this.inputs.analysis.consult(declaration);
    const templates = Object.entries(members).map(([member, node]) => {
      const fn = ts.isPropertyAssignment(node) ? unwrap(node.initializer) : node;
      return [member, this.copy(fn, { mixin: declaration, member: member as OutputMember })];
    });
    const given = call.arguments.slice(1).map((each) => this.readArgument(each));
    if (given.includes(undefined) || templates.some(([, template]) => !template)) return undefined;
    return {
      kind: "mixin",
      members: Object.fromEntries(templates),
      arguments: [undefined, ...given],
    };
  }

  private readFunction(node: ts.Expression): Argument | undefined {
    const { semantics } = this.inputs.analysis;
    const isFunction =
      functionNamed(semantics, node) || semantics.typeOf(node).getCallSignatures().length;
    return isFunction ? this.readArgument(node) : undefined;
  }

  private readArgument(given: ts.Expression): Argument | undefined {
    const { semantics } = this.inputs.analysis;
    const node = unwrap(given);
    const value = constantOf(semantics, node);
    if (value !== undefined) return { kind: "constant", value };
    if (isFunctionValue(node)) {
      const template = this.copy(node);
      return template && { kind: "function", template, takes: node.parameters.length };
    }
    if (!ts.isIdentifier(node) || !this.keepsItsValue(node) || !this.isQuiet(node))
      return undefined;
    const fn = functionNamed(semantics, node);
    const seesAll = !fn || /\barguments\b|\.\.\./.test(fn.getText());
    return { kind: "name", name: node.text, takes: seesAll ? Infinity : fn.parameters.length };
  }

  private keepsItsValue(name: ts.Identifier): boolean {
    const { semantics } = this.inputs.analysis;
    const declaration = semantics.symbolOf(name)?.valueDeclaration as
      ts.NamedDeclaration | undefined;
    if (!declaration || isAmbient(declaration)) {
      const isVariable = declaration && ts.isVariableDeclaration(declaration);
      const isAssigned = this.inputs.analysis.definitionsOf("assigned", name.text).length > 0;
      return !isAssigned && !(isVariable && semantics.typeOf(name).flags & ts.TypeFlags.NumberLike);
    }
    this.inputs.analysis.consult(declaration);
    const isLater =
      declaration.getSourceFile() === name.getSourceFile() && declaration.pos > name.pos;
    return (
      !semantics.isReassigned(declaration) && (!isLater || ts.isFunctionDeclaration(declaration))
    );
  }

  private copy(fn: ts.Node, membership?: Membership): Template | undefined {
    const template = templateOf(this.inputs.analysis.semantics, fn, this.site, membership);
    return template && this.isQuiet(template.body, template) ? template : undefined;
  }

  /**
   * Whether code has no log statement. One that has cannot be copied, since the copy would not be
   * compiled.
   */
  private isQuiet(code: ts.Node, template?: Template): boolean {
    const { inputs } = this;
    const reentry = reentryOf(inputs.analysis, code, valueCodeOf(inputs).isDevice, template?.holes);
    this.callsUnseenCode ||= reentry === "unknown";
    return reentry !== "logs";
  }
}
