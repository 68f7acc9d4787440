const END_TAG = "</log4j:event>";
const TOKENS = /<!\[CDATA\[|]]>|<\/log4j:event>/g;

/**
 * Joins lines into log4j's events. The end tag counts only outside CDATA, where a message cannot
 * put one.
 */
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
   * Drops the current event, one of whose lines was too long and was skipped. Returns false if that
   * line was within CDATA: it may have ended the CDATA, so a message can no longer be told from the
   * next event.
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
