import { once } from "node:events";
import { type Decoded, Decoder } from "@tacet/wire";
import { type InputOptions, openInput } from "./input.js";
import { jsonPrinter } from "./json-printer.js";
import type { PortEvent } from "./port.js";
import { systemErrorText } from "./system-error.js";
import { loadTable, lowestSeverity } from "./tables.js";
import { type PrintStyle, textPrinter } from "./text-printer.js";

export interface DecodeOptions extends InputOptions, PrintStyle {
  readonly level?: string;
  readonly json?: boolean;
  readonly strict?: boolean;
}

/**
 * How long the start of a line is held, in case a frame follows that colors or hides the line.
 * Bluetooth's packets come closer together than this.
 */
const QUIET_MS = 150;

/** A reader that has had enough, as `head` does, is no failure. */
function stopWriting(error: NodeJS.ErrnoException): never {
  if (error.code !== "EPIPE")
    process.stderr.write(`tacet: cannot write the output: ${systemErrorText(error)}.\n`);
  process.exit(error.code === "EPIPE" ? undefined : 1);
}

/** A device may set a color and never end it, which should not outlast the command. */
function resetColorsAtExit(): void {
  process.on("exit", () => process.stdout.write("\x1b[0m"));
  process.on("SIGINT", () => process.exit(130));
}

export async function runDecode(paths: readonly string[], options: DecodeOptions): Promise<void> {
  const tables = await Promise.all(paths.map(loadTable));
  const decoder = new Decoder(tables);
  const lowest = options.level === undefined ? -Infinity : lowestSeverity(options.level, tables);
  const print = (options.json ? jsonPrinter : textPrinter)(options);
  process.stdout.on("error", stopWriting);
  if (process.stdout.isTTY && !options.json && options.color !== false) resetColorsAtExit();

  let inMidLine = false;

  function show(items: readonly Decoded[]): void {
    const time = new Date();
    let text = "";
    for (const item of items) {
      if (item.kind !== "record" || item.severity >= lowest) text += print(item, time);
      if (item.kind !== "problem") {
        inMidLine = !item.text.endsWith("\n");
        continue;
      }
      if (options.strict) process.exitCode = 1;
      if (options.json) continue;
      // The text so far goes first, so that on a terminal the report appears where the frame was.
      if (text) process.stdout.write(text);
      text = "";
      process.stderr.write(item.text);
    }
    if (text) process.stdout.write(text);
  }

  /** What a board sends after a reset must not be joined to the line that the reset cut. */
  function report({ message }: PortEvent): void {
    show(decoder.end());
    if (inMidLine) show([{ kind: "text", text: "\n" }]);
    process.stderr.write(`tacet: ${message}\n`);
  }

  const shapesLines = options.level !== undefined || options.color;
  let quiet: NodeJS.Timeout | undefined;
  try {
    for await (const chunk of openInput(options)) {
      clearTimeout(quiet);
      if ("message" in chunk) {
        report(chunk);
        continue;
      }
      show(decoder.push(chunk));
      if (!options.json && !shapesLines) show(decoder.flush());
      for (const stream of [process.stdout, process.stderr])
        if (stream.writableNeedDrain) await once(stream, "drain");
      if (!options.json && shapesLines) quiet = setTimeout(() => show(decoder.flush()), QUIET_MS);
    }
  } finally {
    clearTimeout(quiet);
    show(decoder.end());
  }
}
