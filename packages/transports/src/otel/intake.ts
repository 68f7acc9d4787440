import type { AsyncResource } from "node:async_hooks";
import type { LogEvent } from "@tacet/node";

/**
 * How many events the SDK is given between flushes. Its batch processor holds twice as many by
 * default, and drops the rest without a word.
 */
const WINDOW = 1024;
/** How many events may wait here. */
const MAX_WAITING = 100_000;

/** The pause after a flush is this part of the time that it took. */
const PAUSE_SHARE = 0.1;

export interface IntakeSettings {
  emit(event: LogEvent): void;
  /** Has the SDK export all that it holds. */
  flush(): Promise<unknown>;
  fail(error: unknown): void;
  drop(event: LogEvent): void;
  /** Called when events begin to wait, and when the last has gone. */
  holding(holds: boolean): void;
}

interface Waiting {
  readonly event: LogEvent;
  /** The caller's asynchronous context, in which the SDK finds the active span. */
  readonly caller: AsyncResource;
}

/** Lets no more events into the SDK than it has room for. The rest of a burst waits here. */
export class Intake {
  /** How many events the SDK has been given since it was last flushed. */
  private unflushed = 0;
  private waiting: Waiting[] = [];
  private round: Promise<void> | undefined;

  constructor(private readonly settings: IntakeSettings) {}

  /** Whether all that it was given has been flushed. */
  get idle(): boolean {
    return this.unflushed === 0 && this.waiting.length === 0;
  }

  add(event: LogEvent): void {
    if (this.unflushed < WINDOW && this.waiting.length === 0) return this.emit(event);
    if (this.waiting.length >= MAX_WAITING) return this.settings.drop(event);
    const { AsyncResource } = process.getBuiltinModule("node:async_hooks");
    if (this.waiting.push({ event, caller: new AsyncResource("tacet") }) > 1) return;
    this.settings.holding(true);
    this.continueLater();
  }

  /** Resolves when the events that are here now have been flushed. */
  async drain(progressed?: () => void): Promise<void> {
    // A flush that is under way may have begun before the latest events came.
    const rounds = Math.ceil(this.waiting.length / WINDOW) + (this.round ? 2 : 1);
    for (let done = 0; done < rounds && !this.idle; done++) {
      await this.nextRound();
      progressed?.();
    }
  }

  /** Drops the events that wait here, and stops waiting for those in the SDK. */
  giveUp(): void {
    this.unflushed = 0;
    for (const { event } of this.waiting.splice(0)) this.settings.drop(event);
    this.settings.holding(false);
  }

  private emit(event: LogEvent): void {
    this.settings.emit(event);
    this.unflushed++;
  }

  /**
   * Schedules the next round on a timer that does not keep the process alive. The pause lets a
   * finished program reach `beforeExit`, where the appender limits how long it waits.
   */
  private continueLater(delay = 0): void {
    setTimeout(() => this.waiting.length > 0 && void this.nextRound(), delay).unref();
  }

  private nextRound(): Promise<void> {
    return (this.round ??= this.refillAndFlush());
  }

  /**
   * Refills first and flushes second. An SDK that was left full would start an export of its own,
   * which would keep the process alive during the pause.
   */
  private async refillAndFlush(): Promise<void> {
    const next = this.waiting.splice(0, WINDOW - this.unflushed);
    for (const { event, caller } of next) caller.runInAsyncScope(() => this.emit(event));
    if (next.length > 0 && this.waiting.length === 0) this.settings.holding(false);

    const flushed = this.unflushed;
    const started = performance.now();
    await this.settings.flush().catch(this.settings.fail);
    this.round = undefined;
    this.unflushed = Math.max(0, this.unflushed - flushed);
    if (this.waiting.length > 0) this.continueLater((performance.now() - started) * PAUSE_SHARE);
  }
}
