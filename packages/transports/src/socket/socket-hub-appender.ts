import {
  Appender,
  appenderOptions,
  type AppenderOptions,
  droppedEvent,
  integer,
  type LogEvent,
  lookForSignal,
  type OptionTable,
  ownOptions,
  type Size,
  text,
} from "@tacet/node";
import { LOOPBACK } from "../address.js";
import { queueSize } from "../network-appender.js";
import { reportsOf } from "../reports.js";
import {
  DEFAULT_PORT,
  socketEncoder,
  socketFormatOptions,
  type SocketFormatOptions,
} from "./encoding.js";
import { Hub, type HubSettings } from "./hub.js";

export interface SocketHubAppenderOptions extends AppenderOptions, SocketFormatOptions {
  /** The address to listen on. The default is 127.0.0.1. Whoever can reach it can read the log. */
  host?: string;
  /** The default is 4560. With 0 the system picks one, which `address()` gives. */
  port?: number;
  /** How many past events a new client gets first. The default is 0. */
  bufferSize?: number;
  /** Clients past this many are turned away. The default is 64. */
  maxConnections?: number;
  /**
   * The most memory that lines may take, for all clients together. A client that falls further
   * behind misses some. The default is 64 MB.
   */
  maxQueueSize?: Size;
}

export const socketHubAppenderOptions = (): OptionTable<SocketHubAppenderOptions> => ({
  host: ["string"],
  port: ["number"],
  bufferSize: ["number"],
  maxConnections: ["number"],
  maxQueueSize: ["size"],
  ...socketFormatOptions(),
  ...appenderOptions(),
});

const OWNER = "SocketHubAppender";

/**
 * Listens on a TCP port, and sends whole events to every client that is connected. A slow client
 * holds up no other.
 */
export class SocketHubAppender extends Appender {
  readonly #settings: HubSettings;
  readonly #encode: (event: LogEvent) => string;
  #hub: Hub | undefined;

  constructor(options: SocketHubAppenderOptions = {}) {
    super(ownOptions(OWNER, new.target === SocketHubAppender, options, socketHubAppenderOptions()));
    this.#encode = socketEncoder(OWNER, options);
    this.#settings = {
      host: text(`the host of ${OWNER}`, options.host ?? LOOPBACK),
      port: integer(`the port of ${OWNER}`, options.port ?? DEFAULT_PORT, 0, 65535),
      replay: integer(`the bufferSize of ${OWNER}`, options.bufferSize ?? 0, 0),
      maxConnections: integer(`the maxConnections of ${OWNER}`, options.maxConnections ?? 64, 1),
      maxQueueSize: queueSize(OWNER, options.maxQueueSize),
      notice: (count) => this.#encode(droppedEvent(count)),
      ...reportsOf(this, (error, event) => this.fail(error, event)),
    };
  }

  /** How many clients are connected. */
  get connections(): number {
    return this.#hub?.clients.size ?? 0;
  }

  /**
   * Where it listens. It rejects if the appender is not configured, or if its latest attempt to
   * listen failed.
   */
  async address(): Promise<{ host: string; port: number }> {
    if (!this.#hub)
      throw new Error(`tacet: ${this.name} is not listening. Give it to configure() first.`);
    const { address, port } = await this.#hub.listening;
    return { host: address, port };
  }

  protected override open(): void {
    this.#hub = new Hub(this.#settings);
    this.#hub.open();
  }

  protected override append(event: LogEvent): void {
    if (this.connections || this.#settings.replay) this.#hub?.push(this.#encode(event));
    lookForSignal(event.time);
  }

  override flush(): void {
    this.#hub?.sendNow();
  }

  protected override close(deadline: AbortSignal): void | Promise<void> {
    const hub = this.#hub;
    this.#hub = undefined;
    return hub?.close(deadline);
  }
}
