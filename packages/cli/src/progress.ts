const WIDTH = 20;

/**
 * One line on a terminal that says what is being done, and is gone once it is done. It is drawn
 * when a step starts and not by a timer, since the compiler keeps the thread to itself. It uses no
 * escape sequence, so it suits any terminal.
 */
export class Progress {
  private shown = 0;

  constructor(private readonly stream: NodeJS.WriteStream = process.stderr) {}

  show(text: string, done?: number, total?: number): void {
    const filled = total ? Math.round((WIDTH * (done ?? 0)) / total) : 0;
    this.draw(total ? `[${"#".repeat(filled).padEnd(WIDTH, ".")}] ${text}` : `${text}...`);
  }

  clear(): void {
    if (this.shown) this.draw("");
  }

  /** Runs some work, and clears the line however it ends. */
  async during<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } finally {
      this.clear();
    }
  }

  private draw(text: string): void {
    const { stream } = this;
    if (!stream.isTTY || process.env.TERM === "dumb") return;
    const line = text.slice(0, (stream.columns || 80) - 1);
    stream.write(`\r${line.padEnd(this.shown)}${line ? "" : "\r"}`);
    this.shown = line.length;
  }
}
