// Turns programs into the files of one project, in the form that is built or the one that runs as it is.
import ts from "typescript";
import { SUFFIX, textOf } from "./code.js";
import { LOG_INTERFACE, LOGGER_SET_UP } from "./grammar/loggers.js";

const FROM_TACET =
  `AutoSpacing bin check Color ColorByLevel Colorizer ConsoleOutput createEmit Debug
  dec emit ErrorLevel fixed FlightRecorder hex Info Normal NullOutput Output OutputStream padLeft
  padRight RuntimeSwitch tab timed Timestamp Trace Warning zeroPad`.split(/\s+/);

const OWN_LEVEL = `export class Own {
  static level() { return 35; }
  static desc() { return "[ own ] "; }
}
`;

const GLOBALS = `declare function mark<T>(value: T): T;
declare function caught(error: unknown): void;
declare function device(line: string): void;
declare function defer(work: () => Promise<void>): void;
declare function finished(program: number): void;
`;

/** What a namespace exports follows its brace, and is not the module's. */
const EXPORTED = /(?<!\{\n)export (?:async )?[a-z]+\*? (\w+§)|export \{ (\w+§), (\w+§) \}/g;

const exportsOf = (text) =>
  [...text.matchAll(EXPORTED)].flatMap((match) => match.slice(1).filter(Boolean));

const importOf = (names, from) =>
  names.length ? [`import { ${names.join(", ")} } from "${from}";`] : [];

/** Adds the imports of what a module uses. `earlier` is the text of the modules before it. */
function withImports(text, earlier, style) {
  const words = new Set(text.match(/\w+§?/g));
  const used = (names) => names.filter((name) => words.has(name));
  const lines = [
    ...importOf(used(FROM_TACET), "tacet"),
    ...importOf(used(["getLogger"]), "tacet/node"),
    ...importOf(used(["Own"]), "../own.js"),
  ];
  earlier.forEach((module, file) => {
    const names = used(exportsOf(module));
    if (style !== "namespace") {
      lines.push(...importOf(names, `./${style === "barrel" ? "barrel" : "module"}${file}.js`));
      return;
    }
    if (names.length) lines.push(`import * as module${file} from "./module${file}.js";`);
    for (const name of names)
      text = text.replaceAll(new RegExp(`\\b${name}`, "g"), `module${file}.$&`);
  });
  if (words.has("Box")) lines.push("interface Box { k: number }");
  if (words.has("Log")) lines.push(LOG_INTERFACE);
  return [...lines, text].join("\n");
}

/**
 * In the style that has none, a line that would continue the one before starts with a semicolon.
 * So does a block after a `)`, which TypeScript's parser may take for an arrow function's body.
 */
const withoutSemicolons = (text) =>
  text.replace(/;\n+(?=[([`+\-/*])|(?<=\));\n+(?=\{)/g, "\n;").replace(/(?<=[^\s;]);$/gm, "");

const levelsAsTypes = (text) => text.replace(/«(\w+)»/g, "<$1>()").replace(/‹(\w+)›/g, "<$1>(");
const levelsAsValues = (text) => text.replace(/«(\w+)»/g, "($1)").replace(/‹(\w+)›/g, "($1, ");

function compilerOptions({ legacyDecorators }) {
  return legacyDecorators
    ? {
        target: "es2022",
        module: "esnext",
        experimentalDecorators: true,
        useDefineForClassFields: false,
      }
    : { target: "es2022", module: "esnext" };
}

const erased = (text, profile) =>
  ts.transpileModule(text, { compilerOptions: compilerOptions(profile) }).outputText;

/** One program's files by their names without an ending, as `typed` and as plain `javascript`. */
function filesOf(program, index, profile) {
  const texts = program.modules.map((module) => textOf(module, program.edits));
  const files = {};
  texts.forEach((body, file) => {
    const isMain = file === texts.length - 1;
    const end = isMain ? `finished(${index});` : "export {};";
    let text = withImports(`${body}\n${end}\n`, texts.slice(0, file), program.imports);
    if (!program.semicolons) text = withoutSemicolons(text);
    files[isMain ? "main" : `module${file}`] = text.replaceAll(SUFFIX, index ? `_${index}` : "");
    if (!isMain && program.imports === "barrel")
      files[`barrel${file}`] = `export * from "./module${file}.js";\n`;
  });
  return Object.entries(files).map(([name, text]) => ({
    name: `program${index}/${name}`,
    typed: levelsAsTypes(text),
    javascript: erased(levelsAsValues(text), profile),
    isJavaScript: program.isJavaScript,
  }));
}

/** The two forms of some programs. The entry of `source` is made later, of those that are sound. */
export function render(programs, profile) {
  const shared = {
    own: OWN_LEVEL,
    "set-up": profile.always.includes("loggers") ? LOGGER_SET_UP : "",
  };
  const files = [
    ...Object.entries(shared).map(([name, typed]) => ({
      name,
      typed,
      javascript: erased(typed, profile),
    })),
    ...programs.flatMap((program, index) => filesOf(program, index, profile)),
  ];
  // The DOM takes long to load, and only the console comes from it.
  const lib = profile.options?.console ? ["esnext", "dom"] : ["esnext"];
  const source = {
    "globals.d.ts": GLOBALS,
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions(profile), lib } }),
  };
  const uncompiled = {};
  for (const { name, typed, javascript, isJavaScript } of files) {
    source[`${name}.${isJavaScript ? "js" : "ts"}`] = isJavaScript ? javascript : typed;
    uncompiled[`${name}.js`] = javascript;
  }
  return { source, uncompiled };
}

export const entryOf = (indexes) =>
  ["set-up", "own", ...indexes.map((index) => `program${index}/main`)]
    .map((name) => `import "./${name}.js";\n`)
    .join("");
