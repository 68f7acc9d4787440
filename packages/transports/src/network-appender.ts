import {
  Appender,
  type AppenderOptions,
  bytes,
  droppedEvent,
  type LogEvent,
  lookForSignal,
  type OptionTable,
  type Size,
} from "@tacet/node";
import { Sender } from "./delivery/sender.js";
import type { Endpoint } from "./delivery/endpoint.js";
import { milliseconds } from "./options.js";
import { reportsOf } from "./reports.js";

/** What every appender that connects to a receiver takes. */
export interface ConnectionOptions {
  /**
   * The most memory that waiting lines may take. Past it the oldest are dropped, and counted. The
   * default is 64 MB.
   */
  maxQueueSize?: Size;
  /**
   * The longest wait between attempts to connect, in milliseconds. The default is 5000; 0 makes one
   * attempt only.
   */
  reconnectionDelay?: number;
  /** How long an attempt may take, in milliseconds. The default is 3000. */
  connectTimeout?: number;
}

export const senderOptions = (): OptionTable<ConnectionOptions> => ({
  maxQueueSize: ["size"],
  reconnectionDelay: ["number"],
  connectTimeout: ["number"],
});

export const queueSize = (owner: string, size: Size = "64MB"): number =>
  bytes(`the maxQueueSize of ${owner}`, size);

interface Uplink {
  endpoint: Endpoint;
  encode(event: LogEvent): string;
}

/** An appender that keeps one connection, and queues while it has none. */
export abstract class NetworkAppender extends Appender {
  readonly #encode: Uplink["encode"];
  readonly #newSender: () => Sender;
  #sender: Sender | undefined;

  /** @internal */
  constructor(
    owner: string,
    options: AppenderOptions & ConnectionOptions,
    { endpoint, encode }: Uplink,
  ) {
    super(options);
    const settings = {
      endpoint,
      maxQueueSize: queueSize(owner, options.maxQueueSize),
      reconnectionDelay: milliseconds(
        `the reconnectionDelay of ${owner}`,
        options.reconnectionDelay ?? 5000,
      ),
      connectTimeout: milliseconds(
        `the connectTimeout of ${owner}`,
        options.connectTimeout ?? 3000,
        1,
      ),
      notice: (count: number) => encode(droppedEvent(count)),
      ...reportsOf(this, (error, event) => this.fail(error, event)),
    };
    this.#encode = encode;
    this.#newSender = () => new Sender(settings);
  }

  protected override open(): void {
    this.#sender = this.#newSender();
    this.#sender.open();
  }

  protected override append(event: LogEvent): void {
    this.#sender?.push(this.#encode(event), event);
    lookForSignal(event.time);
  }

  override flush(): void | Promise<void> {
    return this.#sender?.flush();
  }

  protected override close(deadline: AbortSignal): void | Promise<void> {
    const sender = this.#sender;
    this.#sender = undefined;
    return sender?.close(deadline);
  }
}
