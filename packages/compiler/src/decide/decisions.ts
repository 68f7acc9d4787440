// All that the compiler decides, as plain data. `generate/` prints these, and `notes.ts` explains
// them.
import type { Constant } from "../analyze/constants.js";
import type { StackHolder } from "../analyze/stacks.js";
import type {
  Chain,
  Check,
  Continuation,
  CountName,
  MethodCall,
  Statement,
  Step,
  Timed,
} from "../analyze/statements.js";
import type { NodeNote } from "../diagnostics.js";
import type { KnownLevel } from "../policy.js";
import type { ts } from "../typescript.js";
import type { AppliedSwitch } from "./applied-layers.js";
import type { AppliedStack, DeclaredLayers } from "./applied-stacks.js";
import type { InternedLiteral } from "./console-text.js";
import type { Draft } from "./draft.js";
import type { BuildLevels } from "./levels.js";
import type { Address, PlannedLine } from "./line.js";
import type { Route } from "./routes.js";
import type { SideEffect } from "./side-effects.js";

/** A `when`, `every`, `after` or `times` of a chain. */
export type Condition =
  /** With an effect, it is evaluated even if the line is already known not to be written. */
  | { readonly kind: "when"; readonly value: ts.Expression; readonly hasEffect: boolean }
  /** A count that is a small constant is a number, and needs no helper. */
  | { readonly kind: CountName; readonly value: ts.Expression | number };

/** A chain or a logger's method, as the line that someone would have written by hand. */
export interface SingleLine {
  readonly kind: "line";
  readonly line: PlannedLine;
  readonly conditions: readonly Condition[];
  /** What must still run where the line is not written. */
  readonly otherwise: readonly SideEffect[];
  /**
   * Set for a logger's method, which is called as it was written if a spy has been put in its
   * place.
   */
  readonly method?: MethodCall;
}

/** A part of a line that is built over several statements, and can be a string that grows. */
export interface GrowingLine {
  readonly kind: "growing";
  readonly statement: Chain | Continuation;
  readonly route: Route;
  readonly draft: Draft;
}

export interface GuardTest {
  readonly kind: "guard";
  readonly address: Address;
}

export interface CheckReport {
  readonly kind: "check";
  readonly statement: Check;
  readonly line: PlannedLine;
  /**
   * Set if the line shows both sides. Each side is kept in the variable that is named for it, if
   * any.
   */
  readonly comparison?: {
    readonly node: ts.BinaryExpression;
    readonly names: readonly (string | undefined)[];
  };
}

export interface TimingReport {
  readonly kind: "timed";
  readonly statement: Timed;
  /** Whether the name is part of the lines' text, or a value. */
  readonly hasConstantName: boolean;
  /** The lines for success, for failure and, if the work takes one, for a checkpoint. */
  readonly reports: readonly {
    readonly parameters: readonly string[];
    readonly line: PlannedLine;
  }[];
}

export type StatementForm = SingleLine | GrowingLine | GuardTest | CheckReport | TimingReport;

/** A statement that is off. */
export interface Removed {
  readonly kind: "removed";
  readonly node: ts.Expression;
  readonly statement: Statement;
  readonly sideEffects: readonly SideEffect[];
  /** For `timed`: its work expects a checkpoint function, and gets one that does nothing. */
  readonly passesCheckpoint?: boolean;
}

/** For a statement on a logger's `emit`, in a build whose modules a test may mock. */
interface Replaceable {
  /** The logger. If a spy or a stand-in has taken its place, the statement runs as it was written. */
  readonly replaceable?: ts.Expression;
}

/** A statement that is on, with its text in the code (`fused`) or in the table (`interned`). */
export interface Written extends Replaceable {
  readonly kind: "fused" | "interned";
  readonly node: ts.Expression;
  readonly form: StatementForm;
}

/** A statement that is on, and that the run-time library puts together. */
export interface LeftToBuilder extends Replaceable {
  readonly kind: "builder";
  readonly node: ts.Expression;
  readonly statement: Chain | Continuation | MethodCall;
  /** It follows "because": "a manipulator is chosen when it runs". */
  readonly reason: string;
  readonly address: Address;
  /** The text of each `put(here)`, which only the compiler knows. */
  readonly places: ReadonlyMap<Step, string>;
  /** For a method whose first argument is a plain object literal, the keys of that. */
  readonly keys?: readonly string[];
}

export type StatementDecision = Removed | Written | LeftToBuilder | SetSwitch;

/**
 * `const emit = createEmit(stack)` becomes two variables, the stack and the emit.
 * Compiled statements use the stack alone, so a bundler can drop the emit and the line builder.
 */
