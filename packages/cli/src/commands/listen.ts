import type { Command } from "commander";
import { collect } from "../list-flags.js";
import type { ListenOptions } from "../listen/listen.js";

export function addListen(program: Command): void {
  program
    .command("listen")
    .description("receive events from socket appenders, and log them by a configuration of its own")
    .argument("[config]", "a configuration file; without one, every event goes to standard output")
    .option("-c, --config <file>", "the same as the argument")
    .option("-p, --port <port>", "the TCP port to listen on; 0 takes a free one (default: 4560)")
    .option(
      "--host <address>",
      "the address to listen on; whoever can reach it can write to the log (default: 127.0.0.1)",
    )
    .option("--connect <host:port>", "read from a SocketHubAppender; may be repeated", collect)
    .option("--max-line-size <size>", "a longer event is skipped and reported", "1MB")
    .option("--max-connections <count>", "senders past this many are turned away", "256")
    .action(async (config: string | undefined, options: ListenOptions) => {
      if (config !== undefined && options.config !== undefined)
        throw new Error("Give one configuration file: the argument or --config.");
      const { listen } = await import("../listen/listen.js");
      await listen({ ...options, config: config ?? options.config });
    });
}
