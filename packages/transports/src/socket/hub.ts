import type { AddressInfo, Server, Socket } from "node:net";
import { type Holder, holdsLines, processState, unwatchEnding, watchEnding } from "@tacet/node";
import { showAddress } from "../address.js";
import { backOff } from "../delivery/back-off.js";
import { Backlog } from "../delivery/backlog.js";
import type { Channel } from "../delivery/channel.js";
import { failureText } from "../delivery/failure-text.js";
import { Feed } from "../delivery/feed.js";
import { socketChannel } from "../delivery/tcp.js";
import {
  holdWhile,
  LAST_CALL_LIMIT,
  LINGER,
  PATIENCE,
  sendBeforeExit,
} from "../delivery/waiting.js";
import type { Reports } from "../reports.js";

const MAX_RETRY_DELAY = 5000;

export interface HubSettings extends Reports {
  host: string;
  port: number;
  /** How many past records a new client gets. */
  replay: number;
  maxConnections: number;
  maxQueueSize: number;
  notice(dropped: number): string;
}

interface Client {
  readonly address: string;
  readonly channel: Channel;
  readonly feed: Feed;
}

/**
 * Serves one stream of records to whoever connects. Each client goes at its own pace through one
 * backlog.
 */
export class Hub implements Holder {
  /** The outcome of the latest attempt to listen. */
  listening!: Promise<AddressInfo>;
  readonly clients = new Set<Client>();
  private readonly backlog: Backlog;
  private server: Server | undefined;
  private retry: NodeJS.Timeout | undefined;
  private wakeUp: NodeJS.Timeout | undefined;
  private draining = false;

  constructor(private readonly settings: HubSettings) {
    this.backlog = new Backlog(settings.maxQueueSize);
  }

  open(): void {
    watchEnding(this);
    holdsLines(this, true);
    this.listen(0);
  }

  push(record: string): void {
    const newBlock = this.backlog.push(record);
    if (processState.willEnd) return this.exit();
    if (newBlock || processState.mayEnd) this.sendNow();
    this.wakeUp ??= setTimeout(() => {
      this.wakeUp = undefined;
      for (const { feed } of this.clients) feed.pump();
    }).unref();
  }

  /**
   * Sends what each client takes at once. It waits for none, since one that has stopped reading
   * would hold up the caller.
   */
  sendNow(): void {
    for (const { feed } of this.clients) feed.sendNow(processState.mayEnd);
    this.release();
  }

  exit(): void {
    sendBeforeExit([...this.clients].map(({ feed }) => feed));
    this.cutOffSlowClients();
  }

  lastCall(): boolean {
    if (this.draining) return false;
    this.sendNow();
    if (!this.behind(Infinity)) return false;
    this.draining = true;
    void this.drain(AbortSignal.timeout(LAST_CALL_LIMIT)).then(() => (this.draining = false));
    return true;
  }

  async close(deadline: AbortSignal): Promise<void> {
    clearTimeout(this.retry);
    this.server?.close();
    this.server = undefined;
    await this.drain(deadline);
    for (const { channel } of this.clients) channel.end();
    await holdWhile(() => this.clients.size, deadline, LINGER);
    for (const client of this.clients) this.remove(client);
    holdsLines(this, false);
    unwatchEnding(this);
  }

  /** Waits for the clients that are still reading, and cuts off the rest. */
  private async drain(deadline: AbortSignal): Promise<void> {
    for (const { feed } of this.clients) feed.progressAt = performance.now();
    this.sendNow();
    await holdWhile(() => this.behind(PATIENCE), deadline);
    this.cutOffSlowClients();
  }

  private cutOffSlowClients(): void {
    for (const client of this.clients) {
      if (!client.feed.pending) continue;
      client.feed.cut();
      client.feed.abandon();
      this.remove(client);
    }
  }

  private behind(patience: number): boolean {
    return [...this.clients].some(
      ({ feed }) => feed.pending && performance.now() - feed.progressAt < patience,
    );
  }

  private listen(failures: number): void {
    const { host, port, maxConnections, fail } = this.settings;
    const server = (this.server = process
      .getBuiltinModule("node:net")
      .createServer((socket) => this.accept(socket)));
    server.maxConnections = maxConnections;
    server.once("drop", () =>
      fail(
        new Error(`it turned a client away, since it has its maxConnections of ${maxConnections}`),
      ),
    );
    this.listening = new Promise((resolve, reject) => {
      server.on("listening", () => {
        if (this.server !== server) return void server.close();
        if (failures) this.settings.recovered();
        resolve(server.address() as AddressInfo);
      });
      server.on("close", () => reject(new Error("tacet: the hub was closed before it listened.")));
      server.on("error", (cause: NodeJS.ErrnoException) => {
        if (server.listening || this.server !== server) return;
        const error = new Error(
          `cannot listen on ${showAddress(host, port)}: ${failureText(cause)}`,
          {
            cause,
          },
        );
        reject(error);
        this.retry = setTimeout(
          () => this.listen(failures + 1),
          backOff(failures + 1, MAX_RETRY_DELAY),
        ).unref();
        // After a reload, the hub that this one replaces may have the port for a moment longer.
        if (failures === (cause.code === "EADDRINUSE" ? 1 : 0)) fail(error);
      });
    });
    this.listening.catch(() => {});
    // Workers of a cluster would otherwise share the port, and a client would get the lines of only
    // one, without a word.
    server.unref().listen({ host, port, exclusive: true });
  }

  private accept(socket: Socket): void {
    const { backlog, settings } = this;
    const feed = new Feed(backlog, Math.max(backlog.start, backlog.end - settings.replay), {
      notice: settings.notice,
      advanced: () => feed.pending || this.reportDropped(client),
    });
    const address = showAddress(socket.remoteAddress ?? "", socket.remotePort ?? 0);
    const client: Client = {
      address,
      feed,
      channel: socketChannel(socket, () => this.remove(client)),
    };
    this.clients.add(client);
    feed.attach(client.channel);
  }

  private remove(client: Client): void {
    this.clients.delete(client);
    client.feed.attach(undefined);
    client.channel.destroy();
    this.reportDropped(client);
    this.release();
  }

  private reportDropped({ feed, address }: Client): void {
    const dropped = feed.takeDropped();
    if (dropped) this.settings.reportDropped(dropped, address);
  }

  private release(): void {
    let needed = this.backlog.end - this.settings.replay;
    for (const { feed } of this.clients) needed = Math.min(needed, feed.next);
    this.backlog.release(needed);
  }
}
