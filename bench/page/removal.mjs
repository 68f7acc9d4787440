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
Each of [${rows.length} small programs](../bench/compare/removal-programs.mjs) is built with its logging off, and run. It is **broken** if it then
behaves differently, apart from its log lines, and *identical* if it equals the same tool's build of the program written without logging. Otherwise the table gives what stayed.

The other tools are told to remove \`console.debug\` calls, and get terser's \`unsafe\` option. All but \`tacet build\` share one chain of esbuild,
rollup and terser. The programs probe hard cases, so the counts say nothing of how common each is.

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

**Where the others win.** They need no types, and also work on dependencies' \`console\` calls. They delete a harmless call that tacet
[cannot see into](reference/effects.md#opting-out), as in ${beaten.length} of these programs. Some can also be given a wrapper's name, which they were not here.`,
  };
}
