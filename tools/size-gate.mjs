// The project's own size gate. It checks the two tables of the article whose program is in
// examples/article, each kind of value and stack against its hand-written form, and a baseline for
// each program.
//
// `node tools/size-gate.mjs` fails if a table does not hold, or on any byte above a baseline. With
// `--update` it writes the baselines anew.
import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { brokenClaims, excessOverHand, IN_TURN } from "./size-gate/claims.mjs";
import { measureCosts } from "./size-gate/costs.mjs";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const CLI = join(ROOT, "dist/cli.js");
const TARGETS = ["node", "es5", "espruino"];

/** Each is a baseline's name, a program under test/cases, its target and its other flags. */
const GUARDED = [
  ...TARGETS.map((target) => [
    "article",
    "programs/article.ts",
    target,
    "--disable-in-turn",
    IN_TURN.join(),
  ]),
  ...TARGETS.map((target) => ["thermostat", "programs/thermostat.ts", target]),
  ["thermostat-interned", "programs/thermostat.ts", "espruino", "--intern", "table.json"],
  ["own-stack", "programs/own-stack.ts", "espruino"],
  ["runtime-switch", "programs/runtime-switch.ts", "espruino"],
  ...["check", "occasional", "verbose"].map((name) => [name, `statements/${name}.ts`, "espruino"]),
];

function tacet(cli, args) {
  const options = { cwd: join(ROOT, "test/cases"), env: { ...process.env, TACET_LEVEL: "" } };
  return new Promise((done) =>
    execFile(process.execPath, [cli, ...args], options, (error, out, err) =>
      done({ failed: !!error, out, err: err.trim() }),
    ),
  );
}

/** Runs some jobs, as many at a time as there are cores, and gives their results in order. */
async function inParallel(jobs) {
  const results = [];
  const queue = jobs.entries();
  await Promise.all(
    Array.from({ length: availableParallelism() }, async () => {
      for (const [index, job] of queue) results[index] = await job();
    }),
  );
  return results;
}

async function measure([name, entry, target, ...flags], { cli, baselines, update }) {
  const baseline = [
    "--baseline",
    join(baselines, `${name}.${target}.json`),
    ...(update ? ["--update"] : []),
  ];
  const { failed, out, err } = await tacet(cli, [
    "size",
    entry,
    "--target",
    target,
    ...flags,
    ...baseline,
    "--json",
  ]);
  if (!out) throw new Error(err);
  const report = JSON.parse(out);
  return {
    ...report,
    name,
    failures: failed ? report.failures.map((failure) => `${name} for ${target}: ${failure}`) : [],
  };
}

async function bytesOf(cli, entry, target) {
  const { failed, out, err } = await tacet(cli, ["size", entry, "--target", target, "--json"]);
  if (failed) throw new Error(err);
  return JSON.parse(out).bytes;
}

/**
 * Gives the reports to print, and the failures. `only` picks among the baselines, by name and
 * target.
 */
export async function sizeGate({
  cli = CLI,
  baselines = join(ROOT, "tools/size-gate/baselines"),
  update = false,
  only = /./,
} = {}) {
  const guarded = GUARDED.filter(([name, , target]) => only.test(`${name}.${target}`));
  const scratch = mkdtempSync(join(tmpdir(), "tacet-size-gate-"));
  writeFileSync(join(scratch, "empty.ts"), "");
  const yardsticks = { article: join(scratch, "empty.ts"), thermostat: "thermostat-by-hand.ts" };
  const jobs = guarded.map((each) => async () => {
    const report = await measure(each, { cli, baselines, update });
    return {
      ...report,
      yardstick:
        yardsticks[report.name] && (await bytesOf(cli, yardsticks[report.name], report.target)),
    };
  });
  const reports = await inParallel(jobs).finally(() => rmSync(scratch, { recursive: true }));
  const costs = await measureCosts(cli, only);
  const failures = reports.flatMap((report) => [...report.failures, ...brokenClaims(report)]);
  return { reports, costs, failures: [...failures, ...costs.flatMap(excessOverHand)] };
}

function print(reports, costs) {
  const table = (title, name, rowsOf) => {
    const rows = {};
    for (const report of reports.filter((each) => each.name === name))
      for (const [row, bytes] of rowsOf(report)) (rows[row] ??= {})[report.target] = bytes;
    console.log(`\n${title}`);
    console.table(rows);
  };
  table("Table 1: bytes as the levels are switched off in turn", "article", ({ levels }) =>
    levels.slice(0, -1).map(({ level, bytes }) => [level, bytes]),
  );
  table(
    "Table 2: with logging off, against an empty program",
    "article",
    ({ levels, yardstick }) => [
      ["logging off", levels.at(-1).bytes],
      ["empty program", yardstick],
    ],
  );
  table(
    "The thermostat, against the same lines written by hand",
    "thermostat",
    ({ bytes, yardstick }) => [
      ["tacet", bytes],
      ["by hand", yardstick],
    ],
  );
  console.log("\nEach kind of value and stack, against the same lines written by hand");
  console.table(
    Object.fromEntries(costs.map(({ name, target, ...sizes }) => [`${name} (${target})`, sizes])),
  );
  console.log("\nEach program, with every level on");
  console.table(
    Object.fromEntries(
      reports.map(({ name, target, bytes, baseline }) => [
        `${name} (${target})`,
        { bytes, baseline: baseline?.bytes ?? bytes },
      ]),
    ),
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const flags = process.argv.slice(2);
  if (flags.some((flag) => flag !== "--update")) throw new Error("The only flag is --update.");
  if (!existsSync(CLI)) throw new Error("There is no dist/cli.js. Run `npm run build` first.");
  const { reports, costs, failures } = await sizeGate({ update: flags.length > 0 });
  print(reports, costs);
  for (const failure of failures) console.error(failure);
  if (failures.length)
    console.error("If a larger size is meant, record it with `npm run size -- --update`.");
  process.exitCode = failures.length ? 1 : 0;
}
