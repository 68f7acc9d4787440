import { code, joined } from "../code.js";
import { rule } from "../context.js";
import * as members from "./members.js";
import { mayChange } from "./variables.js";

const literal = (g, model) => {
  const written = model.members.map((each) => members.implementation(g, each, { assign: ":" }));
  return code`{\n${joined(written, ",\n")}\n}`;
};

/** An object literal, whose type is either an interface or its own. */
function object(g) {
  const [kind, name] = [g.name("Shape"), g.name("object")];
  const inside = g.scope({ self: {} });
  const added = g.some(1, 3, () => {
    const member = members.newMember(inside);
    members.offerOnThis(inside, member);
    return member;
  });
  const model = { kind, members: added, ancestors: [], isInterface: true };
  const value = literal(g, model);
  members.offerHeld(g, model, name);
  members.offerModel(g, model, added);
  if (g.chance(0.5))
    return code`${g.exported}const ${name} = ${value};\n${g.exported}type ${kind} = typeof ${name};`;
  return code`${g.exported}interface ${kind} {\n${added.map(members.signature).join("\n")}\n}
${g.exported}const ${name}: ${kind} = ${value};`;
}

/** A variable of a model's type, which may hold any of its kin. */
function holder(g) {
  const [model, name] = [g.choose("model"), g.name("held")];
  const value = model.isInterface && g.chance(0.3) ? literal(g, model) : g.make(model.kind);
  const type = g.pick(`: ${model.kind}`, `: ${model.kind}`, ": any", "");
  members.offerHeld(g, model, name);
  if (!type || g.chance(0.6)) return code`${g.exported}const ${name}${type} = ${value};`;
  const assign = (h) => code`(${name} = ${h.make(model.kind)})`;
  g.offer(rule("action", assign, { when: mayChange(g), weight: 0.3 }));
  return code`${g.exported}let ${name}${type} = ${value};`;
}

export const OBJECTS = [
  rule("declaration", object, { weight: 5 }),
  rule("declaration", holder, { weight: 10, leaf: true, when: (g) => g.has("model") }),
];
