import { formatProblem } from "@tacet/compiler/light";
import { type Command, Option } from "commander";
import type { CompileOptions, CompileResult } from "../compile/project.js";
import { withCompilerFlags } from "../compiler-flags.js";
import { Progress } from "../progress.js";
import { grouped, printProblem } from "../terminal.js";

interface Flags extends CompileOptions {
  watch?: boolean;
}

const EXAMPLES = `
Examples:
  tacet compile --level info
  tacet compile --build
  tacet compile -p tsconfig.build.json --watch`;

/** What `tsc` ends with after type errors, by whether it wrote its output all the same. */
const TYPE_ERROR_CODES = { written: 2, skipped: 1 };

async function compile(flags: Flags): Promise<void> {
  const progress = new Progress();
  progress.show("loading the compiler");
  const { ProjectCompiler } = await progress.during(() => import("../compile/project.js"));
  const project = new ProjectCompiler(flags);
  const once = async (): Promise<CompileResult> => {
    progress.show("compiling");
    const outcome = await progress.during(async () => project.run());
    for (const note of outcome.notes) printProblem(formatProblem(note), "yellow");
    if (outcome.typeErrors) printProblem(outcome.typeErrors, "red");
    return outcome;
  };
  if (!flags.watch) {
    const { typeErrors, outputCount } = await once();
    if (typeErrors) process.exitCode = TYPE_ERROR_CODES[outputCount ? "written" : "skipped"];
    return;
  }
  const { watch } = await import("../watch.js");
  await watch(project.compiler, project.tsconfig, async () => {
    const start = performance.now();
    const { inputs, typeErrors } = await once();
    const time = grouped(Math.round(performance.now() - start));
    const how = typeErrors ? ", with type errors" : "";
    process.stderr.write(`Compiled in ${time} ms${how}. Waiting for a change.\n`);
    return inputs;
  });
}

export function addCompile(program: Command): void {
  const command = program
    .command("compile")
    .description("stand in for tsc: a file for each file, with its log statements compiled")
    .option("-p, --project <tsconfig>", "the tsconfig, or its folder (default: the nearest)")
    .option("-b, --build [tsconfig]", "compile the projects that it references first")
    .option("--outDir <folder>", "where to write, in place of the tsconfig's outDir")
    .addOption(new Option("--outFile <file>").hideHelp());
  withCompilerFlags(command)
    .option("--sourcemap", "write source maps, even if the tsconfig does not ask for them")
    .option("-w, --watch", "compile again whenever a file changes")
    .addHelpText("after", EXAMPLES)
    .action(compile);
}
