import { basename, dirname, relative } from "node:path";
import type * as runtime from "@tacet/core/internal";
import { isAmbient } from "../analyze/syntax.js";
import { slashes } from "../diagnostics.js";
import type { Host } from "../options.js";
import { isRuntime } from "../program/packages.js";
import { isCommonJs, ts } from "../typescript.js";
import { javaScriptPathOf } from "../program/file-kinds.js";

export type Helper = keyof typeof runtime;

/** Generated names start with this, so that they cannot be a user's. */
export const PREFIX = "tacet$";

/** What generated code needs around it in one file: imports, variables and functions. */
export class Prelude {
  private readonly helpers = new Set<string>();
  private readonly imports = new Map<string, { local: string; file: string; name?: string }>();
  private readonly variables: string[] = [];
  private readonly functions = new Map<string, () => string>();
  private readonly leading = new Set<string>();
  private readonly trailing: string[] = [];
  /** By statement, the helpers that its code asked for. */
  readonly helpersByNode = new Map<ts.Node, Set<Helper>>();
  private current: Set<Helper> | undefined;

  constructor(
    readonly source: ts.SourceFile,
    /** The file's path in the project. */
    readonly path: string,
    private readonly checker: ts.TypeChecker,
    private readonly host: Host = {},
  ) {}

  helper(name: Helper): string {
    this.helpers.add(name);
    this.current?.add(name);
    return PREFIX + name;
  }

  /** Runs `print`, and notes the helpers that it asks for under the node. */
  notingHelpers<T>(node: ts.Node, print: () => T): T {
    this.current = new Set();
    this.helpersByNode.set(node, this.current);
    const printed = print();
    this.current = undefined;
    return printed;
  }

  /** A declaration for the top of the file. It is written once, however often it is asked for. */
  declare(statement: string): void {
    this.leading.add(`${statement} `);
  }

  /** An export of another file. With no name, the file is only loaded. */
  import(file: string, name?: string): string {
    const key = `${name} ${file}`;
    const entry = this.imports.get(key) ?? {
      local: `${PREFIX}import${this.imports.size}`,
      file,
      name,
    };
    this.imports.set(key, entry);
    return entry.local;
  }

  /**
   * Makes the sink the default output before this file runs. A user's sink registers itself, so to
   * import it is enough.
   */
  loadSink(file: string): void {
    if (isRuntime(file))
      this.leading.add(`${this.helper("setSink")}(${this.import(file, "default")}); `);
    else this.import(file);
  }

  /**
   * A variable that starts undefined. It has no initializer, because an import cycle may run a
   * function before its module.
   */
  variable(purpose: string): string {
    const name = `${PREFIX}${purpose}${this.variables.length}`;
    this.variables.push(name);
    return name;
  }

  /** A function of the file's own. Its body is asked for last, when the whole file is known. */
  function(purpose: string, body: () => string): string {
    this.functions.set(PREFIX + purpose, body);
    return PREFIX + purpose;
  }

  append(statement: string): void {
    this.trailing.push(statement);
  }

  /** Whether a global's name still means the global at a node. */
  isGlobal(name: string, at: ts.Node): boolean {
    // The search of the text only saves asking the checker.
    if (!this.source.text.includes(name)) return true;
    const symbol = this.checker.resolveName(
      name,
      at,
      ts.SymbolFlags.Value | ts.SymbolFlags.Alias,
      true,
    );
    const isLocal = (each: ts.Declaration): boolean =>
      each.getSourceFile() === this.source && !isAmbient(each);
    return !symbol?.declarations?.some(isLocal);
  }

  /** The function that prints a line, for code at a node. */
  consoleLog(at: ts.Node): string {
    return this.isGlobal("console", at) ? "console.log" : this.helper("print");
  }

  print(): { header: string; footer: string } {
    const functions = [...this.functions].map(
      ([name, body]) => `function ${name}() { ${body()} } `,
    );
    const helpers = [...this.helpers].sort();
    const imports = [...this.imports.values()].map(({ local, file, name }) => ({
      local,
      name,
      from: JSON.stringify(this.specifier(file)),
    }));
    const declarations =
      (this.variables.length ? `var ${this.variables.join(", ")}; ` : "") +
      [...functions, ...this.leading].join("");
    if (isCommonJs(this.source)) {
      const required = [
        ...helpers.map((name) => `var ${PREFIX}${name} = require("tacet/internal").${name}; `),
        ...imports.map(({ local, name, from }) =>
          name ? `var ${local} = require(${from}).${name}; ` : `require(${from}); `,
        ),
      ];
      return { header: required.join("") + declarations, footer: this.trailing.join("\n") };
    }
    const runtime = helpers.length
      ? `import { ${helpers.map((name) => `${name} as ${PREFIX}${name}`).join(", ")} } from "tacet/internal"; `
      : "";
    // The user's modules are imported last, which leaves the order in which they load as it was.
    const imported = imports.map(({ local, name, from }) =>
      name ? `import { ${name} as ${local} } from ${from};` : `import ${from};`,
    );
    return { header: runtime + declarations, footer: [...imported, ...this.trailing].join("\n") };
  }

  private specifier(file: string): string {
    if (isRuntime(file)) return `tacet/${basename(file, ".js")}`;
    const emitted = this.host.emitsFiles ? javaScriptPathOf(file) : file;
    const path = slashes(relative(dirname(this.source.fileName), emitted));
    return /^\.\.\/|^\w:/.test(path) ? path : `./${path}`;
  }
}
