import type { Socket } from "node:net";
import type { Duplex } from "node:stream";
import type { Dial } from "./channel.js";
import { noticeHangUp, SocketWriter } from "./socket-writer.js";
import { connectTcp, socketChannel } from "./tcp.js";
import { connectionOptions, type TlsOptions } from "./tls-options.js";

/** Given the socket itself, TLS would write to it in the way that holds the event loop. */
function carrier(socket: Socket): Duplex {
  const writer = new SocketWriter(socket);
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

export function dialTls(host: string, port: number, settings: TlsOptions | undefined): Dial {
  return (events) => {
    const tls = process.getBuiltinModule("node:tls");
    const options = connectionOptions(settings);
    // A bad key throws here, before there is a socket to leak.
    const secureContext = tls.createSecureContext(options);
    const servername = process.getBuiltinModule("node:net").isIP(host) ? undefined : host;
    const socket = connectTcp(host, port);

    let finishSend: (() => void) | undefined;
    const plain = socketChannel(socket, (error) => {
      secure.destroy();
      finishSend?.();
      events.closed(error);
    });
    const secure = tls.connect(
      { host, servername, ...options, secureContext, socket: carrier(socket) },
      events.opened,
    );
    secure.on("error", (error) => socket.destroy(error));
    secure.on("end", plain.destroy).resume();
    return {
      ...plain,
      send(run, done) {
        noticeHangUp(socket);
        if (socket.destroyed) return done(0);
        // Once encrypted, a run cannot be told apart by line. It counts as gone, since sending it again could repeat lines.
        const finish = (finishSend = () => {
          if (finishSend !== finish) return;
          finishSend = undefined;
          done(run.bytes.length);
        });
        secure.write(run.bytes, (error) =>
          error ? socket.destroy(error) : socket.destroyed || finish(),
        );
      },
      end: () => secure.end(),
    };
  };
}
