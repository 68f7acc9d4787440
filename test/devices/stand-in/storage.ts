// Espruino's Storage, after src/jsflash.c of 2v29. stand-in.test.ts holds it against the real one.

export const STORAGE_BYTES = 0x40000;
const [HEADER, NAME_AT, ERASED] = [32, 4, 0xff];

const aligned = (size) => 4 * Math.ceil(size / 4);

/** Files lie one after another in `flash`, each after its size and name. Erasing one clears its name. */
function* entries(flash) {
  for (let at = 0; at + HEADER <= flash.length && flash.readInt32LE(at) !== -1;) {
    const size = flash.readUInt32LE(at) & 0xffffff;
    const name = flash.toString("latin1", at + NAME_AT, at + HEADER).split("\0")[0];
    const end = at + HEADER + aligned(size);
    yield { name, size, at, end, data: flash.subarray(at + HEADER, at + HEADER + size) };
    at = end;
  }
}

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
const isErased = (bytes) => bytes.every((byte) => byte === ERASED);

/** The module `Storage` over the bytes of `flash`. `lacks` names the methods that a board has not. */
export function storageOver(flash, { toBytes, lacks }) {
  const all = () => [...entries(flash)];
  const live = () => all().filter(({ name }) => name);
  const trash = () => all().filter(({ name }) => !name);
  const find = (name) => live().find((file) => file.name === name);
  const getFree = () => flash.length - (all().at(-1)?.end ?? 0);
  const taken = (files) => sum(files.map(({ at, end }) => end - at));

  function erase(name) {
    const file = find(name);
    if (file) flash.fill(0, file.at + NAME_AT, file.at + NAME_AT + 4);
  }

  function compact() {
    const kept = Buffer.concat(live().map(({ at, end }) => flash.subarray(at, end)));
    kept.copy(flash.fill(ERASED));
  }

  function create(name, size) {
    const needed = HEADER + aligned(size);
    // The firmware leaves the headers out when it counts what a compaction would gain.
    const gain = sum(trash().map((file) => file.size));
    if (getFree() < needed && needed < getFree() + gain && !lacks.includes("compact")) compact();
    if (getFree() < needed) return;
    const at = flash.length - getFree();
    flash.fill(0, at, at + HEADER).writeUInt32LE(size, at);
    flash.write(name, at + NAME_AT, "latin1");
  }

  function write(name, text, offset = 0, givenSize = 0) {
    const data = toBytes(text);
    const size = givenSize || data.length;
    if (!size) throw new Error("Can't create zero length file");
    const old = find(name);
    if (offset === 0 && !(old?.size === size && isErased(old.data))) {
      erase(name);
      create(name, size);
    }
    const file = find(name);
    if (!file) throw new Error("Unable to find or create file");
    if (offset + data.length > file.size) throw new Error("Too much data for file size");
    if (!isErased(file.data.subarray(offset, offset + data.length)))
      throw new Error("File already written with different data");
    data.copy(file.data, offset);
    return true;
  }

  function read(name, offset = 0, length = 0) {
    const start = Math.max(0, offset);
    return find(name)?.data.toString("latin1", start, length > 0 ? start + length : undefined);
  }

  const methods = {
    ...{ read, write, erase, compact, getFree },
    list: () => live().map(({ name }) => name),
    eraseAll: () => void flash.fill(ERASED),
    getStats: () => ({
      totalBytes: flash.length,
      freeBytes: getFree(),
      fileBytes: taken(live()),
      trashBytes: taken(trash()),
    }),
  };
  for (const name of lacks) delete methods[name];
  return methods;
}
