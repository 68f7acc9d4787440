// Builds many programs as one, since most of a small build's time is the same for any program.
import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { HOME, ROOT } from "../../support/paths.js";
import { project, write } from "../../support/project.js";
import { difference, isSound } from "./expectations.js";
import { entryOf, render } from "./files.js";
import { runBuilt, runUncompiled } from "./harness.js";

// To try another release, name a folder where it is installed, and its module that exports `Builder`.
const INSTALLED = process.env.GENERATOR_HOME ?? HOME;
const BUILDER = process.env.GENERATOR_BUILDER ?? join(ROOT, "packages/cli/src/build/builder.ts");

const { Builder } = await import(BUILDER);
const { Decoder, parseTable } = await import(join(INSTALLED, "node_modules/tacet/dist/decode.js"));

/** Gives each program's lines as `parts`, or says how the whole build failed as `crash`. */
async function buildAndRun(dir, indexes, profile, variant) {
  const { target, options } = profile;
  write(dir, { "main.ts": entryOf(indexes) });
  let built;
  try {
    built = await new Builder("main.ts", { root: dir, target, ...options, ...variant }).build();
  } catch (error) {
    return { crash: `the build failed: ${error.message.split("\n")[0]}` };
  }
  const { parts, crash } = await runBuilt(dir, profile, built.code);
  if (!built.table) return { parts, crash };
  const decoder = new Decoder(parseTable(built.table));
  const decode = (line) => decoder.push(`${line}\n`).map(({ text }) => text.slice(0, -1));
  for (const index of indexes) parts[index] &&= parts[index].flatMap(decode);
  return { parts, crash };
}

/** The program that is under suspicion and the others, or else two halves. */
function partsToTry(indexes, parts, message) {
  // If not even the first finished, the bundle may not have parsed.
  const unfinished = parts?.[indexes[0]] && indexes.find((index) => !parts[index]);
  const named = unfinished ?? Number(/program(\d+)\//.exec(message)?.[1]);
  if (indexes.includes(named)) return [[named], indexes.filter((index) => index !== named)];
  return [indexes.slice(0, indexes.length >> 1), indexes.slice(indexes.length >> 1)];
}

/** The faults of one variant. A build that fails as a whole is split until the program is found. */
async function faultsOf(dir, indexes, expected, profile, variant) {
  if (!indexes.length) return [];
  const { parts, crash } = await buildAndRun(dir, indexes, profile, variant);
  if (!crash) {
    return indexes.flatMap((index) => {
      const wrong = difference(expected[index], parts[index] ?? [], variant);
      return wrong ? [{ index, variant, symptom: "prints", detail: wrong }] : [];
    });
  }
  const symptom = parts ? "crashes" : "refused";
  const whole = { index: indexes[0], variant, symptom, detail: crash };
  if (indexes.length === 1) return [whole];
  const faults = [];
  for (const some of partsToTry(indexes, parts, crash))
    faults.push(...(await faultsOf(dir, some, expected, profile, variant)));
  return faults.length ? faults : [{ ...whole, detail: `only with others: ${crash}` }];
}

/**
 * Runs programs uncompiled, and then as built with the options of each variant. Gives the indexes of
 * those that were sound, with the lines that they printed, and the first fault of each.
 */
export async function check(programs, profile, variants) {
  const { source, uncompiled } = render(programs, profile);
  const [dir, plain] = [project(source), project(uncompiled)];
  try {
    for (const each of [dir, plain])
      symlinkSync(join(INSTALLED, "node_modules"), join(each, "node_modules"), "dir");
    const { parts, crash } = await runUncompiled(plain, programs.length);
    if (crash) throw new Error(`the uncompiled programs failed: ${crash}`);
    const sound = programs.map((_, index) => index).filter((index) => isSound(parts[index]));
    const faults = [];
    for (const variant of variants) {
      const left = sound.filter((index) => !faults.some((fault) => fault.index === index));
      faults.push(...(await faultsOf(dir, left, parts, profile, variant)));
    }
    return { sound, printed: parts, faults };
  } finally {
    for (const each of [dir, plain]) rmSync(each, { recursive: true });
  }
}
