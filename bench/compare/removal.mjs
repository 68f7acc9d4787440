// Whether taking the log statements out keeps a program's behaviour, and whether it leaves the program that never logged.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { PROGRAMS } from "./removal-programs.mjs";
import { REMOVERS } from "./removers.mjs";
import { coldMs, inScratch, printedBy, ROOT, write } from "./scratch.mjs";

const spelled = (text, call) =>
  text.replace(/LOG\((.*)\);(?= \/\/ log)/g, (_, values) => `${call(values.split(" | "))};`);
const asCalls = (text, callee = "console.debug") =>
  spelled(text, (values) => `${callee}(${values.join(", ")})`);
const asChains = (text) =>
  `import { Debug, emit } from "tacet";\n${spelled(text, (values) => `emit<Debug>().put(${values.join(").put(")}).endl()`)}`;
const twinOf = (text) =>
  `${text.replace(/^.*\/\/ log\n/gm, "").replace(/^.*\/\/ log, leaves: /gm, "")}export {};\n`;
const sourceFor = ({ ours }, text) => `${ours ? asChains(text) : asCalls(text)}export {};\n`;

/** What the program prints if its statements evaluate their arguments and write nothing. No tool under test has a hand in it. */
function behaviourOf({ name, text }) {
  const [silenced, twin] = [asCalls(text, "Array.of"), twinOf(text)].map((source) =>
    printedBy(transformSync(source, { loader: "ts" }).code),
  );
  if (silenced !== twin || twin.includes("crashed"))
    throw new Error(`the twin of "${name}" is wrong: it prints ${twin} for ${silenced}`);
  return silenced;
}

/** One cold build of the first program. */
function buildMs(dir, remover, rounds) {
  write(dir, { "main.ts": sourceFor(remover, PROGRAMS[0].text) });
  const json = JSON.stringify;
  const cli = new URL("../../dist/cli.js", import.meta.url);
  const script = remover.command
    ? `process.chdir(${json(dir)}); process.argv = ["", "", "build", "main.ts", "-o", "out.js", "--level", "off"]; await import(${json(cli)});`
    : `const { REMOVERS } = await import(${json(new URL("removers.mjs", import.meta.url))});
       await REMOVERS[${REMOVERS.indexOf(remover)}].build(${json(dir)});`;
  return coldMs(script, rounds);
}

function inProject(work) {
  return inScratch((dir) => {
    symlinkSync(join(ROOT, "node_modules/@types"), join(dir, "node_modules/@types"), "junction");
    write(dir, {
      "tsconfig.json": JSON.stringify({
        compilerOptions: { strict: true, target: "es2022", module: "nodenext", types: ["node"] },
      }),
    });
    return work(dir);
  });
}

/** For each program and tool: `kept`, whether it prints what it should; `identical`; and `extra`, its bytes above the twin's. */
export async function measureRemoval({ programs = PROGRAMS, rounds = 3 } = {}) {
  const built = (remover, source) =>
    inProject((dir) => (write(dir, { "main.ts": source }), remover.build(dir)));
  const rows = [];
  for (const program of programs) {
    const behaviour = behaviourOf(program);
    const results = await Promise.all(
      REMOVERS.map(async (remover) => {
        const code = await built(remover, sourceFor(remover, program.text));
        const twin = await built(remover, twinOf(program.text));
        return {
          kept: printedBy(code) === behaviour,
          identical: code === twin,
          extra: code.length - twin.length,
        };
      }),
    );
    rows.push({ name: program.name, results });
  }
  const tools = await inProject((dir) =>
    REMOVERS.map((each) => ({
      name: each.name,
      ours: !!each.ours,
      ms: buildMs(dir, each, rounds),
    })),
  );
  return { tools, rows };
}
