// What the built-in error handlers say on standard error.
import { holdsLines, unwatchEnding, watchEnding } from "../process/ending.js";
import { type Holder, processState } from "../process/state.js";
import { reasonOf, report } from "../report.js";

const MINUTE = 60_000;
/** An appender that fails on every other line must not flood standard error. */
const MOST_OUTAGES_A_MINUTE = 20;

interface NamedAppender {
  readonly name: string;
}

export const lineCount = (count: number): string => (count === 1 ? "1 line" : `${count} lines`);

/** An error that tells of lines which are gone for good. It is reported whatever came before. */
export function lossError(lines: number, cause: Error): Error {
  const error = new Error(`${lines} lines were not written: ${cause.message}`, { cause });
  return Object.assign(error, { dropped: lines });
}

/** The lines of one appender that failed, until their count has been reported. */
class DropCount implements Holder {
  readonly #appender: NamedAppender;
  #count = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(appender: NamedAppender) {
    this.#appender = appender;
  }

  add(): void {
    this.#count++;
    if (processState.willEnd) return this.rescue();
    if (this.#count > 1) return;
    this.#timer = setTimeout(() => this.rescue(), MINUTE).unref();
    watchEnding(this);
    holdsLines(this, true);
  }

  rescue(): void {
    const count = this.#count;
    if (count === 0) return;
    this.#count = 0;
    report(`the appender ${this.#appender.name} dropped ${lineCount(count)}.`);
    clearTimeout(this.#timer);
    holdsLines(this, false);
    unwatchEnding(this);
  }
}

export class FailureReports {
  readonly #eachOutage: boolean;
  /** The appenders whose failure has been dealt with. */
  readonly #failing = new WeakSet<NamedAppender>();
  readonly #counts = new WeakMap<NamedAppender, DropCount>();
  #minuteStart = -Infinity;
  #outages = 0;

  /** Without `eachOutage`, only the first failure is reported. Counts of lost lines always are. */
  constructor(eachOutage: boolean) {
    this.#eachOutage = eachOutage;
  }

  failed(error: Error, appender: NamedAppender, lineIsLost: boolean): void {
    const say = (more = ""): void =>
      report(`the appender ${appender.name} failed: ${reasonOf(error)}.${more}`);
    if ("dropped" in Object(error)) say();
    else if (!this.#eachOutage) {
      if (this.#outages++ === 0) say(" Its later failures are not reported.");
    } else if (!this.#failing.has(appender)) {
      this.#failing.add(appender);
      this.#countOutage();
      if (this.#outages < MOST_OUTAGES_A_MINUTE) say();
      if (this.#outages === MOST_OUTAGES_A_MINUTE) say(" No more are reported for a minute.");
    }
    if (!lineIsLost) return;
    const count = this.#counts.get(appender) ?? new DropCount(appender);
    this.#counts.set(appender, count);
    count.add();
  }

  recovered(appender: NamedAppender): void {
    const wasFailing = this.#failing.delete(appender);
    if (wasFailing && this.#outages < MOST_OUTAGES_A_MINUTE) this.#counts.get(appender)?.rescue();
  }

  #countOutage(): void {
    const now = performance.now();
    if (now - this.#minuteStart >= MINUTE) {
      this.#minuteStart = now;
      this.#outages = 0;
    }
    this.#outages++;
  }
}

/** For writes that were under way when the process ended. They may or may not have arrived. */
export function reportUnfinished(appender: NamedAppender, count: number): void {
  if (count === 0) return;
  report(
    `the process ended before the appender ${appender.name} had finished ${lineCount(count)}.`,
  );
}
