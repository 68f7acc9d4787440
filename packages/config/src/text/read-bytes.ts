import { ConfigurationError } from "../errors.js";
import { LIMITS } from "../limits.js";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** Reads one byte past the limit at most, so that a huge or endless file is refused at once. */
export function readBytes(path: string, shownAs: string): Buffer {
  const { closeSync, openSync, readSync } = process.getBuiltinModule("node:fs");
  const buffer = Buffer.allocUnsafe(LIMITS.size + 1);
  let length = 0;
  let fd: number | undefined;
  try {
    fd = openSync(path, "r");
    for (let count = 1; count > 0 && length < buffer.length; length += count) {
      count = readSync(fd, buffer, length, buffer.length - length, null);
    }
  } catch (cause) {
    const { code = "", message } = cause as NodeJS.ErrnoException;
    throw new ConfigurationError(
      shownAs,
      undefined,
      `cannot be read: ${REASONS[code] ?? message}.`,
      { cause },
    );
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
  return Buffer.from(buffer.subarray(0, length));
}
