import { type Output, OutputStream } from "@tacet/core";
import { openReader } from "./flash-reader.js";
import { openWriter } from "./flash-writer.js";
import { bytesOf, droppedNotice } from "./lines.js";
import { newestGeneration, segmentName, SEGMENTS, storage } from "./segments.js";

export interface FlashLogOptions {
  /**
   * The most flash that the log takes, 512 or more. The default is 16384. One line may take nearly
   * a quarter of it.
   */
  readonly maxBytes?: number;
}

export interface FlashLogOutput extends Output {
  /** Calls `each` with every stored line, oldest first. Only one is in RAM at a time. */
  read(each: (line: string) => void): void;
  /**
   * The same lines at your own pace: each call of the result gives the next, and undefined after
   * the last.
   */
  reader(): () => string | undefined;
  /** Removes the log from flash. The next line starts a new one. */
  erase(): void;
  /**
   * How many lines could not be stored since the program started. Old lines that made room for new
   * ones do not count.
   */
  dropped(): number;
}

/**
 * Storage may compact itself before it says that it is full, which is too slow to do for every
 * line.
 */
const RETRY_MS = 1000;

/**
 * Keeps the newest lines in Storage, in the files `name.0` to `name.3`, across restarts. At its
 * cap, or at the end of Storage, its oldest quarter makes room. Several logs may share a name. A
 * line that finds no room is dropped whole, and the count is stored once there is room.
 * @tacet layer FlashLog
 */
export function FlashLog(name: string, options?: FlashLogOptions): FlashLogOutput {
  const maxBytes = (options && options.maxBytes) || 16384;
  if (!(maxBytes >= 512)) throw new Error("tacet: maxBytes is 512 or more");
  if (!(name.length > 0 && bytesOf(name).length <= 26))
    throw new Error("tacet: the name of a flash log has 1 to 26 bytes");
  const store = openWriter(name, maxBytes);
  let dropped = 0;
  let unreported = 0;
  let failedAt = -Infinity;

  const log = OutputStream((line) => {
    if (unreported && Math.abs(Date.now() - failedAt) >= RETRY_MS) {
      if (store(droppedNotice(unreported))) unreported = 0;
      else failedAt = Date.now();
    }
    if (unreported || !store(line)) {
      dropped++;
      unreported++;
    }
  }) as FlashLogOutput;
  log.dropped = () => dropped;
  log.reader = () => {
    const next = openReader(name);
    let missing = unreported;
    return () => {
      const line = next();
      if (line !== undefined || !missing) return line;
      const notice = droppedNotice(missing);
      missing = 0;
      return notice;
    };
  };
  log.read = (each) => {
    const next = log.reader();
    for (let line = next(); line !== undefined; line = next()) each(line);
  };
  log.erase = () => {
    // Oldest first, so that a power cut leaves no hole.
    const newest = newestGeneration(name);
    for (let i = 1; i <= SEGMENTS; i++) storage().erase(segmentName(name, newest + i));
    unreported = 0;
    failedAt = -Infinity;
  };
  return log;
}
