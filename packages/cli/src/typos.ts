import type { Command } from "commander";

/**
 * Commander looks for missing options before unknown ones, so `--ouput` would get "--output is
 * required" and no suggestion. This has it look for unknown options first.
 */
export function blameTyposFirst(command: Command): void {
  for (const option of command.options.filter(({ mandatory }) => mandatory)) {
    option.makeOptionMandatory(false);
    command.hook("preAction", () => {
      if (command.getOptionValue(option.attributeName()) === undefined)
        command.error(`error: required option '${option.flags}' not specified`);
    });
  }
}
