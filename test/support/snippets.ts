// Runs single passes of the compiler on a few lines of source. It needs no built package: the
// declarations of `tacet` are made from core's source.
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FileAnalysis } from "../../packages/compiler/src/analyze/file-analysis.js";
import { compileFile } from "../../packages/compiler/src/compile-file.js";
import { decideFile } from "../../packages/compiler/src/decide/decide-file.js";
import { inputsOf } from "../../packages/compiler/src/decide/inputs.js";
import { LevelPolicy } from "../../packages/compiler/src/policy.js";
import { Disk } from "../../packages/compiler/src/program/disk.js";
import { Workspace } from "../../packages/compiler/src/program/workspace.js";
import { ts } from "../../packages/compiler/src/typescript.js";
import { ROOT } from "./paths.js";
import { write } from "./project.js";

function coreDeclarations() {
  const core = join(ROOT, "packages/core/src");
  const names = readdirSync(core, { recursive: true }).filter((name) =>
    /(?<!test)\.ts$/.test(name),
  );
  const declare = (name) => {
    const text = readFileSync(join(core, name), "utf8");
    const options = { fileName: name, compilerOptions: { stripInternal: true } };
    const path = `node_modules/tacet/dist/${name.replace(/\.ts$/, ".d.ts")}`;
    return [path, ts.transpileDeclaration(text, options).outputText];
  };
  return Object.fromEntries(names.map(declare));
}

const root = write(realpathSync(mkdtempSync(join(tmpdir(), "tacet-snippets-"))), {
  ...coreDeclarations(),
  "node_modules/tacet/package.json": '{ "name": "tacet", "types": "dist/index.d.ts" }',
  // Without the DOM's declarations, each snippet takes a third of the time.
  "tsconfig.json": '{ "compilerOptions": { "lib": ["esnext"], "types": [] }, "files": [] }',
});
process.on("exit", () => rmSync(root, { recursive: true }));

const IMPORT =
  'import { AutoSpacing, check, ConsoleOutput, createEmit, Debug, emit, here, hex, Info, OutputStream, timed, Warning, type Emit, type Line, type Output } from "tacet";\n';

/**
 * The inputs of the passes for a snippet. A string is a `main.ts` that has tacet's exports at hand.
 * Of an object of files, the first is the one that is compiled.
 */
export function inputsFor(snippet, { host = {}, ...options } = {}) {
  const files = typeof snippet === "string" ? { "main.ts": IMPORT + snippet } : snippet;
  const folder = write(mkdtempSync(join(root, "case-")), files);
  const path = join(folder, Object.keys(files)[0]);
  const wholeHost = { wholeProgram: true, entry: path, ...host };
  const workspace = new Workspace(folder, wholeHost, new Disk());
  const semantics = workspace.semanticsOf(path);
  const analysis = new FileAnalysis(semantics, {
    root: folder,
    policy: new LevelPolicy(options),
    options,
    host: wholeHost,
    programs: workspace.allSemantics,
  });
  return inputsOf(semantics.program.getSourceFile(path), analysis, undefined);
}

/** The expression of a snippet's last statement, with the inputs to judge it by. */
export function lastExpression(snippet, options = {}) {
  const inputs = inputsFor(snippet, options);
  return { inputs, node: inputs.source.statements.at(-1).expression };
}

/** Why the last expression of a snippet must run, or "none". */
export function effectOf(snippet) {
  const { inputs, node } = lastExpression(snippet, { level: "off" });
  return inputs.effects.of(node)?.why ?? "none";
}

export const decisionsFor = (snippet, options = {}) => decideFile(inputsFor(snippet, options));

/** A snippet as it is compiled: on one line, without its imports of tacet, and with short names. */
export function compiled(snippet, options = {}) {
  const { source, analysis } = inputsFor(snippet, options);
  const result = compileFile(source, analysis, undefined);
  const code = result.code
    .replace(/import \{[^}]*\} from "tacet[^"]*";/g, "")
    .replaceAll("tacet$", "$")
    .replace(/\s+/g, " ")
    .trim();
  return { ...result, code, causes: result.notes.map(({ cause }) => cause) };
}
