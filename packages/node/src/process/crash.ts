import { getLogger } from "../loggers/hierarchy.js";
import type { Logger } from "../loggers/logger.js";
import { flush, timeoutOf } from "../appenders/opening.js";
import { checkKeys } from "../options.js";
import { origin } from "../origin.js";
import { fs } from "../system.js";
import { setSignalHook } from "./ending.js";
import { rescueAll } from "./state.js";

export interface CrashHandlerOptions {
  /** The default is the root. */
  logger?: Logger;
  /**
   * How many milliseconds the end of the process may be put off for appenders that use the network.
   * The default is 0.
   */
  timeout?: number;
}

let uninstall: (() => void) | undefined;

/**
 * Logs an uncaught error, an unhandled rejection or a signal that is about to end the process, at
 * fatal and with its stack. The process then ends as it would have. It replaces a handler installed
 * before, and returns a function that removes it.
 */
export function installCrashHandler(options: CrashHandlerOptions = {}): () => void {
  checkKeys("installCrashHandler", options, "logger timeout");
  const timeout = timeoutOf("installCrashHandler", { timeout: options.timeout ?? 0 });
  const { logger = getLogger() } = options;
  uninstall?.();

  const onError = (error: unknown, from: string): void => {
    logger.fatal(
      { err: error },
      from === "unhandledRejection" ? "Unhandled rejection" : "Uncaught exception",
    );
    rescueAll();
    // An application that has a handler of its own decides what happens next.
    if (timeout === 0 || !origin().isMainThread || process.listenerCount("uncaughtException") > 0) {
      return;
    }
    if (process.hasUncaughtExceptionCaptureCallback()) return;
    process.once("uncaughtException", () => {
      process.exitCode = 1;
      void flush({ timeout }).then(() => process.exit(1));
      try {
        fs().writeSync(2, process.getBuiltinModule("node:util").inspect(error) + "\n");
      } catch {
        // The log has it.
      }
    });
  };
  process.on("uncaughtExceptionMonitor", onError);
  setSignalHook((signal) => {
    logger.fatal({ signal, err: new Error(`Received ${signal}`) }, `Ended by ${signal}`);
    rescueAll();
    if (timeout > 0) return flush({ timeout });
  });

  const remove = (): void => {
    if (uninstall !== remove) return;
    uninstall = undefined;
    process.off("uncaughtExceptionMonitor", onError);
    setSignalHook(undefined);
  };
  return (uninstall = remove);
}
