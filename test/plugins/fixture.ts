// The declarations of the DOM would take most of each test's time.
export const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: "es2022",
    module: "esnext",
    moduleResolution: "bundler",
    lib: ["es2022"],
    types: [],
    skipLibCheck: true,
  },
};

/** A library as plain `tsc` would publish it. */
export const LIBRARY = {
  "node_modules/sensor/package.json": JSON.stringify({
    name: "sensor",
    version: "1.0.0",
    type: "module",
    main: "index.js",
    peerDependencies: { tacet: "*" },
  }),
  "node_modules/sensor/index.d.ts": "export declare function read(): number;",
  "node_modules/sensor/index.js": `
import { Debug, emit } from "tacet"; // log
export function read() {
  emit(Debug).put("the library reads").endl(); // log
  return 21;
}`,
};

/** One program with what trips plugins up: each kind of file, a level that is only a type, a stack in another file, a library. */
export const PROGRAM = {
  ...LIBRARY,
  "package.json": JSON.stringify({ type: "module", dependencies: { sensor: "1.0.0" } }),
  "tsconfig.json": JSON.stringify({
    compilerOptions: { ...TSCONFIG.compilerOptions, jsx: "react", jsxFactory: "h" },
  }),
  "globals.d.ts": `declare const console: { log(...values: unknown[]): void };\ndeclare namespace JSX { interface IntrinsicElements { b: object } }\ndeclare module "*/plain.js";`,
  "levels.ts": `export class Audit { static level() { return 45; } static desc() { return "[ AUDIT ] "; } }`,
  "device.ts": `
import { createEmit, OutputStream } from "tacet"; // log
export const say = createEmit(OutputStream((line) => console.log("device: " + line))); // log
export const NAME = "probe";`,
  "view.tsx": `
import { emit, Info } from "tacet"; // log
const h = (tag: string) => tag;
export function view() {
  emit<Info>().put("tsx").endl(); // log
  return <b />;
}`,
  "modern.mts": `
import * as tacet from "tacet"; // log
export function modern(n: number) {
  tacet.emit<tacet.Trace>().put("mts ").put(tacet.hex).put(n).endl(); // log
  return n + 1;
}`,
  "plain.js": `
import { emit as log, Warning } from "tacet"; // log
export function plain() {
  log(Warning).put("js").endl(); // log
  return "plain";
}`,
  "main.ts": `import { Debug, emit, Warning } from "tacet"; // log
import { read } from "sensor";
import { say } from "./device.js"; // log
import { NAME } from "./device.js";
import type { Audit } from "./levels.js"; // log
import { modern } from "./modern.mjs";
import { plain } from "./plain.js";
import { view } from "./view.js";

let sent = 0;
const send = () => ++sent;
const value = read();
emit<Audit>().put("value ").put(value).endl(); // log
say<Warning>().put("from ").put(NAME).endl(); // log
emit<Debug>().put("sent ").put(send()).endl(); // log, leaves: send();
console.log(NAME, view(), modern(value), plain(), sent);
emit<Debug>() // log
  .put("five") // log
  .put(" long") // log
  .put(" lines") // log
  .endl(); // log
throw new Error("line 22");`,
};

export const ALL_LINES = `[ DEBUG ] the library reads
[ AUDIT ] value 21
device: [Warning] from probe
[ DEBUG ] sent 1
[ INFO  ] tsx
[ TRACE ] mts 0x15
[Warning] js
probe b 22 plain 1
[ DEBUG ] five long lines
`;

export const WARNING_LINES = ALL_LINES.replace(/^\[ (DEBUG|INFO |TRACE) \].*\n/gm, "");
