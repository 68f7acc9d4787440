// Decorators that add an effect where the decorated code shows none.
import { code } from "../code.js";

const wrapped = (method) =>
  `function (this: any, ...values: any[]) { mark("decorated"); return ${method}.apply(this, values); }`;

const WRAP_ALL_METHODS = `(target: any, _?: unknown): void {
for (const key of Object.getOwnPropertyNames(target.prototype)) {
const method = Object.getOwnPropertyDescriptor(target.prototype, key)!.value;
if (key !== "constructor" && method) target.prototype[key] = ${wrapped("method")};
}
}`;

const LEGACY = {
  class: WRAP_ALL_METHODS,
  method: `(_: object, _key: string, property: PropertyDescriptor): void {
const method = property.value;
property.value = ${wrapped("method")};
}`,
  getter: `(_: object, _key: string, property: PropertyDescriptor): void {
const method = property.get!;
property.get = ${wrapped("method")};
}`,
  field: `(target: object, key: string): void {
let value = 0;
Object.defineProperty(target, key, { get: () => mark(value++), set: (given) => { value = given; } });
}`,
};

const STANDARD = {
  class: WRAP_ALL_METHODS,
  method: `(method: any, _: unknown) {\nreturn ${wrapped("method")};\n}`,
  getter: `(method: any, _: unknown) {\nreturn ${wrapped("method")};\n}`,
  field: `(field: any, _: unknown) {\nconst method = field.get;\nreturn { get: ${wrapped("method")} };\n}`,
};

/** Declares a decorator in `before`, and gives what to write in front of the class or member. */
export function decorator(g, form, before) {
  const name = g.name("decorate");
  before.push(code`function ${name}${(g.legacyDecorators ? LEGACY : STANDARD)[form]}\n`);
  return `@${name} ${form === "field" && !g.legacyDecorators ? "accessor " : ""}`;
}
