import { type Output, OutputStream } from "@tacet/core/output";
import { openReader } from "./flash-reader.js";
import { bytesOf, droppedNotice } from "./lines.js";
import {
  header,
  newestGeneration,
  segmentName,
  SEGMENTS,
  storage,
  toRecord,
  TORN,
  usedLength,
} from "./segments.js";

export interface FlashLogOptions {
  /** The most flash that the log takes, 512 or more. The default is 16384. One line may take nearly a quarter of it. */
  readonly maxBytes?: number;
}

export interface FlashLogOutput extends Output {
  /** Calls `each` with every stored line, oldest first. Only one is in RAM at a time. */
  read(each: (line: string) => void): void;
  /** The same lines at your own pace: each call of the result gives the next, and undefined after the last. */
  reader(): () => string | undefined;
  /** Removes the log from flash. The next line starts a new one. */
  erase(): void;
  /** How many lines could not be stored since the program started. Old lines that made room for new ones do not count. */
  dropped(): number;
}

/** What Storage itself puts before each file. */
const FILE_OVERHEAD = 32;

/** Storage may compact itself before it says that it is full, which is too slow to do for every line. */
const RETRY_MS = 1000;

/**
 * Keeps the newest lines in Storage, in the files `name.0` to `name.3`, across restarts. When it is at its cap, the oldest quarter
 * makes room. When Storage is full, lines are dropped whole, and their count is stored once there is room.
 * @tacet layer FlashLog
 */
export function FlashLog(name: string, options?: FlashLogOptions): FlashLogOutput {
  const maxBytes = (options && options.maxBytes) || 16384;
  if (!(maxBytes >= 512)) throw new Error("tacet: maxBytes is 512 or more");
  if (!(name.length > 0 && bytesOf(name).length <= 26))
    throw new Error("tacet: the name of a flash log has 1 to 26 bytes");
  const segmentSize = 8 * Math.floor(maxBytes / SEGMENTS / 8) - FILE_OVERHEAD;
  /** Undefined until Storage has been looked at, which waits for the first line. */
  let generation: number | undefined;
  let offset = 0;
  let size = 0;
  /** What closes a record that a power cut left unfinished. */
  let mend = "";
  let dropped = 0;
  let unreported = 0;
  let failedAt = -Infinity;

  const open = (): number => {
    const newest = newestGeneration(name);
    offset = size = 0;
    if (newest >= 0) {
      const file = segmentName(name, newest);
      size = (storage().read(file) || "").length;
      offset = usedLength(file, size);
      mend = storage().read(file, offset - 1, 1) === "\n" ? "" : String.fromCharCode(TORN, 10);
    }
    return newest;
  };

  /** Throws if Storage does. A record never spans two files. */
  const append = (record: string): boolean => {
    if (generation === undefined) generation = open();
    if (offset + mend.length + record.length <= size) {
      storage().write(segmentName(name, generation), mend + record, offset);
      offset += mend.length + record.length;
    } else {
      const data = header(generation + 1) + record;
      if (data.length > segmentSize) return false;
      // Writing at offset 0 replaces the oldest file.
      storage().write(segmentName(name, ++generation), data, 0, segmentSize);
      offset = data.length;
      size = segmentSize;
    }
    mend = "";
    return true;
  };

  const store = (line: string): boolean => {
    // Something else may have erased the files or added to them, so one failure only calls for a fresh look.
    for (let fresh = false; !fresh && Math.abs(Date.now() - failedAt) >= RETRY_MS;) {
      fresh = generation === undefined;
      try {
        return append(toRecord(bytesOf(line)));
        // eslint-disable-next-line @typescript-eslint/no-unused-vars -- ES5 needs the binding
      } catch (_error) {
        generation = undefined;
        if (fresh) failedAt = Date.now();
      }
    }
    return false;
  };

  const log = OutputStream((line) => {
    if (unreported && store(droppedNotice(unreported))) unreported = 0;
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
    generation = undefined;
    unreported = 0;
    failedAt = -Infinity;
  };
  return log;
}
