import { PROGRAMS } from "../compare/removal-programs.mjs";
import { measureRemoval } from "../compare/removal.mjs";
import { number, table, targets } from "./markdown.mjs";

export const packages = ["@rollup/plugin-strip", "terser", "esbuild", "rollup"];
export const timed = true;

const verdict = ({ kept, identical, extra }) =>
  !kept ? "**broken**" : identical ? "identical" : `${extra < 0 ? "" : "+"}${extra} bytes`;

export async function section({ quick }) {
  const { tools, rows } = await measureRemoval(
    quick ? { programs: PROGRAMS.slice(0, 3), rounds: 1 } : {},
  );
  const count = (test, i) => rows.filter(({ results }) => test(results[i])).length;
  const ours = (results) => results.filter((_, i) => tools[i].ours);
  const kept = rows.every(({ results }) => ours(results).every((result) => result.kept));
  const beaten = rows.filter(
    ({ results }) =>
      !ours(results).some(({ identical }) => identical) &&
      results.some(({ identical }) => identical),
  );
  return {
    text: `
Each of [${rows.length} small programs](../bench/compare/removal-programs.mjs) is built with its logging off, and run. It is **broken** if it prints
anything other than it does when its statements evaluate their arguments and write nothing. It is *identical* if it is byte for byte
what the same tool makes of its twin, the program written without logging. Otherwise it works, and the table gives what stayed behind.

The other tools get \`console.debug\` calls, and are told to remove those. All but \`tacet build\` share one chain of esbuild, rollup and
terser, so each gets the others' help, and for the peers terser runs with \`unsafe\`, which lets it drop more. We wrote the programs to
probe the hard cases: the counts do not say how often each comes up in real code.

${table(
  ["Program", ...tools.map(({ name }) => name)],
  [
    ...rows.map(({ name, results }) => [name, ...results.map(verdict)]),
    [
      "**Behaviour kept**",
      ...tools.map((_, i) => `${count((result) => result.kept, i)} of ${rows.length}`),
    ],
    [
      "**Kept, and identical**",
      ...tools.map(
        (_, i) => `${count((result) => result.kept && result.identical, i)} of ${rows.length}`,
      ),
    ],
    ["**A cold build of the first, in ms**", ...tools.map(({ ms }) => number(ms))],
  ],
)}

${targets([["Turning a level off never changes what a program does", kept ? "none broken" : "some broken", kept]])}

**Where the others win.** They load no type checker, need no types, and work on the \`console\` calls that a program and its dependencies
already have. A tool that deletes a call without looking also deletes a harmless one that tacet cannot see into, and so keeps, as in
${beaten.length} of these programs. [Effects](reference/effects.md) has the ways to tell tacet that such a call may go. The tools that take a list of names can be
given a wrapper's too, which they were not here.`,
  };
}
