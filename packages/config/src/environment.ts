import { report, setDefaultConfigurator, toError } from "@tacet/node";
import { configureFromFile } from "./configure-from.js";

let installed = false;

/**
 * Has a program that never configures read the file that `TACET_CONFIG` names, when it first needs
 * a configuration.
 */
export function configureFromEnvironment(): void {
  if (installed) return;
  installed = true;
  setDefaultConfigurator(() => {
    const { TACET_CONFIG: path, TACET_CONFIG_WATCH: watch } = process.env;
    try {
      if (path) configureFromFile(path, { watch: watch ? /^(1|true)$/i.test(watch) : undefined });
    } catch (error) {
      // This runs inside a log statement, which must not throw.
      report(`TACET_CONFIG is ignored: ${toError(error).message}`);
    }
  });
}
