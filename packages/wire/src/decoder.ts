import { MARKER } from "./encoder.js";
import { FrameInterpreter } from "./frames.js";
import type { Decoded } from "./items.js";
import type { Table } from "./read-table.js";
import { completeLength, safeText } from "./terminal.js";

/** A frame is held until its line ends. A longer one is reported and skipped. */
const MAX_FRAME_LENGTH = 1024 * 1024;

/** A longer line of plain text comes in pieces. */
const MAX_TEXT_LENGTH = 64 * 1024;

/**
 * What Espruino sends to erase its `>` prompt before it prints. It also sends this when a write to
 * the port has already moved on to a new line.
 */
export const ERASE_PROMPT = "\r\x1b[J";

/** At the start of a line, erasing hides nothing but the prompt. */
const PROMPT = /^>?\r\x1b\[J/;

const BREAK = /[\n\x1e]/g;

/**
 * Turns a device's stream back into lines. It holds no more than one line, whatever it is given,
 * and no input makes it throw. Use one for each device.
 */
export class Decoder {
  private readonly frames: FrameInterpreter;
  private readonly utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
  private items: Decoded[] = [];
  /** The current line, up to its frame. */
  private plain = "";
  /** How much of `plain` has been given out. */
  private given = 0;
  private atLineStart = true;
  /** The current line from its marker on. */
  private frame = "";
  private skipping = false;

  /** @param tables The table of every build whose frames may come. */
  constructor(tables: Table | readonly Table[]) {
    const list = [tables].flat();
    if (!list.every((table) => Array.isArray(table?.units)))
      throw new TypeError("tacet: a Decoder takes tables that parseTable has read");
    this.frames = new FrameInterpreter(list);
  }

  /** Takes the next piece of the stream, cut anywhere, and gives the lines that it completes. */
  push(chunk: string | ArrayBuffer | ArrayBufferView): Decoded[] {
    const text =
      typeof chunk === "string" ? chunk : this.utf8.decode(chunk as Uint8Array, { stream: true });
    let from = 0;
    for (const { 0: char, index } of text.matchAll(BREAK)) {
      this.add(text.slice(from, index));
      from = index + 1;
      if (char === "\n") {
        this.endLine("\n");
      } else if (this.frame && this.frames.startsConsoleLine(this.frame)) {
        this.add(MARKER);
      } else {
        if (this.frame || this.skipping) this.endLine("");
        this.frame = MARKER;
      }
    }
    this.add(text.slice(from));
    return this.take();
  }

  /**
   * Gives the plain text of the unfinished line, such as a prompt. A frame is never given in part.
   * If one follows on that line, its record still has the whole `prefix`, but its `text` starts
   * where this left off.
   */
  flush(): Decoded[] {
    if (!this.frame) this.give(completeLength(this.plain));
    return this.take();
  }

  /** Ends the stream, and gives what was held. The decoder can then take another. */
  end(): Decoded[] {
    this.add(this.utf8.decode());
    this.endLine("");
    return this.take();
  }

  private take(): Decoded[] {
    const items = this.items;
    this.items = [];
    return items;
  }

  private pass(text: string): void {
    if (text) this.items.push({ kind: "text", text });
  }

  private give(end: number): void {
    this.pass(safeText(this.plain.slice(this.given, end)));
    this.given = Math.max(this.given, end);
  }

  private forget(length: number): void {
    this.plain = this.plain.slice(length);
    this.given = Math.max(0, this.given - length);
  }

  private add(text: string): void {
    if (this.skipping) return;
    if (this.frame) {
      this.frame += text;
      if (this.frame.length <= MAX_FRAME_LENGTH) return;
      this.closePrefix("\n");
      this.items.push(
        this.frames.damaged(this.frame, `frame of more than ${MAX_FRAME_LENGTH} characters`),
      );
      this.forget(this.plain.length);
      this.frame = "";
      this.skipping = true;
      return;
    }
    // Searching a string that is built by `+=` makes V8 copy it, so the prompt is looked for only
    // while the line is still short.
    const mayBePrompt = this.atLineStart && this.plain.length <= ERASE_PROMPT.length;
    this.plain += text;
    for (let prompt; mayBePrompt && (prompt = PROMPT.exec(this.plain)?.[0]);) {
      this.pass(prompt.slice(this.given));
      this.forget(prompt.length);
    }
    while (this.plain.length > MAX_TEXT_LENGTH) {
      const length = completeLength(this.plain.slice(0, MAX_TEXT_LENGTH));
      this.give(length);
      this.forget(length);
      this.atLineStart = false;
    }
  }

  /**
   * Gives the text before an unreadable frame a line of its own. The frame may have held the end of
   * that text's color, so the color is reset.
   */
  private closePrefix(lineEnd: string): void {
    const reset = safeText(this.plain).includes("\x1b") ? "\x1b[0m" : "";
    if (this.plain || !this.atLineStart)
      this.pass(safeText(this.plain.slice(this.given)) + reset + lineEnd);
  }

  private endLine(newline: string): void {
    const { plain, frame } = this;
    const unsent = plain.slice(this.given);
    if (frame) {
      const returns = /\r{0,2}$/.exec(frame.slice(-2))?.[0] ?? "";
      const lineEnd = `${returns}\n`;
      const {
        problems,
        record,
        rest = "",
        isConsole,
      } = this.frames.interpret(
        frame.slice(0, frame.length - returns.length),
        !!(newline || returns),
      );
      if (!record && problems.length) this.closePrefix(lineEnd);
      this.items.push(...problems);
      if (record) {
        const suffix = safeText(rest);
        const text = safeText(unsent) + record.text + suffix + lineEnd;
        const parts = isConsole
          ? { message: plain + record.message + rest, values: [], prefix: "", suffix: "" }
          : { prefix: safeText(plain), suffix };
        this.items.push({ ...record, ...parts, text });
      } else if (!problems.length) {
        this.pass(safeText(unsent + frame + newline));
      }
    } else if (!this.skipping) {
      this.pass(safeText(unsent + newline));
      this.items.push(...this.frames.findUnmarkedFrame(plain.replace(/\r$/, "")));
    }
    this.forget(plain.length);
    this.frame = "";
    this.skipping = false;
    this.atLineStart = !!newline;
  }
}
