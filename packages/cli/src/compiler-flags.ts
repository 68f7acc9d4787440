import type { Options } from "@tacet/compiler/light";
import { TARGET_NAMES } from "@tacet/targets";
import { type Command, InvalidArgumentError, Option } from "commander";
import { closest } from "fastest-levenshtein";
import { collect } from "./list-flags.js";

function target(value: string): string {
  if ((TARGET_NAMES as readonly string[]).includes(value)) return value;
  throw new InvalidArgumentError(
    `Did you mean ${closest(value, TARGET_NAMES)}? The targets are ${TARGET_NAMES.join(", ")}.`,
  );
}

function verbosity(value: string): number {
  if (!/^\d$/.test(value)) throw new InvalidArgumentError("Use a whole number from 0 to 9.");
  return Number(value);
}

/** Adds the flags that become the compiler's `Options`, under the same names in camel case. */
export function withCompilerFlags(command: Command): Command {
  return command
    .addOption(
      new Option("--target <engine>", "what will run the program")
        .choices(TARGET_NAMES)
        .argParser(target)
        .default("node" satisfies Options["target"]),
    )
    .option(
      "--level <spec>",
      "the lowest severity kept, or off, with exceptions by path: warning,src/radio/**=trace (default: $TACET_LEVEL, or all)",
    )
    .option("--disable <levels>", "level structs to leave out, by name: Debug,Planner", collect)
    .option(
      "--enable <levels>",
      "level structs to keep whatever their severity, by name: QA",
      collect,
    )
    .option("--max-verbosity <n>", "leave out verbose levels above n", verbosity)
    .option(
      "--sink <module>",
      "a module whose default export becomes the output of the default emit",
    )
    .option("--console", "take console.log and its kin for statements of their levels")
    .option("--strict", "fail if a statement that is off leaves anything behind")
    .option("--intern <table>", "move constant text into this JSON table, for tacet decode")
    .option("--checksum", "with --intern: let the decoder detect damaged and lost frames");
}
