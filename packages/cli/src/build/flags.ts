import { type Command, Option } from "commander";
import { collect } from "../list-flags.js";

/** Adds the flags that become `BundleOptions`. */
export function withBundleFlags(command: Command): Command {
  const format = new Option(
    "--format <form>",
    "for espruino: a script keeps its globals, and a module is bundled (default: by the entry)",
  );
  return command
    .addOption(format.choices(["script", "module"]))
    .option(
      "--keep <names>",
      "top-level names of a module to keep as globals: getPresses,settings",
      collect,
    )
    .option(
      "--external <modules>",
      "modules that are there when the program runs, to leave outside the bundle",
      collect,
    )
    .option("--no-minify", "leave the code readable");
}
