import type { Socket } from "node:net";
import type { Duplex } from "node:stream";
import type { Dial } from "./channel.js";
import { noticeHangUp, SocketWriter } from "./socket-writer.js";
import { connectTcp, socketChannel } from "./tcp.js";
import { connectionOptions, type TlsOptions } from "./tls-options.js";

/**
 * The most text in a TLS record, and the least that a record adds to it (RFC 8446, 5.1 and 5.2).
 */
const RECORD_SIZE = 16384;
const RECORD_OVERHEAD = 22;

/**
 * The stream that TLS runs over. Given the socket itself, TLS would call `socket.write`, which
 * keeps the process alive while the receiver does not read.
 */
function carrier(socket: Socket, writer: SocketWriter): Duplex {
  const stream = new (process.getBuiltinModule("node:stream").Duplex)({
    read: () => {},
    write: (bytes: Buffer, _encoding, written) => {
      if (socket.connecting) socket.once("connect", () => writer.write(bytes, () => written()));
      else writer.write(bytes, () => written());
    },
    final: (ended) => void socket.end(() => ended()),
  });
  socket.on("data", (bytes) => stream.push(bytes));
  return stream;
}

/**
 * How many of `length` plain bytes the receiver can decrypt, once `encrypted` bytes have been sent.
 * Only whole records count.
 */
function readable(length: number, encrypted: number): number {
  if (encrypted >= length + Math.ceil(length / RECORD_SIZE) * RECORD_OVERHEAD) return length;
  return Math.floor(encrypted / (RECORD_SIZE + RECORD_OVERHEAD)) * RECORD_SIZE;
}

export function dialTls(host: string, port: number, settings: TlsOptions | undefined): Dial {
  return (events) => {
    const tls = process.getBuiltinModule("node:tls");
    const options = connectionOptions(settings);
    // A bad key throws here, before there is a socket to leak.
    const secureContext = tls.createSecureContext(options);
    const servername = process.getBuiltinModule("node:net").isIP(host) ? undefined : host;
    const socket = connectTcp(host, port);
    const writer = new SocketWriter(socket);

    let sending: { length: number; start: number; done(sent: number): void } | undefined;
    const gone = (): number =>
      sending ? readable(sending.length, writer.total - sending.start) : 0;
    const finish = (sent: number): void => {
      const done = sending?.done;
      sending = undefined;
      done?.(sent);
    };

    const plain = socketChannel(socket, (error) => {
      secure.destroy();
      finish(gone());
      events.closed(error);
    });
    const secure = tls.connect(
      { host, servername, ...options, secureContext, socket: carrier(socket, writer) },
      events.opened,
    );
    secure.on("error", (error) => socket.destroy(error));
    secure.on("end", plain.destroy).resume();
    return {
      maxLines: Infinity,
      get blocked() {
        return writer.blocked;
      },
      send({ bytes }, done) {
        noticeHangUp(socket);
        if (socket.destroyed) return done(0);
        const mine = (sending = { length: bytes.length, start: writer.total, done });
        secure.write(bytes, (error) => {
          if (error) socket.destroy(error);
          else if (sending === mine && !socket.destroyed) finish(bytes.length);
        });
      },
      sendNow(last) {
        writer.attempt();
        // The write's callback needs a turn of the event loop, though the bytes have gone.
        const complete = !writer.blocked && gone() === sending?.length;
        if (socket.destroyed || (last && complete)) finish(gone());
      },
      end: () => secure.end(),
      destroy: plain.destroy,
    };
  };
}
