import { onChange, report, toError } from "@tacet/node";
import { ConfigurationError } from "./errors.js";
import { readBytes } from "./text/read-bytes.js";
import { watchPath } from "./watch.js";

/**
 * How long, in milliseconds, a file that looks half written must stay unchanged before it is
 * applied.
 */
const PATIENCE = 1000;

export interface FollowedFile {
  readonly path: string;
  /** The path as the user gave it. */
  readonly shownAs: string;
  /** The version of the file that is in effect. */
  readonly bytes: Buffer;
  /** Puts a new version into effect, or throws. */
  apply(bytes: Buffer): void;
  applied(): void;
  refused(error: ConfigurationError): void;
}

/** Whether a file ends in a line end, or in the last bracket of XML or JSON. */
const endsWhole = (bytes: Buffer): boolean =>
  /[\r\n>}][\s\0]*$/.test(bytes.toString("latin1", Math.max(0, bytes.length - 16)));

/**
 * Applies each new version of a file, until anything else configures logging or shuts it down.
 * Returns a function that stops it.
 */
export function followFile(file: FollowedFile): () => void {
  let inEffect = file.bytes;
  /**
   * The last version that was tried, or the reason why none could be read, so that no fault is
   * reported twice.
   */
  let tried: Buffer | string = inEffect;
  let waiting: NodeJS.Timeout | undefined;
  let applying = false;

  const tell = (listener: () => void): void => {
    try {
      listener();
    } catch (error) {
      report(`a listener for changes to ${file.shownAs} failed: ${toError(error).message}`);
    }
  };

  function reload(suspect?: Buffer): void {
    clearTimeout(waiting);
    let bytes: Buffer | undefined;
    try {
      bytes = readBytes(file.path, file.shownAs);
      if (typeof tried !== "string" && tried.equals(bytes)) return;
      // A file that stops in mid-line can be valid and still wrong, as when it names half of a
      // path.
      if (endsWhole(inEffect) && !endsWhole(bytes) && !suspect?.equals(bytes)) {
        waiting = setTimeout(reload, PATIENCE, bytes).unref();
        return;
      }
      tried = bytes;
      if (inEffect.equals(bytes)) return;
      applying = true;
      file.apply(bytes);
      inEffect = bytes;
    } catch (thrown) {
      const error =
        thrown instanceof ConfigurationError
          ? thrown
          : new ConfigurationError(file.shownAs, undefined, toError(thrown).message);
      if (tried !== error.message) tell(() => file.refused(error));
      tried = bytes ?? error.message;
      return;
    } finally {
      applying = false;
    }
    tell(file.applied);
  }

  const stopWatching = watchPath(file.path, reload);
  const stopListening = onChange(({ type }) => {
    if (!applying && (type === "configure" || type === "reset" || type === "shutdown")) stop();
  });
  function stop(): void {
    clearTimeout(waiting);
    stopWatching();
    stopListening();
  }
  return stop;
}
