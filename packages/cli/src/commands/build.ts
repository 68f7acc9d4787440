import type { Command } from "commander";
import type { BuildOptions } from "../build/builder.js";
import { withCompilerFlags } from "../compiler-flags.js";

interface Flags extends BuildOptions {
  output: string;
}

async function build(entry: string, flags: Flags): Promise<void> {
  // The compiler takes most of a second to load, which the other commands and --help need not wait for.
  const [{ Builder }, { writeBuild }, { formatProblem }] = await Promise.all([import("../build/builder.js"), import("../build/write.js"), import("@tacet/compiler")]);
  const built = await new Builder(entry, flags).build();
  writeBuild(built, flags.output, flags.intern);
  for (const note of built.notes) process.stderr.write(`${formatProblem(note)}\n`);
}

export function addBuild(program: Command): void {
  const command = program
    .command("build")
    .description("bundle a program, with its log statements compiled")
    .argument("<entry>", "the file that the program starts in")
    .requiredOption("-o, --output <file>", "where to write the bundle");
  withCompilerFlags(command).option("--sourcemap", "write a source map beside the bundle").action(build);
}
