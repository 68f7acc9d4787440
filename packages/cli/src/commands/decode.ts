import { type Command, InvalidArgumentError, Option } from "commander";
import type { DecodeOptions } from "../decode/run.js";

function baudRate(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text))
    throw new InvalidArgumentError("A baud rate is a whole number, such as 115200.");
  return Number(text);
}

export function addDecode(program: Command): void {
  program
    .command("decode")
    .description("turn interned lines back into text")
    .argument(
      "<table...>",
      "the table that --intern wrote; give several for a stream that spans builds",
    )
    .option("-i, --input <file>", "read a file instead of standard input")
    .addOption(
      new Option("-p, --port <path>", "read a serial port, such as /dev/ttyACM0 or COM3").conflicts(
        "input",
      ),
    )
    .option("-b, --baud <rate>", "the speed of the port", baudRate, 9600)
    .option("-l, --level <level>", "show records of this level and above: a name or a severity")
    .option("--color", "color each record by its level")
    .option("--no-color", "leave out all colors, the program's own too")
    .option("--time", "start each line with the time at which it was read")
    .option("--location", "end each record with its file and line")
    .option("--json", "write JSON lines")
    .option("--strict", "exit with 1 if a frame was lost, damaged or from another build")
    .action(async (tables: string[], options: DecodeOptions) => {
      const { runDecode } = await import("../decode/run.js");
      await runDecode(tables, options);
    });
}
