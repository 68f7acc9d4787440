import { code, joined } from "../code.js";
import { leaf, rule } from "../context.js";
import { decorator } from "./decorators.js";
import { bodyOf, callable, functionScope, parameters } from "./functions.js";
import * as members from "./members.js";

const NO_BASE = { members: [], ancestors: [] };

/** Overrides of inherited members, and then new ones, of which some are private or decorated. */
function classBody(g, base, before) {
  const overrides = !base.isInterface;
  // A class that implements an interface inherits nothing.
  const replaced = base.members.filter(
    ({ form }) => base.isInterface || (form !== "field" && g.chance(0.6)),
  );
  const lines = replaced.map((each) =>
    g.node(overrides ? "line" : "member", () => members.implementation(g, each, { overrides })),
  );
  const inside = g.scope({ self: {} });
  for (const each of base.members) members.offerOnThis(inside, each);
  const [added, hidden] = [[], []];

  function privateMember() {
    const member = members.newMember(inside);
    const modifier = g.pick("private ", "");
    if (!modifier) member.name = `#${member.name}`;
    hidden.push(member);
    return code`${modifier}${members.implementation(g, member)}`;
  }

  function publicMember() {
    const member = members.newMember(inside);
    member.decorated = before && g.topics.has("decorators") && g.chance(0.3);
    const prefix = member.decorated ? decorator(g, member.form, before) : "";
    // This class's own code sees its private members, and an override does not.
    const home = member.home.scope();
    for (const each of hidden) members.offerOnThis(home, each);
    const written = members.implementation(g, { ...member, home });
    members.offerOnThis(inside, member);
    added.push(member);
    return code`${prefix}${written}`;
  }

  if (g.chance(0.3)) lines.push(g.node("line", privateMember));
  lines.push(...g.some(1, 2, () => g.node("line", publicMember)));
  return { lines, added };
}

/** What a class may have besides members that can be overridden. Each gives its code. */
function extraMembers(g, kind, hasParent, uses) {
  const apart = (changes) => g.inFunction({ self: undefined, depth: 1, ...changes });
  return [
    // It calls no method, since a subclass's private members are not there yet.
    () =>
      code`constructor() {\n${hasParent ? "super();\n" : ""}${apart({ returns: "action" }).lines(1, 1)}\n}`,
    () => code`static ${g.name("made")} = ${apart().make("number")};`,
    () => {
      const [name, inner] = [g.name("shared"), functionScope(apart(), { returns: "number" })];
      const { written, argumentsIn, kinds } = parameters(inner);
      const call = (h) => code`${kind}.${name}${argumentsIn(h)}`;
      uses.push(rule("number", call, callable(inner, kinds)));
      return code`static ${name}${written} ${bodyOf(inner)}`;
    },
    () => {
      // Only the build for Node promises to keep the names of classes.
      const name = g.name("title");
      uses.push(rule("string", (h) => code`${h.make(kind)}.${name}()`));
      return `${name}(): string { return ${g.onDevice ? '"thing"' : "this.constructor.name"}; }`;
    },
  ];
}

function classDeclaration(g) {
  const kind = g.name("Thing");
  const source = g.pick("base", "base", "base", "model", "nothing");
  const base = g.has(source) ? g.choose(source) : NO_BASE;
  const [before, uses] = [[], []];
  const { lines, added } = classBody(g, base, before);
  const parent = base.isClass || base.written;
  for (const write of extraMembers(g, kind, parent, uses))
    if (g.chance(0.17)) lines.push(g.node("line", write));

  const ancestors = base.kind ? [base.kind, ...base.ancestors] : base.ancestors;
  const model = { kind, members: [...base.members, ...added], ancestors, isClass: true };
  members.offerInstance(g, model, () => `new ${kind}()`);
  members.offerModel(g, model, added);
  g.offer(
    leaf("base", () => model),
    ...uses,
  );
  // What a mixin adds has no type of its own to be reached by.
  members.offerModel(g, model, base.mixedIn ?? []);

  let heritage = base.isInterface ? g.pick("", ` implements ${base.kind}`) : "";
  if (parent) heritage = ` extends ${base.written ?? base.kind}`;
  const prefix = g.topics.has("decorators") && g.chance(0.4) ? decorator(g, "class", before) : "";
  const head = code`${before}${prefix}${g.exported}class ${kind}${heritage}`;
  return code`${head} {\n${joined(lines, "\n")}\n}${g.chance(0.7) ? instanceOf(g, model) : ""}`;
}

function instanceOf(g, model) {
  const name = g.name("thing");
  members.offerHeld(g, model, name);
  return `\n${g.exported}const ${name} = new ${model.kind}();`;
}

/** A function from a class to a subclass of it. */
function mixin(g) {
  const name = g.name("Mixed");
  const bases = g
    .choices("base")
    .map(({ make }) => make())
    .filter(({ isClass }) => isClass);
  const base = bases.length ? g.pick(...bases) : NO_BASE;
  const { lines, added } = classBody(g, base);
  const written = `${name}(${base.kind ?? "Object"})`;
  const result = { ...base, written, members: [...base.members, ...added], mixedIn: added };
  g.offer(leaf("base", () => ({ ...result, isClass: false }), { weight: 3 }));
  const constraint = `T extends new (...values: any[]) => ${base.kind ?? "object"}`;
  return code`${g.exported}function ${name}<${constraint}>(Base: T) {
return class extends Base {\n${joined(lines, "\n")}\n};
}`;
}

export const CLASSES = [
  rule("declaration", classDeclaration, { weight: 9 }),
  // A class wants a base soon after there is one.
  rule("declaration", classDeclaration, { weight: 12, when: (g) => g.isTop && g.has("base") }),
  rule("declaration", mixin, { weight: 2, when: (g) => g.isTop }),
];
