import { isCodeFile } from "@tacet/compiler/light";
import { parseSize } from "@tacet/node";
import { type Command, InvalidArgumentError } from "commander";
import { withBundleFlags } from "../build/flags.js";
import { withCompilerFlags } from "../compiler-flags.js";
import { Progress } from "../progress.js";
import type { SizeFlags } from "../size/run.js";

function bytes(text: string): number {
  const count = parseSize(text);
  if (count === undefined)
    throw new InvalidArgumentError("Give a number of bytes, such as 4096 or 4KB.");
  return count;
}

const EXAMPLES = `
Examples:
  tacet size src/main.ts --target espruino
  tacet size src/main.ts --level warning --max 8KB
  tacet size src/main.ts --baseline size.json --markdown`;

async function size(given: string | undefined, flags: SizeFlags, command: Command): Promise<void> {
  // Commander reads `tacet size --json main.ts` as a report to main.ts, where the entry was meant.
  const formats = ["json", "markdown", "html"] as const;
  const flagWithEntry =
    given === undefined ? formats.find((name) => isCodeFile(String(flags[name]))) : undefined;
  const entry = flagWithEntry ? String(flags[flagWithEntry]) : given;
  if (entry === undefined) command.error("error: missing required argument 'entry'");
  const progress = new Progress();
  progress.show("loading the compiler");
  const { runSize } = await progress.during(() => import("../size/run.js"));
  await runSize(entry, flagWithEntry ? { ...flags, [flagWithEntry]: true } : flags, progress);
}

export function addSize(program: Command): void {
  const command = program
    .command("size")
    .description(
      "show what each level, file and statement costs in bytes, and what stays behind when it is off",
    )
    .usage("[options] <entry>")
    .argument("[entry]", "the file that the program starts in");
  withBundleFlags(withCompilerFlags(command))
    .option(
      "--disable-in-turn <levels>",
      "in place of the thresholds, leave out these level structs one after another: Error,Trace",
    )
    .option("--all", "list every file and statement, and not only the largest")
    .option("--json [file]", "write the report as JSON, to standard output or a file")
    .option("--markdown [file]", "write it as Markdown, for a pull request")
    .option("--html [file]", "write it as a page that stands alone")
    .option("--max <bytes>", "fail if the build is larger than this", bytes)
    .option("--baseline <file>", "fail if the build, or any level, is larger than this file says")
    .option("--update", "with --baseline: write the file, and do not compare with it")
    .addHelpText("after", EXAMPLES)
    .action(size);
}
