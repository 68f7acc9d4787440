// The members of classes, interfaces and object literals. A model is what these have in common: a
// `kind`, which is both a type's name and the kind of its instances, its `members` and `ancestors`.
import { code } from "../code.js";
import { leaf, rule } from "../context.js";
import { bodyOf, callback, functionScope, seenFrom } from "./functions.js";
import { offerVariable } from "./variables.js";

/** Whether a member can be used, and so what it does, is the business of whoever overrides it. */
function useRules(member, receiver, options) {
  const { form, name, returns } = member;
  const access = (g) =>
    code`${receiver(g)}${g.chance(0.1) && name[0] !== "#" ? `["${name}"]` : `.${name}`}`;
  if (form === "method")
    return [rule(returns, (g) => code`${access(g)}(${g.make("number")})`, options)];
  if (form === "getter") return [rule("number", access, options)];
  return [rule("number", access, options), rule("place", access, options)];
}

/** Lets the code of a class or an object use one of its members through `this`. */
export function offerOnThis(g, member) {
  const options = { when: (h) => h.self === g.self, leaf: member.form !== "method" };
  const rules = useRules(member, () => "this", options);
  // A method that only logs may still read a plain field.
  if (member.form === "field" && !member.decorated) rules[0].pure = true;
  g.offer(...rules);
}

/** A member that is not yet written. It may use what `inside` has now, and never more. */
export function newMember(inside, forms = ["method", "method", "method", "getter", "field"]) {
  const form = inside.pick(...forms);
  const returns = form === "method" ? inside.pick("number", "action") : "number";
  return { form, returns, name: inside.name(form), home: inside.scope() };
}

/** One implementation of a member, for a class or, with `assign` as ":", for an object literal. */
export function implementation(g, member, { assign = " =", overrides = false } = {}) {
  const { form, name, returns, home } = member;
  const outer = seenFrom(g, home, { self: home.self });
  if (form === "field") {
    const value = outer.inFunction({ self: undefined, depth: 1 }).make("number");
    return code`${name}${assign} ${value}${assign === ":" ? "" : ";"}`;
  }
  const inner = functionScope(outer, { returns });
  if (form === "getter") return code`get ${name}(): number ${bodyOf(inner)}`;
  const given = g.name("given");
  offerVariable(inner, given, "number", true);
  if (overrides) {
    const when = (h) => h.self === inner.self;
    inner.offer(rule(returns, () => `super.${name}(${given})`, { when, leaf: true }));
  }
  return code`${name}(${given}: number): ${returns === "action" ? "void" : "number"} ${bodyOf(inner)}`;
}

export function signature({ form, name, returns }) {
  if (form === "method") return `${name}(n: number): ${returns === "action" ? "void" : "number"};`;
  return `${form === "getter" ? "readonly " : ""}${name}: number;`;
}

/** Ways in which a method is replaced while the program runs. */
function replacement(g, model, { name, home }) {
  const [target, value] = [g.make(model.kind), callback(seenFrom(g, home))];
  const ways = [
    code`(${target}.${name} = ${value})`,
    code`((${target} as any).${name} = ${value})`,
    code`Object.assign(${target}, { ${name}: ${value} })`,
    code`((to: ${model.kind}, from: Partial<${model.kind}>) => Object.assign(to, from))(${target}, { ${name}: ${value} })`,
    code`Object.defineProperty(${target}, "${name}", { value: ${value}, writable: true, configurable: true })`,
  ];
  if (model.isClass) ways.push(code`(${model.kind}.prototype.${name} = ${value})`);
  return g.pick(...ways);
}

/** Lets later code make use of a model and of the members that it adds. */
export function offerModel(g, model, added) {
  g.offer(leaf("model", () => model));
  for (const member of added) {
    g.offer(...useRules(member, (h) => h.make(model.kind), { weight: 0.7 }));
    if (member.form === "method")
      g.offer(rule("action", (h) => replacement(h, model, member), { weight: 0.15 }));
  }
}

/** An instance can stand wherever its own type or an ancestor is wanted. */
export function offerInstance(g, model, make, options) {
  for (const kind of [model.kind, ...model.ancestors])
    g.offer(rule(kind, make, { leaf: true, ...options }));
}

/** Lets later code use a variable that holds an instance, and reports its fields. */
export function offerHeld(g, model, name) {
  offerInstance(g, model, () => name, { pure: true, weight: 4 });
  for (const { form, name: field } of model.members)
    if (form === "field") g.reports.push(`${name}.${field}`);
}
