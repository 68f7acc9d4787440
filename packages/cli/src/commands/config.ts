import type { Command } from "commander";

export function addConfig(program: Command): void {
  program.command("config");
}
