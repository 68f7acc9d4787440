// What a release has promised: its exports, their types, and the command's flags. A line may be added to the snapshot, with
// `npx vitest run test/surface -u`, but no line may leave it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { HOME, ROOT } from "./support/paths.js";
import { tacet } from "./support/run.js";
import { STRICT } from "./support/types.js";

const INSTALLED = join(HOME, "node_modules/tacet");
const SNAPSHOT = join(ROOT, "test/surface.txt");

const printer = ts.createPrinter({ removeComments: true });
// The bundler of declarations numbers names that clash, and the numbers mean nothing.
const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/\s+/g, " ")
    .replace(/\$\d+\b|^(export |declare )+/g, "");

/** A class or an interface is a line for its head and one for each member, so that a new member changes no line. */
function linesOf(declaration) {
  if (!ts.isClassDeclaration(declaration) && !ts.isInterfaceDeclaration(declaration))
    return [print(declaration)];
  const head = [
    ts.isClassDeclaration(declaration) ? "class" : "interface",
    ...[...(declaration.typeParameters ?? []), ...(declaration.heritageClauses ?? [])].map(print),
  ];
  return [
    head.join(" "),
    ...declaration.members.map(print).filter((member) => !/^(private|#private)\b/.test(member)),
  ];
}

function exportsOfPackage() {
  const { exports } = JSON.parse(readFileSync(join(INSTALLED, "package.json"), "utf8"));
  const entries = Object.entries(exports)
    .filter(([name]) => !/internal|\.json/.test(name))
    .map(([name, target]) => [
      `tacet${name.slice(1)}`,
      join(INSTALLED, (target.default ?? target).replace(/\.js$/, ".d.ts")),
    ]);
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    STRICT,
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const named = entries.flatMap(([entry, file]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    return (module ? checker.getExportsOfModule(module) : []).map((symbol) => [
      `${entry} ${symbol.name}`,
      resolve(symbol),
    ]);
  });
  // A type that is not exported is still promised where an export mentions it.
  const seen = new Set(named.map(([, symbol]) => symbol));
  const mention = (node) => {
    const symbol = ts.isIdentifier(node) ? resolve(checker.getSymbolAtLocation(node)) : undefined;
    const [declaration] = symbol?.declarations ?? [];
    const ours =
      declaration &&
      ts.isSourceFile(declaration.parent ?? declaration) &&
      declaration.getSourceFile().fileName.startsWith(`${INSTALLED}/`);
    if (ours && !seen.has(symbol) && seen.add(symbol))
      named.push([`(within) ${symbol.name.replace(/\$\d+$/, "")}`, symbol]);
    node.forEachChild(mention);
  };
  const lines = entries.map(([entry]) => entry);
  for (const [name, { declarations }] of named) {
    declarations.forEach(mention);
    lines.push(...declarations.flatMap(linesOf).map((line) => `${name}: ${line}`));
  }
  return lines;
}

async function flagsOfCommand() {
  const help = async (...verb) => (await tacet([...verb, "--help"])).out;
  const flags = (text) =>
    [...text.matchAll(/^ {2}(-\S+(?: \S+)*?)(?: {2}|$)/gm)].map(([, flag]) => flag);
  const top = await help();
  const verbs = [...top.slice(top.indexOf("Commands:")).matchAll(/^ {2}(\w+) /gm)]
    .map(([, verb]) => verb)
    .filter((verb) => verb !== "help");
  const ofVerbs = await Promise.all(
    verbs.map(async (verb) => flags(await help(verb)).map((flag) => `command ${verb}: ${flag}`)),
  );
  return [...flags(top).map((flag) => `command: ${flag}`), ...ofVerbs.flat()];
}

const surface = exportsOfPackage();

test("nothing that was released is gone or changed, and all that is new is recorded", async () => {
  const lines = [...new Set([...surface, ...(await flagsOfCommand())])].sort();
  const promised = readFileSync(SNAPSHOT, "utf8").split("\n").filter(Boolean);
  expect(promised.filter((line) => !lines.includes(line))).toEqual([]);
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(SNAPSHOT);
});

test("the API page names every export", () => {
  const page = readFileSync(join(ROOT, "docs/reference/api.md"), "utf8");
  const names = new Set(surface.flatMap((line) => /^tacet\S* (\w+):/.exec(line)?.[1] ?? []));
  expect(names.size).toBeGreaterThan(100);
  const listed = (name) => page.includes(`\`${name}\``);
  expect(
    [...names].filter(
      (name) => name !== "default" && !listed(name) && !listed(name.replace(/Options$/, "")),
    ),
  ).toEqual([]);
});
