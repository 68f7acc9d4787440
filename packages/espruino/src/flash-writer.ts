import { startSegment } from "./flash-room.js";
import { bytesOf } from "./lines.js";
import {
  ERASED,
  generationIn,
  header,
  newestGeneration,
  segmentName,
  sizeOf,
  storage,
  toRecord,
  TORN,
  tryWrite,
  usedLength,
} from "./segments.js";

/** Gives a function that adds a line to a log, and says whether it found room. */
export function openWriter(name: string, maxBytes: number): (line: string) => boolean {
  let generation = -1;
  let offset = 0;
  let size = 0;

  /**
   * Finds the log's end, and says whether the last record is whole. Another writer may have added
   * lines, started a file or erased the log, so the last known end is only where the search starts.
   */
  const seekEnd = (): boolean => {
    if (
      generation >= 0 &&
      generationIn(name, generation) === generation &&
      generationIn(name, generation + 1) < generation
    ) {
      const rest = storage().read(segmentName(name, generation), offset - 1) || "";
      const added = rest.indexOf(String.fromCharCode(ERASED)) - 1;
      if (added >= 0 && rest.charAt(added) === "\n") {
        size = offset - 1 + rest.length;
        offset += added;
        return true;
      }
    }
    generation = newestGeneration(name);
    offset = size = 0;
    if (generation < 0) return true;
    const file = segmentName(name, generation);
    size = sizeOf(name, generation);
    offset = usedLength(file, size);
    return storage().read(file, offset - 1, 1) === "\n";
  };

  return (line) => {
    const record = toRecord(bytesOf(line));
    // A record that a power cut left unfinished is closed first.
    const data = seekEnd() ? record : String.fromCharCode(TORN, 10) + record;
    // A record never spans two files. A write fails where a power cut left stray bytes.
    if (offset + data.length <= size && tryWrite(segmentName(name, generation), data, offset)) {
      offset += data.length;
      return true;
    }
    const start = header(generation + 1) + record;
    if (!startSegment(name, generation + 1, start, maxBytes)) return false;
    generation++;
    offset = start.length;
    return true;
  };
}
