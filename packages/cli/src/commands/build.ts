import { resolve } from "node:path";
import { formatProblem } from "@tacet/compiler/light";
import type { Command } from "commander";
import { withBundleFlags } from "../build/flags.js";
import type { BuildOptions, BuildResult } from "../build/options.js";
import { withCompilerFlags } from "../compiler-flags.js";
import { Progress } from "../progress.js";
import { grouped, printProblem } from "../terminal.js";

interface Flags extends BuildOptions {
  output: string;
  watch?: boolean;
}

const EXAMPLES = `
Examples:
  tacet build src/main.ts -o app.js --level warning
  tacet build src/main.ts -o app.js --target espruino --intern table.json
  tacet build clock.js -o clock.app.js --target espruino`;

async function build(entry: string, flags: Flags): Promise<void> {
  const [{ buildWithoutCompiler }, { writeBuild }] = await Promise.all([
    import("../build/script.js"),
    import("../build/write.js"),
  ]);
  const deliver = (built: BuildResult): BuildResult => {
    writeBuild(built, flags.output, flags.intern);
    for (const each of [...built.notes, ...built.warnings])
      printProblem(formatProblem(each), "yellow");
    return built;
  };
  const plain = flags.watch ? undefined : await buildWithoutCompiler(entry, flags);
  if (plain) return void deliver(plain);

  const progress = new Progress();
  progress.show("loading the compiler");
  // The compiler takes most of a second to load, which the other commands and --help need not wait
  // for.
  const { Builder } = await progress.during(() => import("../build/builder.js"));
  const builder = new Builder(entry, flags);
  const once = async (): Promise<BuildResult> =>
    deliver(await progress.during(() => builder.build((phase) => progress.show(phase))));
  if (!flags.watch) return void (await once());
  const { watch } = await import("../watch.js");
  await watch(builder.compiler, resolve(entry), async () => {
    const start = performance.now();
    const { bytes, files } = await once();
    const time = grouped(Math.round(performance.now() - start));
    process.stderr.write(
      `Built ${flags.output}: ${grouped(bytes.length)} bytes in ${time} ms. Waiting for a change.\n`,
    );
    return files;
  });
}

export function addBuild(program: Command): void {
  const command = program
    .command("build")
    .description("bundle a program, with its log statements compiled")
    .argument("<entry>", "the file that the program starts in")
    .requiredOption("-o, --output <file>", "where to write the bundle");
  withBundleFlags(withCompilerFlags(command))
    .option("--sourcemap", "write a source map beside the bundle")
    .option("-w, --watch", "build again whenever a file changes")
    .addHelpText("after", EXAMPLES)
    .action(build);
}
