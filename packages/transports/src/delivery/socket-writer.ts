import type { Socket } from "node:net";

const MAX_RETRY_DELAY = 50;
const STALL_TIMEOUT = 5000;
/** Enough to get past what TLS sends after its handshake and when it closes. */
const LOOK_AHEAD = 16384;

type Done = (sent: number) => void;

let scratch: Buffer | undefined;

/**
 * The socket's file descriptor, or -1. Never keep it: once the socket is closed, a file may get the
 * same number.
 */
const descriptor = (socket: Socket): number =>
  (socket as { _handle?: { fd?: number } | null })._handle?.fd ?? -1;

/**
 * Destroys the socket if the far end has closed it. The event loop would notice too, but a busy
 * program may write before that, and the kernel accepts such a write and loses it.
 */
export function noticeHangUp(socket: Socket): void {
  scratch ??= Buffer.allocUnsafeSlow(LOOK_AHEAD);
  try {
    // The first read may find data, and the second the end behind it.
    for (let reads = 0; reads < 2 && descriptor(socket) >= 0; reads++) {
      const length = process.getBuiltinModule("node:fs").readSync(descriptor(socket), scratch);
      if (length) socket.push(Buffer.from(scratch.subarray(0, length)));
      else socket.destroy();
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EAGAIN") socket.destroy(error as Error);
  }
}

/**
 * Writes to a TCP socket without keeping the process alive.
 *
 * A `socket.write` that the kernel cannot take at once holds the event loop even if the socket is
 * unreferenced, so a receiver that stops reading would hold a finished program for ever. The
 * descriptor does not block, so this writes to it directly and tries again on an unreferenced
 * timer. That also tells to the byte what was sent.
 */
export class SocketWriter {
  /** How many bytes the operating system has taken in all. */
  total = 0;
  private waiting: { bytes: Uint8Array; sent: number; done: Done } | undefined;
  private timer: NodeJS.Timeout | undefined;
  private delay = 1;

  constructor(
    private readonly socket: Socket,
    private readonly beforeAttempt?: (socket: Socket) => void,
  ) {}

  get blocked(): boolean {
    return this.waiting !== undefined;
  }

  write(bytes: Uint8Array, done: Done): void {
    if (descriptor(this.socket) < 0 && !this.socket.destroyed)
      return this.writeThroughStream(bytes, done);
    this.waiting = { bytes, sent: 0, done };
    this.attempt();
  }

  /** Writes what the kernel takes now. On a destroyed socket, it ends the write that is waiting. */
  attempt(): void {
    const waiting = this.waiting;
    if (!waiting) return;
    clearTimeout(this.timer);
    this.beforeAttempt?.(this.socket);
    try {
      while (waiting.sent < waiting.bytes.length && !this.socket.destroyed) {
        const written = process
          .getBuiltinModule("node:fs")
          .writeSync(descriptor(this.socket), waiting.bytes, waiting.sent);
        waiting.sent += written;
        this.total += written;
        this.delay = 1;
      }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EAGAIN") {
        this.timer = setTimeout(() => this.attempt(), this.delay).unref();
        this.delay = Math.min(this.delay * 2, MAX_RETRY_DELAY);
        return;
      }
      this.socket.destroy(error as Error);
    }
    this.waiting = undefined;
    waiting.done(waiting.sent);
  }

  /**
   * Sockets have no descriptor on Windows. There, a time limit is all that keeps a stalled write
   * from holding the process.
   */
  private writeThroughStream(bytes: Uint8Array, done: Done): void {
    const timer = setTimeout(
      () => this.socket.destroy(new Error("the receiver stopped reading")),
      STALL_TIMEOUT,
    ).unref();
    this.socket.write(bytes, () => {
      clearTimeout(timer);
      // How much of a failed write arrived is unknown, and sending it again could repeat lines.
      this.total += bytes.length;
      done(bytes.length);
    });
  }
}
