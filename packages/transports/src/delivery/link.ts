import { showAddress } from "../address.js";
import type { Reports } from "../reports.js";
import { backOff } from "./back-off.js";
import type { Channel } from "./channel.js";
import { dialerOf, type Endpoint } from "./endpoint.js";
import { failureText } from "./failure-text.js";

/** A connection that lasts this long ends the back-off. */
const STABLE_AFTER = 1000;
/**
 * A proxy with nothing behind it accepts and then hangs up, and lines sent in between are lost. So
 * after a failure, a new connection is used only once it has lasted this long.
 */
const PROBATION = 50;

export interface LinkSettings extends Reports {
  endpoint: Endpoint;
  /** The longest wait between attempts, or 0 for a single attempt. */
  reconnectionDelay: number;
  connectTimeout: number;
}

/** The connection to one receiver, made again whenever it is lost. */
export class Link {
  /** The connection that is open, or being made. */
  channel: Channel | undefined;
  failures = 0;
  /** Why the receiver is away, while it is. */
  outage: Error | undefined;
  /** The last attempt got no answer, so another would only keep a finished program waiting. */
  unanswered = false;
  /** Whether a lost connection is made again without being asked for. */
  reconnects = true;
  private openedAt: number | undefined;
  /** The next attempt, or the time limit or probation of this one. */
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly settings: LinkSettings,
    /** Called with each channel that is ready for lines, and with `undefined` when it is lost. */
    private readonly use: (channel: Channel | undefined) => void,
  ) {}

  get mayConnect(): boolean {
    return this.settings.reconnectionDelay > 0 || !this.failures;
  }

  /** Whether one more attempt is worth a wait. Over UDP it would seem to succeed in any case. */
  get mayAnswer(): boolean {
    const refusesDatagrams = this.settings.endpoint.protocol === "udp" && this.outage;
    return this.mayConnect && !this.unanswered && !refusesDatagrams;
  }

  get connected(): boolean {
    return this.openedAt !== undefined;
  }

  private get stable(): boolean {
    return this.openedAt !== undefined && performance.now() - this.openedAt >= STABLE_AFTER;
  }

  connect(): void {
    this.unanswered = false;
    this.openedAt = undefined;
    try {
      const channel: Channel = dialerOf(this.settings.endpoint)({
        opened: () => this.channel === channel && this.opened(channel),
        closed: (error) => this.channel === channel && this.disconnected(error),
      });
      this.channel = channel;
      if (channel.ready) this.opened(channel);
      else this.expireLater(channel);
    } catch (error) {
      this.disconnected(error);
    }
  }

  /**
   * Notes that lines were sent, which ends an outage. Over UDP a refusal may still be on its way,
   * so there the connection must also have lasted a while.
   */
  carried(): void {
    if (this.settings.endpoint.protocol !== "udp" || this.stable) this.endOutage();
  }

  /** Calls off the next attempt, or the time limit of this one. */
  cancel(): void {
    this.schedule(undefined);
  }

  /** Lets go of the connection, with no report and no new attempt. */
  drop(): void {
    this.channel?.destroy();
    this.channel = this.openedAt = undefined;
    this.cancel();
  }

  private opened(channel: Channel): void {
    if (this.connected) return;
    this.openedAt = performance.now();
    if (this.failures) return this.schedule(() => this.use(channel), PROBATION);
    this.cancel();
    this.use(channel);
  }

  private expireLater(channel: Channel): void {
    const { connectTimeout } = this.settings;
    const expire = (): void => {
      this.unanswered = true;
      channel.destroy();
      this.disconnected(new Error(`no answer in ${connectTimeout} ms`));
    };
    // The wait is two timers. If the program blocks the event loop past the limit, the loop then
    // polls between them, and sees an answer that came in time.
    this.schedule(() => this.schedule(expire, connectTimeout / 2), connectTimeout / 2);
  }

  private endOutage(): void {
    if (!this.outage) return;
    this.outage = undefined;
    this.settings.recovered();
  }

  private beginOutage(cause: unknown): void {
    const { endpoint, fail } = this.settings;
    // UDP learns of a refusal only after it has "connected".
    const lost = this.connected && (cause as NodeJS.ErrnoException).code !== "ECONNREFUSED";
    const what = `${lost ? "lost" : "cannot reach"} ${showAddress(endpoint.host, endpoint.port)}`;
    this.outage = new Error(`${what}: ${failureText(cause)}`, { cause });
    fail(this.outage);
  }

  private disconnected(error: unknown): void {
    const { reconnectionDelay } = this.settings;
    if (this.stable) {
      this.failures = 0;
      this.endOutage();
    }
    if (error && !this.outage) this.beginOutage(error);
    this.failures++;
    this.channel = this.openedAt = undefined;
    this.use(undefined);
    const retry = reconnectionDelay > 0 && this.reconnects;
    this.schedule(
      retry ? () => this.connect() : undefined,
      backOff(this.failures, reconnectionDelay),
    );
  }

  private schedule(step: (() => void) | undefined, delay?: number): void {
    clearTimeout(this.timer);
    this.timer = step && setTimeout(step, delay).unref();
  }
}
