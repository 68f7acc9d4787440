// A rule is `{ gives, make, weight, leaf, pure, when }`. `make(g)` writes code of the kind `gives`,
// and asks the context `g` for its parts. A declaration adds rules for using what it declared, so
// the grammar grows with the program and whatever is declared can be used in any later place.
//
// Code only calls what was declared before it, and loops are short, so every program ends.
import { code, joined, SUFFIX } from "./code.js";

/** `leaf` rules ask for no deep parts. `pure` ones have no effect but what their parts have. */
export const rule = (gives, make, options = {}) => ({ gives, make, weight: 1, ...options });
export const pure = (gives, make, options = {}) => rule(gives, make, { pure: true, ...options });
export const leaf = (gives, make, options = {}) => pure(gives, make, { leaf: true, ...options });

/** These hold statements, and are limited by `nesting`. Other kinds are limited by `depth`. */
const BLOCK_KINDS = new Set(["statement", "declaration"]);
const EXPRESSION_DEPTH = 2;
const EXERCISED = ["number", "string", "boolean", "iterable", "action", "log", "statement"];

export class Context {
  /** How much deeper expressions and blocks may go. */
  depth = EXPRESSION_DEPTH;
  nesting = 2;
  /** If set, code may change only the variables that were declared under this same token. */
  pure = undefined;
  /** Whether code that is otherwise pure may log. */
  mayLog = true;
  /** The kind that the enclosing function returns, and what `this` is, as a token. */
  returns = undefined;
  self = undefined;
  /** A token for the enclosing function, which labels and unfinished lines do not leave. */
  frame = {};
  isTop = true;
  isAsync = false;
  isGenerator = false;
  inLoop = false;
  inSwitch = false;
  file = 0;
  /** What a declaration in this scope starts with. */
  exported = "";
  /** Code that shows the state of what this scope declared. */
  reports = [];

  constructor(random, rules, settings) {
    Object.assign(this, random, settings, { rules, names: { count: 0 } });
  }

  with(changes) {
    return Object.assign(Object.create(Context.prototype), this, changes);
  }

  /** A scope inside this one. It does not see what this one declares later. */
  scope(changes = {}) {
    return this.with({
      rules: [...this.rules],
      reports: [],
      exported: "",
      isTop: false,
      ...changes,
    });
  }

  /** The scope of an arrow function. Other functions also give their own `self`. */
  inFunction(changes = {}) {
    const outside = { isAsync: false, isGenerator: false, inLoop: false, inSwitch: false };
    return this.scope({ ...outside, returns: undefined, frame: {}, ...changes });
  }

  /** For code that runs only if its line is written, and so must do nothing that can be seen. */
  unseen() {
    return this.inFunction({ pure: {}, mayLog: false });
  }

  name(word) {
    return `${word}${this.names.count++}${SUFFIX}`;
  }

  /** Adds rules to this scope. They outweigh the fixed ones, so that what is declared gets used. */
  offer(...rules) {
    for (const each of rules) this.rules.push({ ...each, weight: 5 * each.weight, isNew: true });
  }

  /** The rules that fit here. */
  choices(kind) {
    const mustEnd = BLOCK_KINDS.has(kind) ? this.nesting <= 0 : this.depth <= 0;
    return this.rules.filter(
      (each) =>
        each.gives === kind &&
        (each.leaf || !mustEnd) &&
        (each.pure || !this.pure) &&
        (!each.when || each.when(this)),
    );
  }

  has(kind) {
    return this.choices(kind).length > 0;
  }

  /** What a rule of this kind gives, which need not be code. */
  choose(kind) {
    const chosen = this.weighted(this.choices(kind), ({ weight }) => weight);
    if (!chosen) throw new Error(`no rule gives a ${kind} here`);
    return this.apply(chosen);
  }

  apply(chosen) {
    chosen.isNew = false;
    const deeper = BLOCK_KINDS.has(chosen.gives)
      ? { nesting: this.nesting - 1, depth: Math.min(EXPRESSION_DEPTH, this.depth + 1) }
      : { depth: this.depth - 1 };
    return chosen.make(this.with(deeper));
  }

  /** Marks what `write` gives as a part that can be cut down. */
  node(kind, write) {
    const first = this.names.count;
    const content = write();
    return { kind, content, declares: [first, this.names.count] };
  }

  make(kind) {
    return this.node(kind, () => this.choose(kind));
  }

  /** The same kind in another role, which does not count as going deeper. */
  as(kind) {
    return this.with({ depth: this.depth + 1 }).make(kind);
  }

  some(least, most, write) {
    return Array.from({ length: this.between(least, most) }, write);
  }

  /** Declarations and statements, and then reports of most of what was declared. */
  lines(least = 1, most = 2) {
    const lines = this.some(least, most, () => {
      if (!(this.chance(0.2) && this.has("declaration"))) return this.line();
      return code`${this.make("declaration")}\n${this.exercise()}`;
    });
    return joined([...lines, ...this.reportLines()], "\n");
  }

  line() {
    return this.node("line", () => this.make("statement"));
  }

  /**
   * A statement that uses something declared and not yet used, since code that never runs shows
   * nothing. A rule of the kind `use` puts this `subject` where the compiler has to judge it.
   */
  exercise() {
    const g = this.scope({ depth: EXPRESSION_DEPTH - 1, nesting: Math.max(1, this.nesting) });
    const waiting = EXERCISED.flatMap((kind) => g.choices(kind).filter(({ isNew }) => isNew));
    const wanted = waiting.filter((each) => !(each.leaf && each.pure) || each.gives === "log");
    if (!wanted.length) return this.line();
    const chosen = this.pick(...wanted);
    return this.node("line", () => {
      const subject = g.node(chosen.gives, () => g.apply(chosen));
      if (chosen.gives === "statement") return subject;
      if (chosen.gives === "action" || chosen.gives === "log") return code`${subject};`;
      return g
        .with({ subject: chosen.gives === "iterable" ? code`[...${subject}]` : subject })
        .choose("use");
    });
  }

  /** Some state is never shown, so that only log statements may have used it. */
  reportLines() {
    const shown = this.pure ? [] : this.reports.filter(() => this.chance(0.7));
    return shown.map((state) => this.node("line", () => code`mark(${state});`));
  }

  block(changes = {}) {
    return code`{\n${this.scope(changes).lines()}\n}`;
  }
}
