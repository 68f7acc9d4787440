import {
  appenderOptions,
  type AppenderOptions,
  integer,
  type OptionTable,
  ownOptions,
  text,
} from "@tacet/node";
import { LOOPBACK } from "../address.js";
import { type ConnectionOptions, NetworkAppender, senderOptions } from "../network-appender.js";
import {
  DEFAULT_PORT,
  socketEncoder,
  socketFormatOptions,
  type SocketFormatOptions,
} from "./encoding.js";

export interface SocketAppenderOptions
  extends AppenderOptions, ConnectionOptions, SocketFormatOptions {
  /** The default is 127.0.0.1. */
  host?: string;
  /** The default is 4560. */
  port?: number;
}

export const socketAppenderOptions = (): OptionTable<SocketAppenderOptions> => ({
  host: ["string", "RemoteHost"],
  port: ["number"],
  ...socketFormatOptions(),
  ...senderOptions(),
  ...appenderOptions(),
});

/**
 * Sends whole events over TCP to one receiver, such as `tacet listen`. They go as JSON lines or
 * XML, never as serialized Java objects.
 */
export class SocketAppender extends NetworkAppender {
  constructor(given: SocketAppenderOptions = {}) {
    const options = ownOptions(
      "SocketAppender",
      new.target === SocketAppender,
      given,
      socketAppenderOptions(),
    );
    const host = text("the host of SocketAppender", options.host ?? LOOPBACK);
    const port = integer("the port of SocketAppender", options.port ?? DEFAULT_PORT, 1, 65535);
    super("SocketAppender", options, {
      endpoint: { protocol: "tcp", host, port },
      encode: socketEncoder("SocketAppender", options),
    });
  }
}
