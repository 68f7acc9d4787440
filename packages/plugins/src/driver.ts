import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import {
  BuildError,
  type Compiled,
  Compiler,
  type Host,
  type JavaScript,
  type Note,
  type Options,
  projectPath,
  type Resolve,
} from "@tacet/compiler";
import { slashes } from "@tacet/compiler/diagnostics";
import { isRuntime } from "@tacet/compiler/program/packages";
import { isComponent, ownerOf, scriptOf, withoutScriptName } from "./components.js";
import { toTarget } from "./retarget.js";
import { countChains, lostTypeArguments } from "./survivors.js";

export interface Request {
  /** The text that the bundler has for the file. The default is what is on disk. */
  readonly text?: string;
  readonly resolve?: Resolve;
  /** Erase the types too, of every file or of one that has changed. */
  readonly erase?: "always" | "changed";
  /** Whether erasing goes on to the target of the file's tsconfig. The default is true. */
  readonly lower?: boolean;
  readonly sourceMap?: boolean;
}

export interface Result extends JavaScript {
  /** False if the bundler may as well go on with the text that it had. */
  readonly changed: boolean;
  readonly notes: readonly Note[];
}

export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file);

export const readText = (file: string): string | undefined =>
  existsSync(file) ? readFileSync(file, "utf8").replace(/^\uFEFF/, "") : undefined;

/** What every plugin does, whatever its bundler: compile each file, notice one that got past, and write the table. */
export class Driver {
  readonly compiler: Compiler;
  /** The files of this build, and the name that each was compiled under. */
  private readonly seen = new Map<string, string>();
  private readonly results = new WeakMap<Compiled, Map<string, Result>>();

  constructor(options: Options, host: Host = {}) {
    this.compiler = new Compiler(options, host);
  }

