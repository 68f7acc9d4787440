import { createRequire } from "node:module";

const [FACADE, REQUIRED, NAMES] = ["\0ts-morph", "\0ts-morph-required", "\0ts-morph-names"];

/**
 * A rollup plugin that makes each `ts.name` a constant of the bundle. In ts-morph it is a getter on
 * an object with thousands of them, which V8 cannot inline, and the compiler asks several of those
 * about every node. ts-morph is also loaded with `require`, since an `import` has Node scan its
 * whole text for export names.
 */
export function bindTypeScript() {
  const names = Object.keys(createRequire(import.meta.url)("ts-morph").ts).filter(
    (name) => name !== "default",
  );
  const modules = new Map([
    [FACADE, `export { Project } from "${REQUIRED}"; export * as ts from "${NAMES}";`],
    [
      REQUIRED,
      `import { createRequire } from "node:module";
      const { Project, ts } = createRequire(import.meta.url)("ts-morph");
      const member = (name) => ts[name];
      export { member, Project };`,
    ],
    [
      NAMES,
      `import { member } from "${REQUIRED}";\n${names.map((name) => `export const ${name} = /* @__PURE__ */ member("${name}");`).join("\n")}`,
    ],
  ]);
  return {
    name: "bind-typescript",
    resolveId: (id) => (id === "ts-morph" ? FACADE : modules.has(id) ? id : null),
    load: (id) => modules.get(id),
  };
}
