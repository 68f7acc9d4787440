// Random function bodies with no logging in them: the control flow and operators on which a small engine may differ from the standard.
import fc from "fast-check";

/** What each body can use. `t` records a value and gives it back. */
export const PRELUDE = `let trail: unknown[] = [];
function t(value: any): any { trail.push(typeof value === "object" ? JSON.stringify(value) : typeof value === "function" ? "f" : String(value)); return value; }
function risky(value: any): any { if (value === 2) throw "two"; return value; }
function attempt(body: (n: any, s: any) => unknown): void {
  trail = [];
  for (const [n, s] of [[0, "a"], [1, "go"], [2, ""]]) { try { t(body(n, s)); } catch (error) { t("threw " + error); } }
  console.log(trail.join(" "));
}
`;

const text = (parts, ...values) =>
  fc.tuple(...values).map((each) => parts.reduce((all, part, i) => all + each[i - 1] + part));
const any = (...choices) => fc.constantFrom(...choices);
const within = (maxDepth) => ({ maxDepth, depthIdentifier: "code", depthSize: "large" });

const number = any("0", "1", "2", "-1", "n", "x", "o.k", "list.length", "s.length");
const string = any('"a"', '"go"', '""', "s", "y", "typeof x", "`${n}!`");
const place = any("x", "n", "o.k", "list[0]", 'o["k"]');

const { block } = fc.letrec((tie) => {
  const [int, str, test, value] = ["int", "str", "test", "value"].map(tie);
  const statements = (name) =>
    fc.array(tie(name), { minLength: 0, maxLength: 3 }).map((each) => each.join(" "));
  const compound = (inner) => {
    const body = statements(inner);
    const looped = statements("inLoop");
    const cases = statements(inner === "inLoop" ? "inLoop" : "inSwitch");
    const end = any("", "break;", "break;");
    return [
      text`if (${test}) ${tie(inner)}`,
      text`if (${test}) { ${body} } else { ${body} }`,
      text`switch (${int}) { case 0: ${cases} ${end} case 1: case o.k: ${cases} ${end} default: ${cases} }`,
      text`switch (${str}) { case "a": ${cases} ${end} case "go": ${cases} ${end} }`,
      text`switch (${str}) { case "go": ${cases} break; default: ${cases} break; case "": ${cases} }`,
      text`for (let i = 0; i < 2; i++) { t(i); ${looped} }`,
      text`for (const each of [${int}, 5]) { ${looped} t(each); }`,
      text`for (const key in o) { ${looped} t(key); }`,
      text`{ let left = 2; while (left-- > 0 && ${test}) { ${looped} } }`,
      text`{ let left = 2; do { ${looped} } while (--left > 0); }`,
      text`try { ${body} } catch (error) { ${body} t(error); }`,
      // Espruino loses an error from a call in a `finally`, so nothing there can throw.
      text`try { ${body} } finally { t(${number}); }`,
      text`try { ${body} } catch { ${body} } finally { ${number} && t(${string}); }`,
      text`switch (${int}) { case 2: ${cases} ${end} default: ${cases} ${end} case 0: ${cases} ${end} case 1: ${cases} }`,
      text`{ function inner(a: any, b = ${int}, ...rest: any[]) { ${statements("statement")} return [a, b, rest]; } t(inner(${value})); t(inner(1, 2, 3)); }`,
      text`{ t(early(${int})); function early(a: any) { ${statements("statement")} return a; } }`,
      text`{ const old = x; x = t(${int}); if (old !== x) t(old); }`,
      text`{ const { k = ${int}, none: [first] = [${value}] } = o; t([k, first]); ${body} }`,
      text`{ class A { v = ${int}; get w() { return ${value}; } static of() { return new A(); } m() { ${statements("statement")} return this.v; } } t(A.of().m()); t(A.of().w); }`,
      text`{ const later: any[] = []; for (let i = 0; i < 2; i++) { later.push(() => i + ${int}); ${looped} } later.forEach((each) => t(each())); }`,
      text`{ function* some() { ${statements("statement")} yield ${value}; ${statements("statement")} } for (const each of some()) { t(each); ${looped} } }`,
      text`t((() => { ${statements("statement")} })());`,
    ];
  };
  const simple = [
    text`t(${value});`,
    text`${place} = ${int};`,
    text`y = ${str};`,
    text`${test} && t(${value});`,
    text`if (s === ${string}) t(${value});`,
    text`if (${test}) return ${value};`,
    text`if (${test}) throw ${str};`,
    text`return ${value};`,
  ];
  const jump = (...words) => [text`if (${test}) ${any(...words)};`, text`${any(...words)};`];
  const statement = (name, jumps) =>
    fc.oneof(within(4), fc.oneof(...simple, ...jumps), fc.oneof(...compound(name)));
  const expression = (leaf, ...others) =>
    fc.oneof({ maxDepth: 2, depthIdentifier: "expression" }, leaf, fc.oneof(...others));
  return {
    int: expression(
      number,
      text`(${int} ${any("+", "-", "&", "|", "^", "<<", ">>", "&&", "||", "??")} ${int})`,
      text`(${test} ? ${int} : ${int})`,
      text`${any("t", "risky")}(${int})`,
      text`(${place} ${any("=", "||=")} ${int})`,
      text`(${place} ${any("+=", "|=")} ${number})`,
      text`${place}${any("++", "--")}`,
      text`(${any("++", "--")}${place})`,
      text`(${any("~", "+")}(${int}))`,
      text`(${str}, ${int})`,
    ),
    str: expression(
      string,
      text`(${str} + ${any("n", '"z"')})`,
      text`(${test} ? ${str} : ${str})`,
      text`(${str} || ${str})`,
      text`t(${str})`,
      text`(${str}).charAt(0)`,
      text`(y = ${str})`,
    ),
    test: expression(
      any("n", "s", "!n", 's === "go"', "n > 1", "/o/.test(s)"),
      text`(${int} ${any("<", ">=", "===", "!==", "==")} ${int})`,
      text`(${str} ${any("===", "!==", "<")} ${str})`,
      text`(${test} ${any("&&", "||")} ${test})`,
      text`!(${test})`,
      text`(${str} in o)`,
    ),
    value: fc.oneof(
      int,
      str,
      test,
      text`[${int}, ${int}]`,
      text`({ a: ${int}, b: ${str} })`,
      any(
        "undefined",
        "null",
        "o.none?.k",
        "0.5",
        "1000",
        "1e6",
        "(2).toFixed(1)",
        "o instanceof Object",
        'typeof o.none === "undefined"',
      ),
    ),
    statement: statement("statement", []),
    inSwitch: statement("inSwitch", jump("break")),
    inLoop: statement("inLoop", jump("break", "continue")),
    block: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }).map((each) => each.join(" ")),
  };
});

export const bodies = block.map(
  (code) =>
    `attempt((n, s) => { let x: any = t(1), y: any = "a"; const o: any = { k: 2 }, list: any[] = [n]; ${code} t([x, y, n, o, list]); });`,
);
