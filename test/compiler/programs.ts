// Random programs: statements in any position, arguments with and without effects. Every effect prints a line of its own,
// so that what a program does can be read from its output whether or not it logs.
import fc from "fast-check";

export const LEVELS = ["Trace", "Debug", "Info", "Warning", "Own"];

const PRELUDE = `import { bin, ConsoleOutput, createEmit, Debug, dec, emit, hex, Info, RuntimeSwitch, tab, Trace, Warning } from "tacet";
class Own { static level() { return 35; } static desc() { return "[ own ] "; } }
const output = RuntimeSwitch(ConsoleOutput);
const switched = createEmit(output);
let n = 0, flag = false;
const FIVE = 5, list = [1, 2];
const meter = { get reading() { return act(90); }, plain: 3 };
function act(id: number): number { console.log("E" + id + " " + n); return id; }
function double(x: number): number { const parts = [x]; parts.push(x); return parts[0] + parts[1]; }
function noisy(x: number): number { emit(Info).put("noisy ").put(x).endl(); return x; }
function risky(x: number): number { if (x % 3 === 2) throw new Error("risk"); return x; }
function say(text: string): void { emit(Debug).put(text).endl(); }
`;

const one = (...options) => fc.constantFrom(...options);
const text = (parts, ...arbitraries) =>
  fc
    .tuple(...arbitraries)
    .map((values) => parts.reduce((all, part, i) => all + values[i - 1] + part));
const id = fc.integer({ min: 1, max: 80 });
const small = { maxDepth: 3, depthSize: "small" };

const { program } = fc.letrec((tie) => ({
  pure: fc.oneof(
    one(
      "n",
      "7",
      "-12",
      "FIVE",
      "(-n | 0)",
      "list.length",
      "meter.plain",
      "(flag ? 1 : 2)",
      "double(n)",
      "Math.max(n, 3)",
    ),
  ),
  number: fc.oneof(
    small,
    fc.oneof(
      tie("pure"),
      text`act(${id})`,
      one("n++", "(n += 2)", "meter.reading", "list.push(n)", "noisy(n)", "risky(n)"),
    ),
    // Duktape gets `n + n++` wrong by itself, so the left side is never a bare name.
    text`(~(${tie("number")}) ${one("+", "-", "&&", "||", ",")} ${tie("number")})`,
    text`(${tie("condition")} ? ${tie("number")} : ${tie("number")})`,
    text`${one("double", "Math.abs", "noisy", "risky")}(${tie("number")})`,
    // Over the whole list, nested callbacks that push to it would take exponential time.
    text`[${tie("number")}, ...list.slice(-2)].map((x) => x + ${tie("number")})[0]`,
    text`(${tie("chain")}, 5)`,
  ),
  condition: fc.oneof(
    small,
    one("flag", "n > 2", "(flag = !flag)", "true"),
    text`${tie("number")} % 2 === 0`,
  ),
  value: fc.oneof(
    { weight: 3, arbitrary: tie("number") },
    one('"a"', '" "', "hex", "bin", "dec", "tab", "list", "null", "flag", "JSON.stringify(list)"),
    text`\`t\${${tie("number")}}u\${${tie("pure")}}\``,
    text`"s" + ${tie("number")}`,
    text`{ k: ${tie("number")}, list }`,
    text`() => ${tie("pure")}`,
  ),
  link: fc.oneof(
    { weight: 8, arbitrary: text`.put(${tie("value")})` },
    text`.field("f", ${fc.oneof(tie("number"), one("list", "() => n"))})`,
    text`.when(${tie("condition")})`,
    text`.${one("every", "after", "times")}(${one("1", "2", "act(2)")})`,
  ),
  links: fc.array(tie("link"), { maxLength: 4 }).map((links) => links.join("")),
  head: text`${one("emit", "emit", "switched")}${fc.oneof({ weight: 6, arbitrary: one(...LEVELS).map((level) => `«${level}»`) }, one("(flag ? Own : Debug)"))}`,
  chain: text`${tie("head")}.put("L")${tie("links")}.endl()`,
  block: fc
    .array(tie("statement"), { maxLength: 3 })
    .map((statements) => `{\n${statements.join("\n")}\n}`),
  statement: fc.oneof(
    small,
    { weight: 4, arbitrary: text`${tie("chain")};` },
    text`${tie("number")};`,
    text`say("L" + ${tie("number")});`,
    text`output.${one("setLevel(10)", "setLevel(35)", "setEnabled(20, false)")};`,
    text`if (${tie("condition")}) ${tie("statement")}`,
    text`if (${tie("condition")}) ${tie("chain")}; else ${tie("statement")}`,
    text`${tie("condition")} ${one("&&", "||")} ${tie("chain")};`,
    text`${tie("condition")} ? ${tie("chain")} : act(${id});`,
    text`for (const x of [1, 2, 3]) ${tie("statement")}`,
    text`[1, 2].forEach(() => ${tie("chain")});`,
    text`console.log("E " + (() => { ${tie("statement")} return ${tie("chain")}; })());`,
    text`try ${tie("block")} catch { act(99); }`,
    text`switch (n % 2) { case 0: ${tie("chain")}; break; default: ${tie("statement")} }`,
    text`{ const line = ${tie("head")}.put("L")${tie("links")}; ${tie("statement")} line.put(${tie("value")})${tie("links")}; line.endl(); }`,
    text`if (emit.enabled${one(...LEVELS).map((level) => `«${level}»`)}) emit«Warning».put("L").put(${tie("pure")}).endl();`,
    tie("block"),
  ),
  program: fc.array(tie("statement"), { minLength: 6, maxLength: 14 }),
}));

/** A program as `typed`, with its levels as type arguments, and as `valued`, which runs without the compiler. */
export const programs = program.map((statements) => {
  const body = statements.map((statement) => `try { ${statement} } catch { act(98); }`).join("\n");
  const source = `${PRELUDE}${body}\nconsole.log("E end " + [n, flag, list]);\n`;
  return {
    typed: source.replace(/«(\w+)»/g, "<$1>()"),
    valued: source.replace(/«(\w+)»/g, "($1)"),
    [fc.toStringMethod]: () => body,
  };
});
