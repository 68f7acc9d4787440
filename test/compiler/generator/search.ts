import { format } from "prettier";
import { check } from "./check.js";
import { render } from "./files.js";
import { generate } from "./program.js";
import { reduce } from "./reduce.js";

/** Checks the programs of `size` seeds from `firstSeed` on, as one project. */
export async function checkBatch(profile, firstSeed, size, turn) {
  const programs = Array.from({ length: size }, (_, i) => generate(profile, firstSeed + i));
  const { sound, faults } = await check(programs, profile, profile.builds(turn));
  return {
    checked: sound.length,
    faults: faults.map((fault) => ({ ...fault, program: programs[fault.index] })),
  };
}

async function listing(program, profile) {
  const { source } = render([program], profile);
  const files = Object.entries(source).filter(
    ([name, text]) => name.startsWith("program") && !/^\s*export \{\};?\s*$/.test(text),
  );
  const tidy = (text) => (program.semicolons ? format(text, { parser: "typescript" }) : text);
  const texts = files.map(async ([name, text]) => `// ${name}\n${await tidy(text)}`);
  return (await Promise.all(texts)).join("").replace(/\n+/g, "\n");
}

/** A fault as the smallest program that still has it. */
export async function describeFault(fault, profile) {
  const options = JSON.stringify({ ...profile.options, ...fault.variant });
  const title = `${profile.name}, seed ${fault.program.seed}, built with ${options}`;
  const alone = async (program) => (await check([program], profile, [fault.variant])).faults[0];
  if (!(await alone(fault.program)))
    return `${title}, only beside the others of its batch: ${fault.detail}`;
  const reduced = await reduce(fault.program, profile, fault);
  const { detail } = (await alone(reduced)) ?? fault;
  return `${title}: ${detail}\n${await listing(reduced, profile)}`;
}
