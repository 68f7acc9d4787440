// Code that we did not write: the TypeScript that RxJS ships, with a log statement put into every function.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { build } from "../support/build.js";
import { ROOT } from "../support/paths.js";

const SOURCE = join(ROOT, "node_modules/rxjs/src");

const MAIN = `import * as rx from "./rxjs/index";
const results: unknown[] = [Object.values(rx).length];
rx.range(1, 20).pipe(rx.filter((n) => n % 3 > 0), rx.mergeMap((n) => rx.of(n, -n)), rx.scan((a, b) => a + Math.abs(b), 0), rx.bufferCount(9), rx.share())
  .subscribe((each) => results.push(each));
results.push(await rx.lastValueFrom(rx.zip(rx.interval(1), rx.from("abc")).pipe(rx.toArray())));
results.push(await rx.firstValueFrom(rx.throwError(() => new Error("no")).pipe(rx.retry(2), rx.catchError((error) => rx.of(error.message)))));
console.log("RESULT " + JSON.stringify(results));`;

/** Returns the file with a statement at the start of each function, and how many that is. */
function instrument(path, text) {
  const insertions = [];
  const visit = (node) => {
    if (ts.isFunctionLike(node) && node.body) {
      const names = node.parameters
        .map(({ name }) => name.getText())
        .filter((name) => /^\w+$/.test(name) && name !== "this");
      const values = names.map((name) => `.put(" ${name}=").put(typeof ${name})`).join("");
      const chain = `$emit<$Trace>().put(${JSON.stringify(`${path}@${node.pos}`)})${values}.endl()`;
      if (ts.isBlock(node.body)) insertions.push([node.body.getStart() + 1, ` ${chain};`]);
      else insertions.push([node.body.getStart(), `(${chain}, `], [node.body.end, ")"]);
    }
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
  const edited = insertions
    .sort((a, b) => b[0] - a[0])
    .reduce((all, [at, added]) => all.slice(0, at) + added + all.slice(at), text);
  const count = insertions.filter(([, added]) => added !== ")").length;
  return [
    count ? `import { emit as $emit, type Trace as $Trace } from "tacet";\n${edited}` : text,
    count,
  ];
}

test(
  "built off it is the untouched build, and built on it still works",
  { timeout: 400_000 },
  async () => {
    const [untouched, logging] = [{ "main.ts": MAIN }, { "main.ts": MAIN }];
    let statements = 0;
    for (const path of readdirSync(SOURCE, { recursive: true }).filter((each) =>
      each.endsWith(".ts"),
    )) {
      const text = (untouched[`rxjs/${path}`] = readFileSync(join(SOURCE, path), "utf8"));
      const [edited, count] = instrument(path, text);
      logging[`rxjs/${path}`] = edited;
      statements += count;
    }
    expect(statements).toBeGreaterThan(900);
    // RxJS declares fields that it expects no code for.
    for (const files of [untouched, logging])
      files["tsconfig.json"] = `{ "compilerOptions": { "useDefineForClassFields": false } }`;

    const plain = await build(untouched);
    const off = await build(logging, { level: "off", strict: true });
    expect(off.code).toBe(plain.code);

    const lines = (await (await build(logging)).run()).trimEnd().split("\n");
    expect(`${lines.filter((line) => !line.startsWith("[ TRACE ] ")).join("\n")}\n`).toBe(
      await plain.run(),
    );
    expect(lines.length).toBeGreaterThan(1000);
  },
);
