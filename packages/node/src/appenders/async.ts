import type { AsyncResource } from "node:async_hooks";
import type { LogEvent } from "../event.js";
import { holdsLines } from "../process/ending.js";
import { lookForSignal } from "../process/signals.js";
import { processState } from "../process/state.js";
import { flag, integer } from "../options.js";
import type { OptionTable } from "../option-table.js";
import {
  Appender,
  appenderOptions,
  type AppenderOptions,
  checkAppenders,
  ownOptions,
} from "./appender.js";
import { reachable } from "./graph.js";
import { closeUnused, openAll } from "./opening.js";

export interface AsyncAppenderOptions extends AppenderOptions {
  appenders: readonly Appender[];
  /** How many events may wait. The default is 128, as in log4j. */
  bufferSize?: number;
  /**
   * With a full buffer, whether the statement hands over the waiting events itself, which is the
   * default, or its event is discarded.
   */
  blocking?: boolean;
}

export const asyncAppenderOptions = (): OptionTable<AsyncAppenderOptions> => ({
  appenders: "part",
  bufferSize: ["number"],
  blocking: ["boolean"],
  ...appenderOptions(),
});

interface WaitingEvent {
  readonly event: LogEvent;
  /** The caller's asynchronous context, in which an appender may look for a trace. */
  readonly caller: AsyncResource;
}

/**
 * Takes the work of other appenders out of the statement, to a later turn of the event loop. It
 * waits for those that return promises.
 */
export class AsyncAppender extends Appender {
  #appenders: readonly Appender[];
  readonly #bufferSize: number;
  readonly #blocking: boolean;
  readonly #waiting = new Set<WaitingEvent>();
  /** For each logger, how many events were discarded, and the first of the most severe. */
  readonly #discarded = new Map<string, { count: number; worst: LogEvent }>();
  #Resource: typeof AsyncResource | undefined;
  #running = false;

  constructor(options: AsyncAppenderOptions) {
    super(
      ownOptions("AsyncAppender", new.target === AsyncAppender, options, asyncAppenderOptions()),
    );
    this.#appenders = checkAppenders(`${this.name}'s appenders`, options.appenders);
    this.#bufferSize = Math.max(
      1,
      integer(`the bufferSize of ${this.name}`, options.bufferSize ?? 128, 0),
    );
    this.#blocking = flag(`the blocking option of ${this.name}`, options.blocking, true);
  }

  override get appenders(): readonly Appender[] {
    return this.#appenders;
  }

  getAppender(name: string): Appender | undefined {
    return this.#appenders.find((appender) => appender.name === name);
  }

  isAttached(appender: Appender): boolean {
    return this.#appenders.includes(appender);
  }

  addAppender(appender: Appender): void {
    this.replaceAppenders([...this.#appenders, appender]);
  }

  /** Takes the appender, or its name. */
  removeAppender(which: Appender | string): void {
    const old = typeof which === "string" ? this.getAppender(which) : which;
    this.replaceAppenders(this.#appenders.filter((appender) => appender !== old));
  }

  /** Puts an appender in the place of another, and says whether that one was there. */
  replaceAppender(which: Appender | string, appender: Appender): boolean {
    const old = typeof which === "string" ? this.getAppender(which) : which;
    if (!old || !this.isAttached(old)) return false;
    this.replaceAppenders(this.#appenders.map((each) => (each === old ? appender : each)));
    return true;
  }

  /** Events that wait still go to the old appenders. Those that no logger has are then closed. */
  replaceAppenders(appenders: readonly Appender[]): void {
    const next = checkAppenders(`${this.name}'s appenders`, appenders);
    if (reachable(next).includes(this)) {
      throw new TypeError(`tacet: ${this.name} cannot pass events on to itself.`);
    }
    if (this.$opened) openAll(next);
    this.flush();
    const removed = this.#appenders.filter((appender) => !next.includes(appender));
    this.#appenders = next;
    closeUnused(removed);
  }

  protected override open(): void {
    holdsLines(this, true);
  }

  protected append(event: LogEvent): void {
    if (this.#waiting.size >= this.#bufferSize) {
      if (!this.#blocking) return this.#discard(event);
      this.flush();
    }
    this.#Resource ??= process.getBuiltinModule("node:async_hooks").AsyncResource;
    this.#waiting.add({
      event,
      caller: new this.#Resource("tacet", { requireManualDestroy: true }),
    });
    if (processState.mayEnd) return this.flush();
    if (this.#running) return lookForSignal(event.time);
    this.#running = true;
    setImmediate(() => void this.#run());
  }

  #discard(event: LogEvent): void {
    const summary = this.#discarded.get(event.logger) ?? { count: 0, worst: event };
    this.#discarded.set(event.logger, summary);
    summary.count++;
    if (event.severity > summary.worst.severity) summary.worst = event;
  }

  async #run(): Promise<void> {
    // Only those that are here now, so that an appender that logs cannot keep the event loop from
    // turning.
    for (const waiting of [...this.#waiting]) {
      const unfinished = this.#handOver(waiting);
      if (unfinished.length > 0) await Promise.all(unfinished);
    }
    this.#summarize();
    this.#running = this.#waiting.size > 0;
    if (this.#running) setImmediate(() => void this.#run());
  }

  #handOver(waiting: WaitingEvent): Promise<void>[] {
    if (!this.#waiting.delete(waiting)) return [];
    const { event, caller } = waiting;
    const results = caller.runInAsyncScope(() =>
      this.#appenders.map((appender) => appender.doAppend(event)),
    );
    caller.emitDestroy();
    return results.filter((result) => result !== undefined);
  }

  #summarize(): void {
    const summaries = [...this.#discarded.values()];
    this.#discarded.clear();
    for (const { count, worst } of summaries) {
      const message = `Discarded ${count} messages due to a full event buffer including: ${worst.message}`;
      for (const appender of this.#appenders) {
        void appender.doAppend({ ...worst, message, fields: { ...worst.fields, dropped: count } });
      }
    }
  }

  /**
   * Hands over all that waits. The appenders that it feeds keep track of what they have not
   * finished.
   */
  override flush(): void {
    for (const waiting of [...this.#waiting]) this.#handOver(waiting);
    this.#summarize();
  }

  protected override close(): void {
    this.flush();
    holdsLines(this, false);
  }
}
