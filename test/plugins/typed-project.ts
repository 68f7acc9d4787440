import ts from "typescript";

/** A CommonJS project with all that TypeScript needs types to translate. Each file that has any of it also logs. */
export const TYPED_PROJECT = {
  "package.json": JSON.stringify({ type: "commonjs" }),
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      target: "es2021",
      module: "commonjs",
      lib: ["es2022"],
      types: [],
      strict: true,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      preserveConstEnums: true,
      declaration: true,
      skipLibCheck: true,
      rootDir: "src",
      outDir: "dist",
    },
    include: ["src"],
  }),
  "src/globals.d.ts": `declare const console: { log(...values: unknown[]): void };
declare const enum Ambient { Seven = 7 }`,
  "src/kinds.ts": `export enum Role { Admin = "admin" }
export enum Rank { Low, High }
export const enum Flag { On = 4 }
export const NAME = "name";
export interface Shape { size: number }
export type Id = string;
export class Service {}
Object.assign(Reflect, {
  metadata: (key: string, type: unknown) => (_: object, field: string) => {
    const names = [type].flat().map((each) => each === Service ? "Service" : (each as { name?: string } | undefined)?.name);
    if (key !== "design:returntype") console.log(field, names.join());
  },
});
export function Column(..._given: unknown[]): void {}`,
  "src/barrel.ts": `import { type Debug, emit } from "tacet"; // log
import { Id } from "./kinds";
export { Service, Shape } from "./kinds";
export { Id };
emit<Debug>().put("barrel").endl(); // log
`,
  "src/values.ts": `import { type Debug, emit } from "tacet"; // log
import { Flag as Renamed, NAME } from "./kinds";
export enum Derived { First = NAME }
emit<Debug>().put("values").endl(); // log
export const values = [Renamed.On, Ambient.Seven, Derived];
`,
  "src/main.ts": `import { type Debug, emit, type Warning } from "tacet"; // log
import { Id, Service, Shape } from "./barrel";
import { Column, Rank, Role } from "./kinds";
import { values } from "./values";
export class Account {
  @Column role!: Role;
  @Column rank!: Rank;
  @Column nick!: string | null;
  @Column save(service: Service, shape: Shape, id: Id, at: Date): void {
    emit<Debug>().put("saving ").put(id).endl(); // log
  }
}
console.log(JSON.stringify(values));
emit<Warning>().put("loaded ").put(values.length).endl(); // log
`,
};

export const TYPED_OUTPUT = `role String
rank Number
nick Object
save Service,Object,String,Date
save Function
[4,7,{"First":"name"}]
[Warning] loaded 3
`;

/** What the real `tsc` writes for a project, by path. */
export function tscOutputs(root, overrides = {}) {
  const config = ts.getParsedCommandLineOfConfigFile(`${root}/tsconfig.json`, overrides, ts.sys);
  const outputs = {};
  const program = ts.createProgram(config.fileNames, config.options);
  program.emit(undefined, (path, text) => (outputs[path.slice(root.length + 1)] = text));
  return outputs;
}
