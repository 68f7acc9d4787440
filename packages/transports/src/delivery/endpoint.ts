import type { Dial } from "./channel.js";
import { dialTcp } from "./tcp.js";
import type { TlsOptions } from "./tls-options.js";
import { dialTls } from "./tls.js";
import { dialUdp } from "./udp.js";

/** A receiver, and how it is reached. */
export interface Endpoint {
  readonly protocol: "udp" | "tcp" | "tls";
  readonly host: string;
  readonly port: number;
  readonly tls?: TlsOptions;
}

export function dialerOf({ protocol, host, port, tls }: Endpoint): Dial {
  if (protocol === "udp") return dialUdp(host, port);
  return protocol === "tcp" ? dialTcp(host, port) : dialTls(host, port, tls);
}
