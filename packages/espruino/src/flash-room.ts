// Finds room in Storage for the next file of a flash log.
import { segmentName, SEGMENTS, sizeOf, storage, tryWrite } from "./segments.js";

/** What Storage itself puts before each file. */
const FILE_OVERHEAD = 32;

/** What a log leaves of Storage, which cannot always make a file in its very last bytes. */
const SPARE = 64;

/** The size of a file, if the whole ring may take `bytes`. Storage rounds sizes up to 4 or 8. */
function segmentSize(bytes: number): number {
  return 8 * Math.floor(bytes / SEGMENTS / 8) - FILE_OVERHEAD;
}

/**
 * Makes the file a quarter of what the log can get, and erases the oldest files until that fits.
 */
function startMeasured(name: string, generation: number, data: string, maxBytes: number): boolean {
  const flash = storage();
  const stats = flash.getStats!(name.indexOf("C:") === 0);
  const taken = (slot: number): number => {
    const size = sizeOf(name, slot);
    return size && size + FILE_OVERHEAD;
  };
  let room = stats.totalBytes - stats.fileBytes - SPARE;
  let own = 0;
  for (let slot = 0; slot < SEGMENTS; slot++) own += taken(slot);
  const size = segmentSize(Math.min(maxBytes, room + own));
  if (size < data.length) return false;
  // The slot that the new file takes holds the oldest one, and the others follow by age.
  let slot = generation;
  do {
    room += taken(slot);
    flash.erase(segmentName(name, slot++));
  } while (room < size + FILE_OVERHEAD);
  // Storage would compact by itself, but it underrates what that gains, and then gives up.
  if (stats.freeBytes < size + FILE_OVERHEAD + SPARE) flash.compact!();
  return tryWrite(segmentName(name, generation), data, 0, size);
}

/** For firmware that does not tell how much room there is: halves the size until the file fits. */
function startByTrial(name: string, generation: number, data: string, maxBytes: number): boolean {
  // A halved size is made odd, so a newest file of odd size shows that Storage was nearly full.
  // Without compaction, erasing gains no room, and replacing a file would then lose more lines than
  // the new one can hold.
  const usedUp = !storage().compact && sizeOf(name, generation + SEGMENTS - 1) % 2;
  if (usedUp && sizeOf(name, generation)) return false;
  for (let size = segmentSize(maxBytes); size >= data.length; size = (size >> 1) | 1) {
    if (tryWrite(segmentName(name, generation), data, 0, size)) return true;
  }
  return false;
}

/**
 * Starts the file of a generation with `data`, in place of the oldest. Says whether it found room.
 */
export function startSegment(
  name: string,
  generation: number,
  data: string,
  maxBytes: number,
): boolean {
  return (storage().getStats ? startMeasured : startByTrial)(name, generation, data, maxBytes);
}
