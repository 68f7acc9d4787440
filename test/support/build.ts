// Builds in this process, which is ten times as quick as starting the command.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { Builder } from "../../packages/cli/src/build/builder.js";
import { Decoder, parseTable } from "../../packages/wire/src/decode.js";
import { execute } from "./engines.js";
import { project } from "./project.js";

const asFiles = (source) => (typeof source === "string" ? { "main.ts": source } : source);

/** Builds `main.ts` of a new project. `run()` gives what the bundle prints on its target's engine. */
export async function build(source, { packages = [], entry = "main.ts", ...options } = {}) {
  const root = project(asFiles(source), packages);
  const built = await new Builder(entry, { root, ...options }).build();
  const target = options.target ?? "node";
  const run = () => {
    const file = target === "node" || target === "browser" ? "out.mjs" : "out.js";
    writeFileSync(join(root, file), built.bytes);
    return execute(target === "browser" ? "node" : target, root, file);
  };
  return { ...built, root, run };
}

export const printed = async (source, options = {}) => (await build(source, options)).run();

/** What the program prints when it is interned and then decoded. */
export async function decoded(source, options = {}) {
  const built = await build(source, { intern: "table.json", ...options });
  const decoder = new Decoder(parseTable(built.table));
  return [...decoder.push(await built.run()), ...decoder.end()].map(({ text }) => text).join("");
}

/** The message with which a build fails. */
export async function refusal(source, options = {}) {
  const error = await build(source, options).then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error?.name, error?.stack ?? "the build succeeded").toBe("BuildError");
  return error.message;
}

/** The program as if nobody had logged: no line that ends in `// log`, and CODE for one that ends in `// log, leaves: CODE`. */
export function twinOf(source) {
  const strip = (text) =>
    text.replace(/^.*\/\/ log\n/gm, "").replace(/^.*\/\/ log, leaves: /gm, "");
  return Object.fromEntries(
    Object.entries(asFiles(source)).map(([name, text]) => [name, strip(`${text}\n`)]),
  );
}

/** Builds with logging off, expects the very bytes of the twin, and gives that build. */
export async function expectToVanish(source, options = {}) {
  const off = await build(source, { level: "off", ...options });
  const twin = await build(twinOf(source), { target: options.target, packages: options.packages });
  expect(off.code).toBe(twin.code);
  return off;
}