export interface SplitEmit {
  readonly kind: "split-emit";
  readonly node: ts.VariableDeclaration;
  readonly callee: ts.Expression;
  readonly stack: ts.Expression;
  /** The emit is exported apart from its declaration, so the stack needs an export too. */
  readonly exportsStack: boolean;
  /**
   * Both are set if the stack is applied at build time. Its functions are then declared here too.
   */
  readonly applied?: AppliedStack;
  readonly declared?: DeclaredLayers;
  /**
   * Set in a script, which no bundler trims. The emit is then left out, and so are the output and
   * the format unless they are true here.
   */
  readonly only?: { readonly output: boolean; readonly format: boolean };
}

/** A variable or a default export that holds layers which are applied at build time. */
export interface StackDeclaration {
  readonly kind: "stack-declaration";
  readonly node: StackHolder;
  readonly value: ts.Expression;
  readonly declared: DeclaredLayers;
  /** Set for the sink, whose functions are declared here. */
  readonly applied?: AppliedStack;
  /** Whether other files may need the variables that are declared for it. */
  readonly exports: boolean;
  /**
   * Set in a script if only the object below the layers is needed. The layers' run-time form is
   * then left out.
   */
  readonly onlyBase?: boolean;
}

/** A call of `setLevel` or `setEnabled` on a switch that has become a variable. */
export interface SetSwitch {
  readonly kind: "set-switch";
  readonly node: ts.CallExpression;
  readonly control: AppliedSwitch;
  readonly method: "setLevel" | "setEnabled";
  /** Whether it is no more than an assignment. */
  readonly assigns: boolean;
}

/** Code that was only there to log. */
export type DeadCodeDecision =
  /** A statement with nothing left in it, such as the `if` around a log statement. */
  | { readonly kind: "dead-statement"; readonly node: ts.Statement }
  /** A call of a function that only logs, or a choice between such calls. */
  | {
      readonly kind: "dead-expression";
      readonly node: ts.Expression;
      readonly sideEffects: readonly SideEffect[];
    }
  /** A method of the console that is used as a value while its level is off. */
  | { readonly kind: "silenced"; readonly node: ts.Expression; readonly notes: readonly NodeNote[] }
  /** An `if`, `?:` or `&&` whose test is an `emit.enabled()` that is off. Only `taken` stays. */
  | {
      readonly kind: "branch";
      readonly node: ts.IfStatement | ts.ConditionalExpression | ts.BinaryExpression;
      readonly taken: ts.Node | undefined;
    }
  /** The checkpoint parameter of a `timed` that is off, whose calls are gone. */
  | { readonly kind: "unused-parameter"; readonly node: ts.ParameterDeclaration }
  | { readonly kind: "unused-declaration"; readonly node: ts.Declaration }
  /** With `stillLoads`, the module stays for what loading it does. */
  | {
      readonly kind: "unused-import";
      readonly node: ts.ImportDeclaration;
      readonly stillLoads: boolean;
    };

/** Changes that help the tools which come after the compiler. */
export type SupportDecision =
  | SplitEmit
  | StackDeclaration
  /** Marks a call as one that a bundler may drop. */
  | { readonly kind: "pure-call"; readonly node: ts.CallExpression }
  /** The same for an expression that a bundler cannot see through. */
  | { readonly kind: "pure-value"; readonly node: ts.Expression }
  /** A direct use of an output's `format`, which must bring the renderer. See core's output.ts. */
  | { readonly kind: "needs-renderer"; readonly node: ts.PropertyAccessExpression }
  /** The file is the sink (`isSink`), or has uncompiled lines and so must load it. */
  | {
      readonly kind: "sink";
      readonly node: ts.SourceFile;
      readonly file: string;
      readonly isSink: boolean;
    }
  /** An export of a type, which a tool that erases one file at a time would take for a value. */
  | { readonly kind: "type-export"; readonly node: ts.ExportSpecifier | ts.ExportAssignment }
  /** A member of a `const enum`, for the same tools. */
  | { readonly kind: "enum-member"; readonly node: ts.Expression; readonly value: Constant };

/** A console call whose words are interned. */
export interface ConsoleText {
  readonly kind: "console-text";
  readonly node: ts.CallExpression;
  readonly level: KnownLevel;
  readonly literals: readonly InternedLiteral[];
  readonly notes: readonly NodeNote[];
}

/** A logger or an emit that is handed on, and takes the build's levels with it. */
export interface Held {
  readonly kind: "held";
  readonly node: ts.Expression;
  readonly isLogger: boolean;
  readonly levels: BuildLevels;
  readonly notes: readonly NodeNote[];
}

/** Code that stays as it is, although the user may expect otherwise. */
export interface Noted {
  readonly kind: "noted";
  readonly node: ts.Node;
  readonly notes: readonly NodeNote[];
}

export type Decision =
  StatementDecision | ConsoleText | Held | Noted | DeadCodeDecision | SupportDecision;
