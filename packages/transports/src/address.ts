export const LOOPBACK = "127.0.0.1";

export const showAddress = (host: string, port: number): string =>
  `${host.includes(":") ? `[${host}]` : host}:${port}`;

/** Reads `host`, `host:port`, `[v6]:port` or a bare IPv6 address. */
export function parseAddress(text: string): { host: string; port?: number } {
  const match = /^\[(.+)\](?::(\d+))?$/.exec(text) ?? /^([^:]+):(\d+)$/.exec(text);
  return match
    ? { host: match[1]!, port: match[2] === undefined ? undefined : Number(match[2]) }
    : { host: text };
}
