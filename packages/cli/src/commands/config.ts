import { type Command, InvalidArgumentError, Option } from "commander";
import type { ConfigFlags } from "../config/show.js";
import { collect } from "../list-flags.js";

const FORMATS = ["properties", "xml", "easylogging", "json"];

function define(pair: string, earlier: Record<string, string> = {}): Record<string, string> {
  const equals = pair.indexOf("=");
  if (equals < 1) throw new InvalidArgumentError("Write it as NAME=VALUE.");
  return { ...earlier, [pair.slice(0, equals)]: pair.slice(equals + 1) };
}

export function addConfig(program: Command): void {
  program
    .command("config")
    .description(
      "show the loggers and appenders that a configuration file describes, without opening any of them",
    )
    .argument("<file>", "log4j or log4cxx properties or XML, an Easylogging++ file, or JSON")
    .option("--json", "print it as tacet's JSON, which is itself a configuration file")
    .option("--strict", "fail if there is any warning")
    .option("-D, --define <name=value>", "give ${name} a value; may be repeated", define)
    .option(
      "--registered <classes>",
      "take these comma-separated classes as registered by the program",
      collect,
    )
    .option(
      "--encoding <name>",
      "the encoding, if the file is not Unicode or Latin-1 and does not declare it",
    )
    .addOption(
      new Option("--format <format>", "the format, if the content does not tell it").choices(
        FORMATS,
      ),
    )
    .action(async (file: string, flags: ConfigFlags) =>
      (await import("../config/show.js")).showConfig(file, flags),
    );
}
