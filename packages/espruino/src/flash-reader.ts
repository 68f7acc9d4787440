import { droppedNotice } from "./lines.js";
import {
  fromRecord,
  generationIn,
  header,
  newestGeneration,
  PIECE,
  segmentName,
  SEGMENTS,
  sizeOf,
  storage,
  TORN,
  usedLength,
} from "./segments.js";

/**
 * Gives the lines that a log holds now, one for each call, and then undefined. The log may be
 * written to in between.
 */
export function openReader(name: string): () => string | undefined {
  const lengthOf = (generation: number): number =>
    usedLength(segmentName(name, generation), sizeOf(name, generation));
  const newest = newestGeneration(name);
  const newestLength = newest < 0 ? 0 : lengthOf(newest);
  let generation = Math.max(0, newest - SEGMENTS + 1);
  let offset = 0;
  let end = 0;

  const nextInSegment = (): string | undefined => {
    // The ring may have come round since the last call.
    if (generationIn(name, generation) !== generation) return undefined;
    if (!offset) {
      offset = header(generation).length;
      end = generation === newest ? newestLength : lengthOf(generation);
    }
    let record = "";
    while (offset < end) {
      const piece =
        storage().read(segmentName(name, generation), offset, Math.min(PIECE, end - offset)) || "";
      const at = piece.indexOf("\n");
      record += at < 0 ? piece : piece.substring(0, at);
      offset += at < 0 ? PIECE : at + 1;
      if (at >= 0)
        return record.charCodeAt(record.length - 1) === TORN
          ? droppedNotice(1)
          : fromRecord(record);
    }
    return record ? droppedNotice(1) : undefined;
  };

  return () => {
    while (generation <= newest) {
      const line = nextInSegment();
      if (line !== undefined) return line;
      generation++;
      offset = 0;
    }
    return undefined;
  };
}
