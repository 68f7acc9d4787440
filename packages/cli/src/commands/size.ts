import type { Command } from "commander";

export function addSize(program: Command): void {
  program.command("size");
}
