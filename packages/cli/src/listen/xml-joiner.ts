const END_TAG = "</log4j:event>";
const TOKENS = /<!\[CDATA\[|]]>|<\/log4j:event>/g;

/** Joins lines into log4j's events. The end tag counts only outside CDATA, where a message cannot put one. */
export class XmlEventJoiner {
  private text = "";
  private size = 0;
  private inCdata = false;

  constructor(
    private readonly limit: number,
    private readonly events: { event(xml: string): void; tooLong(): void },
  ) {}

  get busy(): boolean {
    return this.size > 0;
  }

  push(line: string): void {
    let start = 0;
    for (const { 0: token, index } of line.matchAll(TOKENS)) {
      if (token !== END_TAG) this.inCdata = token !== "]]>";
      else if (!this.inCdata) {
        this.add(line.slice(start, (start = index + END_TAG.length)));
        if (this.size <= this.limit) this.events.event(this.text);
        this.reset();
      }
    }
    const rest = line.slice(start);
    if (this.busy || rest.trim()) this.add(rest + "\n");
  }

  /**
   * Gives up the event that a line is missing from. False if the line was within CDATA, whose end it may have held, since there is then
   * no telling a message's text from the next event.
   */
  loseLine(start: string): boolean {
    this.text = "";
    this.size = Infinity;
    return !this.inCdata && !start.includes("<![CDATA[");
  }

  private reset(): void {
    this.text = "";
    this.size = 0;
    this.inCdata = false;
  }

  private add(text: string): void {
    const fitted = this.size <= this.limit;
    this.size += Buffer.byteLength(text);
    this.text = this.size <= this.limit ? this.text + text : "";
    if (fitted && this.size > this.limit) this.events.tooLong();
  }
}
