import type { Located } from "../draft.js";
import { LIMITS } from "../limits.js";
import { type Problems, quoted } from "../problems.js";
import { programPathVariables } from "./program-path.js";
import { userName } from "./user-name.js";

export type Given = Readonly<Record<string, string | undefined>>;

/** The system properties that every JVM has, and that files therefore use without defining them. */
const JAVA_PROPERTIES: Readonly<Record<string, () => string>> = {
  "user.home": () => process.getBuiltinModule("node:os").homedir(),
  "user.dir": () => process.cwd(),
  "user.name": () => userName(),
  "java.io.tmpdir": () => process.getBuiltinModule("node:os").tmpdir(),
  "file.separator": () => process.getBuiltinModule("node:path").sep,
  "path.separator": () => process.getBuiltinModule("node:path").delimiter,
  "line.separator": () => process.getBuiltinModule("node:os").EOL,
};

const own = <T>(record: Readonly<Record<string, T>>, name: string): T | undefined =>
  Object.hasOwn(record, name) ? record[name] : undefined;

/** The `}` that closes the `${` at `start`, or -1. */
function closingBrace(text: string, start: number): number {
  for (let at = start + 2, depth = 1; at < text.length; at++) {
    if (text[at] === "{" && text[at - 1] === "$") depth++;
    else if (text[at] === "}" && --depth === 0) return at;
  }
  return -1;
}

/**
 * Replaces `${name}` by what the caller gave, the environment, the file's own keys or Java's and
 * log4cxx's own, in that order.
 */
export class Variables {
  private readonly expanded = new Map<string, string>();
  private readonly open: string[] = [];
  private spent = 0;

  constructor(
    private readonly problems: Problems,
    private readonly given: Given,
    private readonly inFile: ReadonlyMap<string, Located<string>> = new Map(),
  ) {}

  expand(text: string, line: number, depth = 0): string {
    let result = "";
    let from = 0;
    for (let start = text.indexOf("${"); start >= 0; start = text.indexOf("${", from)) {
      this.problems.nest(depth + 1, line, "variables");
      const end = closingBrace(text, start);
      if (end < 0) {
        this.problems.warn(
          line,
          `the "\${" in ${quoted(text)} has no closing "}", so it is taken as text.`,
        );
        break;
      }
      const value = this.reference(text.slice(start + 2, end), line, depth + 1);
      this.spent += value.length;
      if (this.spent > LIMITS.expansion) {
        this.problems.fail(
          line,
          `the variables expand to more than ${LIMITS.expansion} characters, which is the limit.`,
        );
      }
      result += text.slice(from, start) + value;
      from = end + 1;
    }
    return result + text.slice(from);
  }

  private reference(body: string, line: number, depth: number): string {
    const split = body.indexOf(":-");
    const name = this.expand(split < 0 ? body : body.slice(0, split), line, depth)
      .trim()
      .replace(/^(env|sys):/, "");
    const value = this.valueOf(name, line, depth);
    if (split >= 0) return value || this.expand(body.slice(split + 2), line, depth);
    if (value === undefined) {
      const hint = this.problems.suggest(name, this.names());
      this.problems.warn(
        line,
        `the variable ${quoted(name)} is not defined, so it is taken as empty.${hint}`,
      );
    }
    return value ?? "";
  }

  private valueOf(name: string, line: number, depth: number): string | undefined {
    if (this.expanded.has(name)) return this.expanded.get(name);
    const outside = own(this.given, name) ?? own(process.env, name);
    const source = outside === undefined ? this.inFile.get(name) : { value: outside, line };
    if (!source) return own(JAVA_PROPERTIES, name)?.() ?? own(programPathVariables(), name);
    if (this.open.includes(name)) {
      const circle = [...this.open.slice(this.open.indexOf(name)), name]
        .map((each) => `\${${each}}`)
        .join(" -> ");
      this.problems.fail(source.line, `the variables are circular: ${circle}.`);
    }
    this.open.push(name);
    const value = this.expand(source.value, source.line, depth);
    this.open.pop();
    this.expanded.set(name, value);
    return value;
  }

  private *names(): Iterable<string> {
    yield* this.inFile.keys();
    for (const record of [this.given, JAVA_PROPERTIES, programPathVariables(), process.env])
      yield* Object.keys(record);
  }
}
