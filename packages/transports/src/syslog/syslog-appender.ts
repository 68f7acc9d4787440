import { integer, ownOptions, text } from "@tacet/node";
import { LOOPBACK } from "../address.js";
import { checkTls } from "../delivery/tls-options.js";
import { NetworkAppender } from "../network-appender.js";
import { choice } from "../options.js";
import { syslogEncoder } from "./encoder.js";
import {
  syslogAppenderOptions,
  type SyslogAppenderOptions,
  syslogOption,
  syslogStyleOf,
} from "./options.js";

/**
 * Sends each event to a syslog daemon as one message, by RFC 5424 or RFC 3164, over UDP, TCP or
 * TLS.
 */
export class SyslogAppender extends NetworkAppender {
  constructor(given: SyslogAppenderOptions = {}) {
    const options = ownOptions(
      "SyslogAppender",
      new.target === SyslogAppender,
      given,
      syslogAppenderOptions(),
    );
    const tls = checkTls(syslogOption("tls option"), options.tls);
    const protocol = choice(syslogOption("protocol"), options.protocol ?? (tls && "tls"), [
      "udp",
      "tcp",
      "tls",
    ]);
    if (tls && protocol !== "tls")
      throw new TypeError(
        `tacet: SyslogAppender has tls options, but its protocol ${protocol} is not encrypted.`,
      );
    const host = text(syslogOption("host"), options.host ?? LOOPBACK);
    const port = integer(
      syslogOption("port"),
      options.port ?? (protocol === "tls" ? 6514 : 514),
      1,
      65535,
    );
    super("SyslogAppender", options, {
      endpoint: { protocol, host, port, tls },
      encode: syslogEncoder(options, syslogStyleOf(options, protocol === "udp")),
    });
  }
}
