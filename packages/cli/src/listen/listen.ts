import { configureFromFile } from "@tacet/config";
import { bytes, configure, ConsoleAppender, integer, PatternLayout, shutdown } from "@tacet/node";
import { DEFAULT_PORT, LOOPBACK, parseAddress } from "@tacet/transports";
import { followHub, type ListenSource, serve } from "./sources.js";

export interface ListenOptions {
  config?: string;
  host?: string;
  port?: string;
  connect?: string[];
  maxLineSize: string;
  maxConnections: string;
}

const PATTERN = "%d %-5p %c - %m%n";
const SIGNALS = ["SIGINT", "SIGTERM"] as const;

const count = (flag: string, text: string, least: number, most?: number): number =>
  integer(flag, /^\d+$/.test(text) ? +text : text, least, most);

function setUp(options: ListenOptions) {
  const settings = {
    port: count("--port", options.port ?? String(DEFAULT_PORT), 0, 65535),
    maxConnections: count("--max-connections", options.maxConnections, 1),
    maxLineSize: bytes("--max-line-size", options.maxLineSize, 256 * 1024 * 1024),
    hubs: (options.connect ?? []).map((address) => {
      const { host, port = DEFAULT_PORT } = /^\d+$/.test(address)
        ? { host: LOOPBACK, port: +address }
        : parseAddress(address);
      return { host, port: integer("the port of --connect", port, 1, 65535) };
    }),
  };
  // Node takes an empty host for every interface.
  if (options.host === "")
    throw new Error("--host is empty. For every interface, give 0.0.0.0 or ::.");
  if (options.config !== undefined) configureFromFile(options.config);
  else
    configure({
      root: {
        level: "all",
        appenders: [new ConsoleAppender({ layout: new PatternLayout(PATTERN) })],
      },
    });
  return settings;
}

/** A second signal finds no listener of ours, and ends the process at once. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      for (const signal of SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of SIGNALS) process.on(signal, stop);
  });
}

/** Logs what comes in, until a signal. */
export async function listen(options: ListenOptions): Promise<void> {
  let settings: ReturnType<typeof setUp>;
  try {
    settings = setUp(options);
  } catch (cause) {
    // A bad option throws a TypeError, which `reportFailure` would show as a bug in tacet.
    throw new Error((cause as Error).message.replace(/^tacet: /, ""), { cause });
  }
  const { port, maxConnections, maxLineSize, hubs } = settings;
  const stopped = stopSignal();
  try {
    const sources: ListenSource[] = [];
    if (!hubs.length || options.port !== undefined || options.host !== undefined) {
      sources.push(await serve(options.host ?? LOOPBACK, port, maxConnections, maxLineSize));
    }
    sources.push(...hubs.map((hub) => followHub(hub.host, hub.port, maxLineSize)));
    await stopped;
    await Promise.all(sources.map((source) => source.stop()));
  } finally {
    await shutdown();
  }
}