  handles(file: string): boolean {
    if (!isComponent(file)) return this.compiler.handles(file);
    return (
      !slashes(file).includes("/node_modules/") ||
      /["']tacet(\/\w+)?["']/.test(readText(file) ?? "")
    );
  }

  /** Begins a build, the first or a later one. */
  start(): void {
    this.forgetSeen();
    this.compiler.refresh();
  }

  forgetSeen(): void {
    this.seen.clear();
  }

  hasSeen(file: string): boolean {
    return this.seen.has(slashes(file));
  }

  async compile(file: string, request: Request = {}): Promise<Result> {
    const path = slashes(file);
    this.seen.set(path, path);
    try {
      if (isComponent(path)) return await this.compileComponent(path, request);
      const text = request.text?.replace(/^\uFEFF/, "");
      if (text !== undefined && text !== this.compiler.textOf(path))
        await this.refuseErased(path, text, request.resolve);
      if (request.resolve) await this.compiler.prepare(path, request.resolve, text);
      return this.resultFor(path, { ...request, text });
    } catch (error) {
      throw error instanceof BuildError
        ? new BuildError(error.problems.map(withoutScriptName))
        : error;
    }
  }

  /** `compile` for a script whose imports TypeScript can resolve by itself. */
  resultFor(path: string, { text, erase, lower = true, sourceMap = true }: Request): Result {
    const { compiler } = this;
    const compiled = compiler.compile(path, text);
    const known = this.results.get(compiled) ?? new Map<string, Result>();
    this.results.set(compiled, known);
    const key = `${erase} ${sourceMap}`;
    if (!known.has(key)) {
      const erases =
        /\.([cm]?tsx?|jsx)$/.test(path) &&
        (erase === "always" || (erase === "changed" && compiled.changed));
      const { code, map } = erases
        ? toTarget(
            compiler.javascript(path, { sourceMap }),
            lower ? compiler.tsconfigOf(path).target : undefined,
          )
        : { code: compiled.code, map: sourceMap && compiled.changed ? compiled.map() : undefined };
      known.set(key, {
        code,
        map,
        changed: erases || compiled.changed,
        notes: compiled.notes.map(withoutScriptName),
      });
    }
    return known.get(key) as Result;
  }

  /** Fails if a file that went round the plugin has anything in it to compile. */
  async refuseUnseen(file: string, advice: string, resolver?: Resolve): Promise<void> {
    if (this.hasSeen(file) || !existsSync(file) || !this.handles(file)) return;
    if ((await this.compile(file, { resolve: resolver, sourceMap: false })).changed)
      throw this.survivor(file, "the plugin was not given this file", advice);
  }

  /** Fails if a module's final code has a chain that is not in `given`, the code that the compiler gave for it. */
  refuseSurvivors(id: string, code: string, given = ""): void {
    const path = slashes(id);
    if (
      !code.includes("endl") ||
      isRuntime(path) ||
      (path.includes("/node_modules/") && !/["']tacet(\/\w+)?["']/.test(code))
    )
      return;
    if (code === given || countChains(code) <= countChains(given)) return;
    if (given)
      throw this.survivor(
        id,
        "another plugin put its own reading of this file in place of tacet's",
        "Leave this file out of that plugin, or put it after tacet.",
      );
    throw this.survivor(
      id,
      "tacet cannot read a module of this kind",
      "Move the statement into a TypeScript or JavaScript file.",
    );
  }

  survivor(id: string, why: string, advice: string): BuildError {
    const place = {
      file: projectPath(this.compiler.root, id.replace(/^\0/, "")),
      line: 1,
      column: 1,
    };
    return new BuildError({
      place,
      cause: `${why}, so its log statements were not compiled.`,
      advice,
    });
  }

  /** The files whose change may alter the result for these, but for those in `known`, to which they are added. */
  dependenciesOf(files: Iterable<string> = this.seen.keys(), known = new Set<string>()): string[] {
    const names = [...files].map((file) => this.seen.get(slashes(file)) ?? file);
    return names
      .flatMap((name) => this.compiler.dependenciesOf(name, known))
      .filter((file) => ownerOf(file) === file);
  }

  /** Ends a build: checks the names and paths in the options, and writes the table. */
  finish(): void {
    this.checkNames();
    this.writeTable();
  }

  checkNames(): void {
    this.compiler.checkNames(this.compiledNames());
  }

  /** The file is left alone if it would not change, so that no watcher is set off by it. */
  writeTable(): void {
    const { root, options } = this.compiler;
    const table = this.compiler.tableOf(this.compiledNames());
    if (table === undefined || !options.intern) return;
    const path = resolve(root, options.intern);
    try {
      if (readText(path) === table) return;
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(`${path}.${process.pid}.tmp`, table);
      renameSync(`${path}.${process.pid}.tmp`, path);
    } catch (error) {
      throw new BuildError({
        cause: `${options.intern} cannot be written: ${(error as Error).message}.`,
        advice: "Name a file in a folder that you can write to.",
      });
    }
  }

  private compiledNames(): string[] {
    return [...this.seen.values()]
      .filter((name) => this.compiler.textOf(name) !== undefined)
      .sort();
  }

  private async refuseErased(
    path: string,
    text: string,
    resolver: Resolve | undefined,
  ): Promise<void> {
    const written = readText(path);
    if (written === undefined || written === text || !lostTypeArguments(path, written, text))
      return;
    if (resolver) await this.compiler.prepare(path, resolver, written);
    if (!this.compiler.compile(path, written).changed) return;
    throw this.survivor(
      path,
      "another tool erased the types of this file, and the levels with them, before tacet saw it",
      "Put tacet before that tool.",
    );
  }

  private async compileComponent(path: string, request: Request): Promise<Result> {
    const text = request.text?.replace(/^\uFEFF/, "") ?? readText(path) ?? "";
    const { script, second } = scriptOf(path, projectPath(this.compiler.root, path), text);
    if (!script) return { code: text, map: undefined, changed: false, notes: [] };
    this.seen.set(path, script.name);
    if (request.resolve) await this.compiler.prepare(script.name, request.resolve, script.text);
    const { code, map, changed, notes } = this.resultFor(script.name, {
      text: script.text,
      sourceMap: request.sourceMap,
    });
    if (!changed) return { code: text, map: undefined, changed, notes };
    if (second)
      throw new BuildError({
        place: second,
        cause: "a component that logs cannot have a second script.",
        advice: "Move one of them into a module.",
      });
    return {
      code: script.restore(code),
      map: map && { ...map, sources: [path], sourcesContent: [text] },
      changed,
      notes,
    };
  }
}
